import { readFileSync } from 'node:fs';
import { rollingQuantile } from '@windrow/rolling';
import { expectClose } from '@windrow/testkit/compare';
import { expect, test } from 'vitest';

test('the five methods of pandas give its recorded results', () => {
  const { x, cases } = JSON.parse(readFileSync(new URL('vectors/pandas-quantiles.json', import.meta.url), 'utf8'));
  expect(cases).toHaveLength(35);
  for (const { options, expected } of cases) {
    expectClose(rollingQuantile(x, options), expected, { abs: 1e-12 }, JSON.stringify(options));
  }
});

test("nearestRank takes the k-th smallest, with k = ceil(percent * period / 100) as in TA-Lib's PERCENTILE", () => {
  for (const period of [1, 5, 30, 100]) {
    const descending = Array.from({ length: period }, (_, i) => period - i);
    for (let percent = 0; percent <= 100; percent++) {
      const got = rollingQuantile(descending, { period, q: percent / 100, method: 'nearestRank' });
      expect(got.at(-1), `${percent}% of ${period}`).toBe(Math.max(Math.ceil((percent * period) / 100), 1));
    }
  }
});
