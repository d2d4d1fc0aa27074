import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomBars } from '@windrow/testkit/bars';
import { peer } from '@windrow/testkit/peer';
import { seededRandom } from '@windrow/testkit/random';
import { describe, expect, test } from 'vitest';
import * as windrow from 'windrow';
import { runRow } from '../src/migrations/run.ts';
import { indicatorSection, otherSection, patternSection, withSections } from '../src/migrations/tables.ts';
import { PATTERNS } from '../src/migrations/technicalindicators-patterns.ts';
import * as technicalRows from '../src/migrations/technicalindicators-rows.ts';
import * as signalsRows from '../src/migrations/trading-signals-rows.ts';
import { root } from './pages.ts';

// Runs the migration tables beside the real libraries. `npm run docs` rewrites the pages.

const technical = await peer('technicalindicators');
const tradingSignals = await peer('trading-signals');

/** Bars without equal prices or moves, and with small volumes. */
const bars = Object.fromEntries(Object.entries(randomBars(800)).map(([field, column]) => [field, [...column]]));

const subjectOf = ({ theirs }) => /^(?:new )?(\w+)/.exec(theirs)[1];

describe.each([
  ['technicalindicators', technical, technicalRows, PATTERNS],
  ['trading-signals', tradingSignals, signalsRows, []],
])('%s', (name, library, { ROWS, OTHERS }, patterns) => {
  const comparisons = new Map();
  const comparisonOf = (row) => comparisons.get(row) ?? comparisons.set(row, runRow(row, library)).get(row);

  test.each(ROWS.map((row) => [row.theirs, row]))('%s is as its row says', (_, row) => {
    const { length, barsToAgree, lacking } = comparisonOf(row);
    expect(lacking.sort()).toEqual(Object.keys(row.lacks ?? {}).sort());
    const found = barsToAgree === 0 ? 'same' : barsToAgree < length / 2 ? 'start' : 'differs';
    expect(found).toBe(row.differs ? 'differs' : row.start ? 'start' : 'same');
  });

  test('each rounding and delay that a row states is real', () => {
    for (const row of ROWS.filter((row) => row.delays || row.decimals !== undefined)) {
      const plain = { ...row, delays: undefined, decimals: undefined };
      expect(runRow(plain, library, bars).barsToAgree, row.theirs).toBeGreaterThan(0);
    }
  });

  test('every export has a row, and every row an export', () => {
    const listed = [
      ...ROWS.map(subjectOf),
      ...patterns.map(([theirs]) => theirs),
      ...OTHERS.flatMap(([names]) => names),
    ];
    // A class of technicalindicators shares the row of its function.
    const hasRow = (key) => listed.includes(key) || listed.some((other) => library[other] === library[key].calculate);
    expect(Object.keys(library).filter((key) => !hasRow(key))).toEqual([]);
    expect(listed.filter((key) => !(key in library))).toEqual([]);
  });

  test('the page is up to date', async () => {
    const file = join(root, `docs/migrating-${name}.md`);
    const sections = [
      indicatorSection(name, ROWS, comparisonOf),
      ...(patterns.length ? [patternSection(name, patterns)] : []),
      otherSection(name, OTHERS),
    ];
    await expect(withSections(readFileSync(file, 'utf8'), ...sections)).toMatchFileSnapshot(file);
  });
});

describe('the stated cause is the whole difference', () => {
  test.each(signalsRows.ROWS.filter((row) => row.differs))('$theirs settles on bars without tied moves', (row) => {
    expect(runRow(row, tradingSignals, bars).barsToAgree).toBeLessThan(400);
  });

  test('stochasticrsi is the stochastic of a rounded RSI', () => {
    const { theirs } = technicalRows.ROWS.find((row) => subjectOf(row) === 'stochasticrsi');
    const ours = '((x) => stochastic({ high: x, low: x, close: x }))(rsi(close).map((x) => x.toFixed(2)))';
    expect(runRow({ theirs, ours }, technical, bars)).toMatchObject({ barsToAgree: 0, lacking: ['stochRSI'] });
  });
});

describe('the patterns of technicalindicators', () => {
  // Candles in steps of 0.05 with many gaps, so that equal prices and rare shapes come up.
  const random = seededRandom(1);
  const steps = (most) => Math.floor(random() ** 3 * most);
  const move = (most) => (random() < 0.5 ? -steps(most) : steps(most));
  const candles = { open: [], high: [], low: [], close: [] };
  for (let i = 0, close = 4000; i < 3000; i++) {
    const open = close + move(30);
    close = open + move(60);
    const prices = { open, high: Math.max(open, close) + steps(20), low: Math.min(open, close) - steps(20), close };
    for (const field in prices) candles[field].push(prices[field] / 20);
  }
  // An abandoned baby with a short last candle, which is too rare to come up.
  const baby = { open: [210, 200, 203], high: [210, 201, 204], low: [205, 199, 203], close: [205, 200, 204] };
  for (const field in baby) candles[field].push(...baby[field]);

  const lastFive = (i) =>
    Object.fromEntries(Object.entries(candles).map(([field, column]) => [field, column.slice(i - 4, i + 1)]));

  test.each(PATTERNS.map((row) => [row[0], row]))('%s is as its row says', (_, [theirs, ours, signal, difference]) => {
    const pattern = windrow[ours];
    expect(signal > 0 ? pattern.meta.ranges.value.max : pattern.meta.ranges.value.min).toBe(signal);
    const isAtOdds = (value, i) => i > 20 && (value === signal) !== technical[theirs](lastFive(i));
    expect(pattern(candles).some(isAtOdds)).toBe(difference !== undefined);
  });
});
