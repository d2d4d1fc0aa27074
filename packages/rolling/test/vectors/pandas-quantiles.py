"""Writes pandas-quantiles.json: rolling quantiles of seeded whole numbers, by each method of pandas.

Run it as `python3 -I pandas-quantiles.py > pandas-quantiles.json`.
"""
import json
import random

import pandas as pd

random.seed(1)
x = pd.Series([random.randint(0, 40) for _ in range(16)])
cases = [
    {
        "options": {"period": period, "q": q, "method": method},
        "expected": json.loads(x.rolling(period).quantile(q, interpolation=method).to_json(orient="values")),
    }
    for method in ["linear", "lower", "higher", "nearest", "midpoint"]
    for period, q in [(2, 0.5), (4, 0.5), (5, 0.25), (6, 0.5), (7, 0.3), (7, 0.9), (3, 1)]
]
head = json.dumps({"version": pd.__version__, "x": x.tolist()})[:-1]
print(head + ', "cases": [\n' + ",\n".join(map(json.dumps, cases)) + "\n]}")
