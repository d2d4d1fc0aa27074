import { pivotPoints, vwap } from '@windrow/indicators';
import { randomBars, sp500, toRows } from '@windrow/testkit/bars';
import { expectClose } from '@windrow/testkit/compare';
import { Exact } from '@windrow/testkit/exact';
import { peer } from '@windrow/testkit/peer';
import { afterEach, describe, expect, test, vi } from 'vitest';

const MINUTE = 60_000;
const ANCHORS = ['day', 'week', 'month'];
const { taCore: oakscript } = await peer('oakscriptjs');

function barsFrom(start, minutes, length) {
  const bars = randomBars(length, 9);
  return toRows({ ...bars, time: bars.time.map((_, i) => Date.parse(start) + i * minutes * MINUTE) });
}

/** The rows of each session, found by having Intl write out the date of every bar. */
function sessionsOf(rows, anchor, timeZone) {
  const format = new Intl.DateTimeFormat('en-US', { timeZone });
  const sessions = new Map();
  for (const row of rows) {
    const [month, day, year] = format.format(row.time).split('/').map(Number);
    const date = new Date(Date.UTC(year, month - 1, anchor === 'month' ? 1 : day));
    while (anchor === 'week' && date.getUTCDay() !== 1) date.setUTCDate(date.getUTCDate() - 1);
    if (!sessions.has(+date)) sessions.set(+date, []);
    sessions.get(+date).push(row);
  }
  return [...sessions.values()];
}

const summaryOf = (session) => ({
  high: Math.max(...session.map(({ high }) => high)),
  low: Math.min(...session.map(({ low }) => low)),
  close: session.at(-1).close,
});

/** `levelsOf` the previous session and the current open, on each bar. */
const perBar = (sessions, levelsOf) =>
  sessions.flatMap((session, k) =>
    Array(session.length).fill(k ? levelsOf(summaryOf(sessions[k - 1]), session[0].open) : null),
  );

function exactVwap(session) {
  let [turnover, total] = [Exact.of(0), 0];
  return session.map(({ high, low, close, volume }) => {
    turnover = turnover.plus(Exact.sum([high, low, close]).times(volume));
    total += volume;
    return turnover.over(3 * total).toNumber();
  });
}

function expectSessions(rows, anchor, timeZone) {
  const sessions = sessionsOf(rows, anchor, timeZone);
  expectClose(vwap(rows, { anchor, timeZone }), sessions.flatMap(exactVwap), { rel: 1e-13 }, `vwap ${anchor}`);
  const pivots = perBar(sessions, ({ high, low, close }) => Exact.mean([high, low, close]).toNumber());
  expectClose(pivotPoints(rows, { anchor, timeZone }).pivot, pivots, { rel: 1e-15 }, `pivot ${anchor}`);
}

