import * as signals from '@windrow/signals';
import * as v3 from '@windrow/signals/v3';
import { peer } from '@windrow/testkit/peer';
import { describe, expect, test } from 'vitest';
import { CANDLES, CASES, difference, inNumbers, plainly } from './cases.ts';

const ADDED = ['RollingStandardDeviation', 'FasterRollingStandardDeviation'];
const LIBRARIES = [
  { version: '6.9.1', ours: signals, theirs: await peer('trading-signals-6'), decimalBars: CANDLES.length },
  // The older API runs the same formulas, so four years will do.
  { version: '3.7.0', ours: v3, theirs: await peer('trading-signals-3'), decimalBars: 1000 },
];

/** Their decimal recursions gain digits, and so slow down, with every bar. Smoothing by a window takes them out. */
const RECURSIVE = ['EMA', 'DEMA', 'WSMA', 'RMA', 'MACD', 'RSI', 'StochasticRSI', 'ATR', 'DX', 'ADX'];

/** Decimals are slow, so only these go over the whole file: each class, and the recursive ones with a window too. */
const isTypical = ({ name, interval = 9, average }) =>
  interval === 9 && (!average || (RECURSIVE.includes(name) && average === (name === 'MACD' ? 'EMA' : 'SMA')));

function barsFor(subject, prefix, decimalBars) {
  // Both their REIs go over the whole past on every bar.
  if (subject.name === 'REI') return prefix ? 500 : 200;
  if (prefix) return CANDLES.length;
  return isTypical(subject) && !RECURSIVE.includes(subject.average ?? subject.name) ? decimalBars : 60;
}

/** Where they mistake a 0 for no value, which differences.test.ts shows case by case. */
const dropsZeros = ({ name, average }, prefix) =>
  prefix && name === 'StochasticRSI' && ['SMA', 'WMA'].includes(average);

/** A Big as a number to 15 digits. `toNumber` goes through text, which takes longer than most indicators do. */
function roughly({ s: sign, e: exponent, c: digits }) {
  let value = 0;
  for (let k = Math.min(digits.length, 17) - 1; k >= 0; k--) value = value * 0.1 + digits[k];
  return sign * value * 10 ** exponent;
}

function history(library, prefix, { make, input }, bars = CANDLES.length) {
  const indicator = make(library, prefix);
  const read = (value) => plainly(value, roughly);
  return CANDLES.slice(0, bars).map((candle) => ({
    returned: read(indicator.update(input(candle), false)),
    isStable: indicator.isStable,
    result: indicator.isStable ? read(indicator.getResult()) : null,
    highest: read(indicator.highest),
    lowest: read(indicator.lowest),
    pdi: read(indicator.pdi),
    mdi: read(indicator.mdi),
  }));
}

/** Our decimals over the whole file, kept from the comparison with 6.9.1 for the one with their twins. */
const decimalHistories = new Map();

describe.each(LIBRARIES)('beside trading-signals $version', ({ version, ours, theirs, decimalBars }) => {
  test('every export is there', () => {
    expect(Object.keys(ours).sort()).toEqual([...Object.keys(theirs), ...ADDED].sort());
  });

  test('classes have the same names, bases and static methods', () => {
    const classes = Object.keys(theirs).filter((name) => /^[A-Z]/.test(name));
    const bases = classes.filter((name) => /Series$|MovingAverage$|^Technical/.test(name));
    for (const name of classes) {
      const inherited = (library) => bases.filter((base) => library[name].prototype instanceof library[base]);
      expect(inherited(ours), name).toEqual(expect.arrayContaining(inherited(theirs)));
      expect(ours[name].name).toBe(name);
      if (theirs[name].getResultFromBatch)
        expect(+ours[name].getResultFromBatch([1, 2, 6])).toBe(+theirs[name].getResultFromBatch([1, 2, 6]));
    }
  });

  const cases = CASES.filter(
    ({ name, interval = 9, average = 'SMA' }) => interval === 9 && theirs[name] && theirs[average],
  );
  describe.each(['', 'Faster'])('%s', (prefix) => {
    test.each(cases.filter((subject) => !dropsZeros(subject, prefix)))('$title on the S&P 500', (subject) => {
      const bars = barsFor(subject, prefix, decimalBars);
      const [got, expected] = [ours, theirs].map((library) => history(library, prefix, subject, bars));
      if (ours === signals && !prefix && bars === CANDLES.length) decimalHistories.set(subject, got);
      // These return nothing from `update` in 3.7.0.
      if (version === '3.7.0' && ['DMA', 'AccelerationBands'].includes(subject.name))
        for (const step of got) step.returned = undefined;
      expect(difference(got, expected, 1e-9)).toBeUndefined();
    });
  });

  test('the utilities agree', () => {
    const prices = CANDLES.slice(0, 41).map(({ close }) => close);
    for (const name of Object.keys(theirs).filter(
      (name) => /Average$|Deviation$|imum$|Median$|Quartile$/.test(name) && /^get/.test(name),
    )) {
      for (const values of [prices, prices.slice(1)].map((list) => list.toSorted((a, b) => a - b))) {
        for (const second of name.endsWith('Quartile') ? [0.1, 0.25, 0.5, 0.75] : [undefined, 1400]) {
          const call = (library) =>
            library[name](name.includes('Faster') ? values : values.map((x) => new library.Big(x)), second);
          expect(difference(inNumbers(call(ours)), inNumbers(call(theirs)), 1e-14), name).toBeUndefined();
        }
      }
    }
  });
});

