// The rows of the migration guide. Expected values follow from the formulas.
import * as signals from '@windrow/signals';
import * as v3 from '@windrow/signals/v3';
import { peer } from '@windrow/testkit/peer';
import { describe, expect, test } from 'vitest';
import { CANDLES, flat, plainly } from './cases.ts';

const feed = (indicator, inputs) => plainly(inputs.map((input) => indicator.update(input, false)).at(-1));
const revise = (indicator, inputs, last) => {
  feed(indicator, inputs);
  return plainly(indicator.replace(last));
};
const after = (indicator, inputs) => {
  feed(indicator, inputs);
  return indicator;
};
const range = (low, high, close = high) => ({ low, high, close, volume: 10 });
const SAR = { accelerationStep: 0.1, accelerationMax: 0.2 };
const RISE = Array.from({ length: 13 }, (_, i) => i + 1);

/** What a call gives, or the name of its error. */
function outcome(call, library) {
  try {
    return call(library);
  } catch (error) {
    return error.name;
  }
}

const BOTH = [
  ['a bad interval', (l) => feed(new l.SMA(2.5), [1, 2, 3]), 'RangeError'],
  ['a negative multiplier', (l) => feed(new l.FasterBollingerBands(1, -2), [1, 2]), 'RangeError'],
  ['a price that is not a number', (l) => feed(new l.FasterSMA(1), [NaN]), 'TypeError'],
  ['numeric text in a Faster class', (l) => feed(new l.FasterSMA(2), ['1', '2']), 1.5],
  ['EMA weights are exact', (l) => feed(new l.EMA(2), [1]), '1'],
  [
    'EMA digits are bounded',
    (l) =>
      feed(
        new l.EMA(5),
        CANDLES.slice(0, 50).map(({ close }) => close),
      ).length <= 25,
    true,
  ],
  ['tiny deviations', (l) => l.getStandardDeviation(['1e-15', '3e-15']).toString(), '1e-15'],
  ['a flat FasterSMA is exact', (l) => feed(new l.FasterSMA(3), [0.1, 0.1, 0.1]), 0.1],
  ['flat CCI', (l) => feed(new l.CCI(2), [flat(1), flat(1)]), '0'],
  ['flat FasterDX', (l) => feed(new l.FasterDX(2), [flat(1), flat(1)]), 0],
  ['band width around 0', (l) => feed(new l.BollingerBandsWidth(new l.BollingerBands(2)), [1, -1, 1]), '0'],
  ['ROC from 0', (l) => feed(new l.FasterROC(1), [0, 2]), 0],
  ['an AO of 0 in FasterAC', (l) => feed(new l.FasterAC(1, 2, 2), [flat(1), flat(3), flat(3)]), -0.5],
  [
    'a stochK of 0',
    (l) =>
      feed(
        new l.FasterStochasticOscillator(1, 1, 2),
        [2, 0, 1].map((close) => range(0, 2, close)),
      ).stochD,
    25,
  ],
  ['an RSI of 0', (l) => feed(new l.FasterStochasticRSI(2), [9, 8, 7, 6, 5, 4]), 100, '6.9.1'],
  [
    'unchanged prices leave the RSI',
    (l) =>
      new Set(
        [1, 2.3, 1.7, 2.9, ...Array(40).fill(2.2)]
          .map(function (x) {
            return this.update(x, false);
          }, new l.FasterRSI(3))
          .slice(4),
      ).size,
    1,
  ],
  ['a short interval above the long', (l) => feed(new l.FasterAO(3, 2), [flat(1), flat(2), flat(3)]), -0.5],
  ['a given average of 0', (l) => l.getFasterStandardDeviation([3, 3], 0), 3],
  ['the mean deviation of nothing', (l) => l.FasterMAD.getResultFromBatch([]), 0],
  ['a huge minimum', (l) => l.getMinimum([1e17]).toFixed(), '100000000000000000'],
  ['the maximum of nothing', (l) => l.getMaximum([]), 'RangeError'],
];