describe('vwap and pivotPoints begin days, weeks and months at local midnight', () => {
  test.each([
    ['as clocks go forward', 'America/New_York', '2024-02-29T12:00Z'],
    ['as clocks go back', 'America/New_York', '2024-10-25'],
    ['as clocks change on the last day of a month', 'Europe/London', '2024-03-24'],
    ['as clocks change by half an hour', 'Australia/Lord_Howe', '2024-03-30'],
    ['where midnight is skipped', 'America/Sao_Paulo', '2018-10-28'],
    ['where the hour before midnight repeats', 'America/Sao_Paulo', '2018-02-17T18:00Z'],
    ['where the hour after midnight repeats', 'America/Havana', '2024-10-25'],
    ['where a whole day is skipped', 'Pacific/Apia', '2011-12-26'],
    ['at an offset of 5:45, over a new year', 'Asia/Kathmandu', '2024-12-26'],
    ['before and after 1970', 'America/Chicago', '1969-12-26'],
    ['over a leap day', 'UTC', '2024-02-24'],
  ])('%s, in %s', (_, timeZone, start) => {
    const minutes = timeZone === 'Asia/Kathmandu' ? 15 : 30;
    const rows = barsFrom(start, minutes, (12 * 24 * 60) / minutes);
    for (const anchor of ANCHORS) expectSessions(rows, anchor, timeZone);
  });

  test.each(ANCHORS)('on the S&P 500, by %s', (anchor) => expectSessions(toRows(sp500()), anchor, 'UTC'));

  test.each([
    ['2024-03-10T05:00Z', 23],
    ['2024-11-03T04:00Z', 25],
  ])('the New York day from %s has %i hourly bars, in a stream too', (midnight, hours) => {
    const live = vwap.stream({ anchor: 'day', timeZone: 'America/New_York' });
    const values = barsFrom(midnight, 60, 30).map(({ time }, i) =>
      live.add({ time, high: i, low: i, close: i, volume: 1 }),
    );
    expect(values.slice(hours - 1, hours + 1)).toEqual([(hours - 1) / 2, hours]);
  });

  test.each(Object.entries({ vwap, pivotPoints }))(
    '%s refuses an unknown zone, and bars without times',
    (name, indicator) => {
      const bars = randomBars(5);
      expect(() => indicator(bars, { anchor: 'day', timeZone: 'New York' })).toThrow(`${name}: timeZone must be`);
      expect(() => indicator({ ...bars, time: undefined }, { anchor: 'day' })).toThrow(/time/);
    },
  );
});

describe('Intl is not asked per bar', () => {
  afterEach(() => vi.restoreAllMocks());

  // Offsets are remembered by zone, so each case has a zone of its own.
  test.each([
    ['vwap', vwap, 'Europe/Madrid'],
    ['pivotPoints', pivotPoints, 'Europe/Vienna'],
  ])('by %s, in a batch or a stream', (_, indicator, timeZone) => {
    const spies = [
      vi.spyOn(Intl.DateTimeFormat.prototype, 'format', 'get'),
      vi.spyOn(Intl.DateTimeFormat.prototype, 'formatToParts'),
    ];
    const calls = () => spies[0].mock.calls.length + spies[1].mock.calls.length;
    indicator(barsFrom('2024-03-20', 5, 6000), { anchor: 'day', timeZone });
    const inBatch = calls();
    const live = indicator.stream({ anchor: 'day', timeZone });
    for (const bar of barsFrom('2024-10-20', 5, 6000)) live.add(bar);
    for (const count of [inBatch, calls() - inBatch]) {
      expect(count).toBeGreaterThan(0);
      expect(count).toBeLessThan(40);
    }
  });
});

describe('the levels of pivotPoints on the S&P 500', () => {
  const rows = toRows(sp500());
  const months = sessionsOf(rows, 'month', 'UTC');
  const NAMES = ['pivot', 'r1', 's1', 'r2', 's2', 'r3', 's3', 'r4', 's4'];

  const byOakscript = (type, { high, low, close }) =>
    oakscript.pivot_point_levels(type, [true], false, [high], [low], [close]).flat();

  test.each([
    ['fibonacci', (previous) => byOakscript('Fibonacci', previous)],
    ['camarilla', (previous) => byOakscript('Camarilla', previous)],
    ['woodie', (previous, open) => byOakscript('Woodie', { ...previous, close: open })],
    [
      'classic',
      (previous) => {
        // The fourth levels are those of TradingView's help page; oakscriptjs spaces them as for Woodie.
        const { high, low, close } = previous;
        return [
          ...byOakscript('Traditional', previous).slice(0, 7),
          2 * high + close - 2 * low,
          2 * low + close - 2 * high,
        ];
      },
    ],
  ])('%s agrees with oakscriptjs', (method, levelsOf) => {
    const [got, expected] = [pivotPoints(rows, { method, anchor: 'month' }), perBar(months, levelsOf)];
    for (const [k, name] of NAMES.entries()) {
      expectClose(
        got[name],
        expected.map((levels) => levels?.[k]),
        { rel: 1e-13 },
        name,
      );
    }
  });
});