test.each(CASES.filter(isTypical))('the twins of $title agree to 1e-9 on the S&P 500', (subject) => {
  const exact = decimalHistories.get(subject) ?? history(signals, '', subject);
  const fast = history(signals, 'Faster', subject);
  // The Faster regression predicts one step further.
  if (subject.name === 'LinearRegression')
    for (const line of exact.flatMap(({ returned, result }) => [returned, result]))
      if (line) line.prediction += line.slope;
  expect(difference(fast, exact, 1e-9)).toBeUndefined();
});

const [{ theirs: six }] = LIBRARIES;

test.each(['up', 'down'])('getStreaks %s agrees with 6.9.1', (side) => {
  const prices = CANDLES.map(({ close }) => close);
  expect(signals.getStreaks(prices, side)).toEqual(six.getStreaks(prices, side));
});

/** The classes that show their recent inputs, by the name of the array. */
const SHOWN = {
  prices: 'SMA WMA SMA15 ROC MAD LinearRegression BollingerBands CG MACD'.split(' '),
  values: ['Period'],
  candles: ['OBV', 'StochasticOscillator'],
};
const showing = Object.entries(SHOWN).flatMap(([key, names]) =>
  names.map((name) => ({ key, ...CASES.find((each) => each.name === name && (each.interval ?? 9) === 9) })),
);

test.each(showing)('Faster$title shows the same $key as 6.9.1', ({ key, make, input }) => {
  const [ours, theirs] = [signals, six].map((library) => make(library, 'Faster'));
  const shown = ours[key];
  for (const indicator of [ours, theirs]) indicator.updates(CANDLES.slice(0, 20).map(input));
  expect(shown.length).toBeGreaterThan(1);
  // Our candles are copies, with only the fields that are read.
  expect(theirs[key]).toMatchObject(shown);
});

const EDITS = {
  emptied: (array) => array.splice(0),
  corrected: (array) => array.fill(1234.5, 2, 3),
  shortened: (array) => array.shift(),
  filled: (array) => array.splice(0, Infinity, 1400, 1410, 1405),
};

describe.each(showing.filter(({ name, key }) => key !== 'candles' && !['CG', 'MACD'].includes(name)))(
  'the $key of $title',
  ({ name, key, make, input }) => {
    test.each(Object.keys(EDITS))('can be %s, as in 6.9.1', (edit) => {
      // Their Faster regression is wrong in other ways.
      for (const prefix of name === 'LinearRegression' ? [''] : ['', 'Faster']) {
        const [got, expected] = [signals, six].map((library) => {
          const indicator = make(library, prefix);
          indicator.updates(CANDLES.slice(0, 20).map(input));
          EDITS[edit](indicator[key]);
          // Theirs does not convert what it finds there.
          if (!prefix) for (const [k, price] of indicator[key].entries()) indicator[key][k] = new library.Big(price);
          return indicator.updates(CANDLES.slice(20, 40).map(input)).map(inNumbers);
        });
        expect(got.at(-1)).not.toBeNull();
        expect(difference(got, expected, 1e-9)).toBeUndefined();
      }
    });
  },
);

test.each(['SMA', 'FasterSMA', 'FasterWMA'])('%s gives the JSON of 6.9.1', (name) => {
  const [got, expected] = [signals, six].map((library) => {
    const average = new library[name](2);
    average.updates(name === 'SMA' ? ['3', '9', '6', '3'] : [3, 9, 6, 3]);
    return JSON.parse(JSON.stringify(average));
  });
  expect(Object.keys(got)).toEqual(expect.arrayContaining(['highest', 'lowest', 'prices']));
  expect(got).toEqual(expected);
});

test.each(['OBV', 'FasterOBV'])('the older %s keeps every candle, as in 3.7.0', (name) => {
  const [got, expected] = [v3, LIBRARIES[1].theirs].map((library) => {
    const obv = new library[name]();
    for (const candle of CANDLES.slice(0, 5)) obv.update(candle);
    return obv.candles.map(({ close }) => Number(close));
  });
  expect(got).toHaveLength(5);
  expect(got).toEqual(expected);
});