const ONLY_SIX = [
  ['replace in OBV', (l) => revise(new l.OBV(), [flat(1), flat(2)], flat(3)), '10'],
  ['replace in ROC', (l) => revise(new l.ROC(1), [1, 2], 3), '2'],
  [
    'replace in BollingerBands',
    (l) => revise(new l.BollingerBands(2), [1, 2, 3], 4),
    { lower: '1', middle: '3', upper: '5' },
  ],
  ['replace on the seed of WSMA', (l) => revise(new l.WSMA(2), [1, 2], 4), '2.5'],
  ['replace on the seed of RSI', (l) => revise(new l.RSI(2), [4, 3, 4], 6), '75'],
  ['replace on the first price of EMA', (l) => revise(new l.EMA(3), [10], 20), '20'],
  ['replace in PSAR', (l) => revise(new l.PSAR(SAR), [range(1, 2), range(2, 3)], range(2, 3)), '1'],
  ['replace in TDS', (l) => revise(new l.TDS(), RISE.slice(0, 12), 12), null],
  ['replace in ZigZag', (l) => revise(new l.ZigZag({ deviation: 10 }), [range(1, 2)], range(3, 4)), '3'],
  [
    'replace without volume in VWAP',
    (l) => {
      const vwap = new l.VWAP();
      revise(vwap, [flat(1), flat(3)], flat(3, 0));
      return plainly(vwap.getResult());
    },
    '1',
  ],
  [
    'required inputs',
    (l) =>
      [
        new l.RSI(5),
        new l.ROC(5),
        new l.BollingerBands(5),
        new l.ADX(5),
        new l.AC(2, 5, 3),
        new l.StochasticOscillator(5, 2, 2),
        new l.TDS(),
        new l.TR(),
        new l.VWAP(),
        new l.BollingerBandsWidth(new l.BollingerBands(5)),
      ].map((one) => one.getRequiredInputs()),
    [6, 6, 6, 9, 7, 7, 13, 1, 1, 6],
  ],
  ['DEMA during its warm-up', (l) => after(new l.FasterDEMA(3), [1]).getResult(), null],
  [
    'a price of 0 in FasterBollingerBands',
    (l) => feed(new l.FasterBollingerBands(2), [0, 1, 2]),
    { lower: 0.5, middle: 1.5, upper: 2.5 },
  ],
  ['RSI(1)', (l) => feed(new l.RSI(1), [2, 1]), '0'],
  ['IQR(1)', (l) => feed(new l.IQR(1), [2]), '0'],
  ['LinearRegression(1)', (l) => feed(new l.LinearRegression(1), [2]), { intercept: '2', prediction: '2', slope: '0' }],
  ['REI(3)', (l) => feed(new l.REI(3), Array(11).fill(flat(1))), '0'],
  ['a slope of 1', (l) => feed(new l.FasterLinearRegression(3), [1, 2, 3]), { intercept: 1, prediction: 4, slope: 1 }],
  ['an unsorted median', (l) => l.getFasterMedian([3, 1, 2]), 2],
  ['a streak from 0', (l) => l.getStreaks([0, 1], 'up'), [{ length: 1, percentage: 0 }]],
  [
    'an edit of the prices of CG',
    (l) => {
      const cg = after(new l.FasterCG(2, 1), [1, 3]);
      cg.prices.length = 0;
      return cg.add(1);
    },
    1.25,
  ],
  [
    'what an overridden setResult returns is not fed back',
    (l) => {
      class Floored extends l.FasterEMA {
        setResult(value, replace) {
          return super.setResult(Math.floor(value), replace);
        }
      }
      return feed(new Floored(3), [0, 1, 1.5]);
    },
    1,
  ],
  ['the state is private', (l) => Object.keys(new l.SMA(3)), ['interval']],
  [
    'the wording of NotEnoughDataError',
    (l) => new l.NotEnoughDataError(3).message,
    'Not enough data: the first result needs 3 inputs',
  ],
];

const ONLY_THREE = [
  ['a price of 0 in RSI', (l) => feed(new l.RSI(2), [1, 0, 1, 2]), '75'],
  ['DMA returns its result', (l) => feed(new l.FasterDMA(1, 2), [1, 3]), { long: 2, short: 3 }],
  ['DEMA during its warm-up', (l) => after(new l.FasterDEMA(3), [1]).getResult(), 'NotEnoughDataError'],
  ['Period during its warm-up', (l) => new l.Period(2).getResult(), 'NotEnoughDataError'],
  ['CCI has no empty prices', (l) => new l.CCI(2).prices, undefined],
  [
    'pushing several to a fixed array',
    (l) => {
      const array = l.getFixedArray(3);
      array.push(1, 2);
      array.push(3, 4);
      return [...array];
    },
    [2, 3, 4],
  ],
];

describe.each([
  ['6.9.1', signals, await peer('trading-signals-6'), [...BOTH, ...ONLY_SIX]],
  ['3.7.0', v3, await peer('trading-signals-3'), [...BOTH, ...ONLY_THREE]],
])('unlike trading-signals %s', (version, ours, theirs, rows) => {
  test.each(rows.filter(([, , , only = version]) => only === version))('%s', (_, call, expected) => {
    expect(outcome(call, ours)).toEqual(expected);
    expect(outcome(call, theirs)).not.toEqual(expected);
  });
});
