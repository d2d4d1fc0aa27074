import { createElement, StrictMode } from 'react';
import { act, create } from 'react-test-renderer';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { effectScope } from 'vue';
import { bollinger, ema, rsi, toBars } from 'windrow';
import { signals } from '../bot.ts';
import { candles } from '../mock-exchange.ts';
import * as inReact from '../react-state.ts';
import * as inVue from '../vue-state.ts';

// Each example is held to plain batch calls, or to a case worked by hand.

beforeAll(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
});
afterAll(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test('the bot places the orders of its backtest, through revisions, late candles and a restart', async () => {
  const { exchange } = await import('../run-bot.ts');
  const bars = toBars(candles(1900));
  const { cross, fast, trend, strength, range } = signals(bars);
  const orders = [...bars.time.keys()]
    .filter((i) => i >= 1499 && i < 1899 && cross[i] && fast[i] > trend[i] && strength[i] < 90)
    .map((i) => ({ time: bars.time[i + 1], stop: fast[i] - 2 * range[i] }));
  expect(orders.some(({ time }) => time < bars.time[1630])).toBe(true);
  expect(orders.some(({ time }) => time > bars.time[1630])).toBe(true);
  expect(exchange.orders).toEqual(orders);
});

test('the parameter search ranks every pair', async () => {
  const { trials } = await import('../parameter-search.ts');
  const { close } = toBars(candles(2000));
  const [best, second] = trials;
  const [fast, slow] = [ema(close, best.fast), ema(close, best.slow)];
  const moves = close.map((price, i) => (i > 99 && fast[i - 1] > slow[i - 1] ? price - close[i - 1] : 0));
  expect(trials).toHaveLength(28);
  expect(best.chosenOn).toBe(moves.reduce((sum, move) => sum + move));
  expect(best.chosenOn).toBeGreaterThan(second.chosenOn);
});

function mockFeed() {
  const rows = candles(61);
  const listeners = new Set();
  return {
    listeners,
    history: rows.slice(0, 60),
    subscribe: (listener) => listeners.add(listener) && (() => void listeners.delete(listener)),
    sendNewAndLate() {
      for (const row of [rows[60], rows[58]]) for (const listener of listeners) listener(row);
    },
    valuesAt: (i) => ({ average: ema(toBars(rows), 20)[i], strength: rsi(toBars(rows), 14)[i] }),
  };
}

test('a React component follows the feed, in strict mode', () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  // The renderer without a DOM warns of its own deprecation, except under React Native's flag.
  vi.stubGlobal('IS_REACT_NATIVE_TEST_ENVIRONMENT', true);
  const feed = mockFeed();
  const Signals = () => JSON.stringify(inReact.useSignals(feed.history, feed.subscribe) ?? null);
  let page;
  act(() => {
    page = create(createElement(StrictMode, null, createElement(Signals)));
  });
  expect(JSON.parse(page.toJSON())).toEqual(feed.valuesAt(59));
  act(feed.sendNewAndLate);
  expect(JSON.parse(page.toJSON())).toEqual(feed.valuesAt(60));
  act(() => page.unmount());
  expect(feed.listeners.size).toBe(0);
});

test('Vue state follows the feed', () => {
  const feed = mockFeed();
  const scope = effectScope();
  const { values, isOverbought } = scope.run(() => inVue.useSignals(feed.history, feed.subscribe));
  expect(values.value).toEqual(feed.valuesAt(59));
  feed.sendNewAndLate();
  expect(values.value).toEqual(feed.valuesAt(60));
  expect(isOverbought.value).toBe(feed.valuesAt(60).strength > 70);
  scope.stop();
  expect(feed.listeners.size).toBe(0);
});

test('results go into JSON and into the series of a chart', async () => {
  const { json, drawBands } = await import('../json-and-charts.ts');
  const bars = toBars(candles(60));
  const { upper } = bollinger(bars, 20);
  expect(JSON.parse(json)[0]).toMatchObject({ time: bars.time[0], bands: { upper: null }, strength: null });
  expect(JSON.parse(json)[59].bands.upper).toBe(upper[59]);
  const lines = [];
  drawBands({ addSeries: () => ({ setData: (points) => lines.push(points) }) });
  expect(lines.map((points) => points.length)).toEqual([41, 41, 41]);
  expect(lines[0][0]).toEqual({ time: bars.time[19] / 1000, value: upper[19] });
});

test("Arrow's null is a gap, until toArray makes it 0", async () => {
  const { right, wrong, table } = await import('../arrow-columns.ts');
  expect([...right]).toEqual([NaN, 11, NaN, 13]);
  expect([...wrong]).toEqual([NaN, 11, 6, 7]);
  expect([...table.getChild('average')]).toEqual([null, 11, null, 13]);
});

test('columns come from DuckDB, and results go back with nulls', async () => {
  const { rows } = await import('../duckdb-columns.ts');
  expect(rows).toEqual([{ time: new Date('2025-03-06'), average: 13 }]);
});
