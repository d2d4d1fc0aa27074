import { readFileSync } from 'node:fs';
import * as indicators from '@windrow/indicators';
import { catalog } from '@windrow/indicators/catalog';
import { expectSameBits } from '@windrow/testkit/compare';
import { callTalib } from '@windrow/testkit/talib';
import { describe, expect, test } from 'vitest';
import {
  barsOf,
  CASES,
  FIELDS,
  inARow,
  ORDINARY,
  parse,
  SETTINGS,
  seriesFor,
  summaryOf,
  TALIB_NAMES,
  walksFrom,
} from './cases.ts';

// The reference is the C source of TA-Lib 0.6, as recorded by vectors/patterns/record.ts. The build in talib-web never
// loads its candle settings, so it is a second reference only for thresholds whose factors and periods are all 0.
const recorded = JSON.parse(readFileSync(new URL('../vectors/patterns/talib.json', import.meta.url), 'utf8'));

/** TA-Lib fixes their penetration at one half. */
const HALFWAY = ['piercing', 'thrusting'];

function talibWeb(name, bars) {
  const { penetration } = indicators[name].meta.options;
  const params = penetration && !HALFWAY.includes(name) ? [penetration.default] : [];
  return callTalib(
    TALIB_NAMES[name],
    FIELDS.map((field) => bars[field]),
    params,
    { integer: true },
  )[0];
}

function optionsFor(name, { penetration, thresholds }) {
  const options = HALFWAY.includes(name) ? {} : { penetration };
  for (const [threshold, [factor, period]] of Object.entries(thresholds)) {
    Object.assign(options, { [`${threshold}Factor`]: factor, [`${threshold}Period`]: period });
  }
  return Object.fromEntries(Object.entries(options).filter(([key]) => key in indicators[name].meta.options));
}

const lastOf = (pattern, text, options) => pattern(inARow([parse(text)]), options).at(-1);

test('all 61 patterns of TA-Lib have a textbook case', () => {
  const names = catalog
    .filter(({ meta }) => meta.group === 'patterns' && meta.name !== 'tweezers')
    .map(({ meta }) => meta.name);
  expect(names).toHaveLength(61);
  expect(Object.keys(TALIB_NAMES)).toEqual(names);
});

describe.each(Object.keys(TALIB_NAMES))('%s', (name) => {
  const pattern = indicators[name];
  const cases = CASES.filter((each) => each.name === name);

  test.each(cases)('gives $result on its textbook case, and 0 on a near miss', ({ result, candles }) => {
    expect(pattern(inARow([candles])).at(-1)).toBe(result);

    // A near miss is one tick, in one price, from a case that fires. TA-Lib's verdict on each is among the recorded ones.
    const length = ORDINARY.length + candles.length;
    const endsInMiss = (walk) => {
      const results = pattern(inARow(walk)).filter((_, i) => i % length === length - 1);
      return results.find((value) => Math.sign(value) !== Math.sign(result)) === 0;
    };
    expect(walksFrom(candles).some(endsInMiss)).toBe(true);
  });

  test('agrees with TA-Lib on every bar, with its thresholds and with others', () => {
    const keys = Object.keys(pattern.meta.options).filter((key) => key !== 'penetration');
    const zeros = Object.fromEntries(keys.map((key) => [key, 0]));
    const summaries = {};
    for (const [series, bars] of Object.entries(seriesFor(name))) {
      expectSameBits(pattern(bars, zeros), talibWeb(name, bars), series);
      for (const [label, settings] of Object.entries(SETTINGS)) {
        summaries[`${series}, ${label}`] = summaryOf(pattern(bars, optionsFor(name, settings)));
      }
    }
    expect(summaries).toEqual(recorded[name]);
  });

  test('has a case for every result that TA-Lib gave', () => {
    const given = Object.values(recorded[name]).flatMap((summary) => summary.match(/(?<= of )-?\d+/g) ?? []);
    expect(new Set(cases.map(({ result }) => result))).toEqual(new Set(given.map(Number)));
  });
});

test('piercing and thrusting take a penetration other than one half', () => {
  // The white candle wins back 8 of the 20 that the black one lost.
  const candles = '120 121 99 100, 94 109 93 108';
  const results = (pattern) => [0.3, 0.5].map((penetration) => lastOf(pattern, candles, { penetration }));
  expect(results(indicators.piercing)).toEqual([100, 0]);
  expect(results(indicators.thrusting)).toEqual([0, -100]);
});

test('a pattern refuses a negative threshold, and one that it does not use', () => {
  const bars = barsOf(ORDINARY);
  expect(() => indicators.doji(bars, { bodyDojiFactor: -1 })).toThrow(/doji: bodyDojiFactor must be/);
  expect(() => indicators.doji(bars, { nearFactor: 1 })).toThrow(/^doji: .*"nearFactor"/);
});

test('a spike leaves no trace in a threshold', () => {
  const bars = barsOf([[95, 1e18, 90, 105], ...ORDINARY, [100, 106, 94, 101]]);
  expect(indicators.doji(bars).at(-1)).toBe(100);
});
