import { periodsOf, requireMilliseconds, requireTimeInSession, sessionOfDate, zoneOf } from '@windrow/calendar';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const STEP = 15 * MINUTE;
const utc = (text) => Date.parse(`${text}Z`);

const CHANGES = [
  ['America/New_York', '2025-03-09'],
  ['America/New_York', '2025-11-02'],
  ['Europe/London', '2024-03-31'],
  ['Australia/Sydney', '2025-04-06'],
  ['Australia/Adelaide', '2025-10-05'],
  ['Australia/Lord_Howe', '2025-04-06'],
  ['Australia/Lord_Howe', '2025-10-05'],
  ['America/Sao_Paulo', '2018-11-04'],
  ['America/Sao_Paulo', '2018-02-18'],
  ['America/Havana', '2024-11-03'],
  ['Asia/Kathmandu', '2025-01-01'],
  ['America/Chicago', '1970-01-01'],
];

/** Every quarter of an hour for nine days either side of a date, with what Intl says that the clocks show. */
function ticksAround(timeZone, date) {
  const format = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  return Array.from({ length: (18 * DAY) / STEP }, (_, i) => {
    const time = Date.parse(date) - 9 * DAY + i * STEP;
    return { time, local: utc(format.format(time).replace(' ', 'T')) };
  });
}

/** The plain reference: it walks the ticks and names the period of each, or gives null outside the session. */
function namesOf(ticks, interval, hours, weekStart) {
  const [open, close] = hours ?? [0, 0];
  const length = (close - open + DAY) % DAY || DAY;
  const opened = new Map();
  let shown = -Infinity;
  return ticks.map(({ time, local }) => {
    shown = Math.max(shown, local);
    const localOpen = Math.floor((shown - open) / DAY) * DAY + open;
    if (shown >= localOpen + length) return null;
    if (!opened.has(localOpen)) opened.set(localOpen, time);
    const date = new Date(localOpen + length - 1);
    if (interval.endsWith('m')) {
      const size = Number.parseInt(interval, 10) * MINUTE;
      if (hours) return `${localOpen} ${Math.floor((time - opened.get(localOpen)) / size)}`;
      return size <= HOUR ? `${Math.floor(local / size)} ${local - time}` : Math.floor(shown / size);
    }
    const firstWeekday = { sunday: 0, monday: 1, saturday: 6 }[weekStart];
    while (interval === '1w' && date.getUTCDay() !== firstWeekday) date.setUTCDate(date.getUTCDate() - 1);
    return date.toISOString().slice(0, interval === '1M' ? 7 : 10);
  });
}

const clockOf = (time) => new Date(time).toISOString().slice(11, 16);
const quarter = fc.oneof(fc.integer({ min: 0, max: 12 }), fc.integer({ min: 0, max: 95 })).map((count) => count * STEP);
const calendars = fc.tuple(
  fc.constantFrom('15m', '45m', '60m', '90m', '240m', '1d', '1w', '1M'),
  fc.option(fc.tuple(quarter, quarter), { nil: undefined, freq: 3 }),
  fc.constantFrom('monday', 'sunday', 'saturday'),
);

describe.each(CHANGES)('%s around %s', (timeZone, date) => {
  const ticks = ticksAround(timeZone, date);

  test('periods open and close where a plain reference on Intl says', () => {
    const agrees = ([interval, hours, weekStart]) => {
      const periods = periodsOf(interval, { timeZone, session: hours?.map(clockOf).join('-'), weekStart });
      const names = namesOf(ticks, interval, hours, weekStart);
      const [opens, closes] = [new Map(), new Map()];
      names.forEach((name, i) => {
        if (!opens.has(name)) opens.set(name, ticks[i].time);
        closes.set(name, ticks[i].time + STEP);
      });
      // The reference cannot see the far ends of months.
      const clip = (time) => Math.max(ticks[0].time + 2 * DAY, Math.min(time, ticks.at(-1).time - 2 * DAY));
      for (let i = (7 * DAY) / STEP; i < (11 * DAY) / STEP; i++) {
        const period = periods.at(ticks[i].time + (i % 2) * (STEP - 1));
        const got = period ? `${clip(period.open)} ${clip(period.close)}` : null;
        const wanted = names[i] === null ? null : `${clip(opens.get(names[i]))} ${clip(closes.get(names[i]))}`;
        if (got !== wanted) expect(got, new Date(ticks[i].time).toISOString()).toBe(wanted);
      }
    };
    fc.assert(fc.property(calendars, agrees), { seed: Date.parse(date) / DAY, numRuns: 30 });
  });

  test('a local time has the instants at which Intl shows it', () => {
    const instants = new Map();
    for (const { time, local } of ticks) instants.set(local, [...(instants.get(local) ?? []), time]);
    const locals = Array.from({ length: (4 * DAY) / STEP }, (_, i) => Date.parse(date) - 2 * DAY + i * STEP);
    expect(locals.map(zoneOf(timeZone).instantsOf)).toEqual(locals.map((local) => instants.get(local) ?? []));
  });
});

test('Sunday 18:00 opens Monday and the week', () => {
  const market = { timeZone: 'America/New_York', session: '18:00-17:00' };
  const open = Date.parse('2025-03-09T18:00-04:00');
  expect(sessionOfDate('2025-03-10', market)).toEqual({ open, close: open + 23 * HOUR });
  expect(periodsOf('1w', market).at(open + 2 * DAY).open).toBe(open);
  expect(periodsOf('1d', market).at(open - 1)).toBeUndefined();
  expect(periodsOf('4h', market).atOrAfter(open - 1).open).toBe(open);
});

test('Samoa went from 29 to 31 December 2011', () => {
  const days = periodsOf('1d', { timeZone: 'Pacific/Apia' });
  const before = days.at(Date.parse('2011-12-29T12:00-10:00'));
  const after = days.at(before.close);
  expect([after.open, after.number - before.number]).toEqual([Date.parse('2011-12-31T00:00+14:00'), 2]);
});

test('a zone has one formatter, however many calendars use it', async () => {
  // Loaded afresh, as other test files share the module and may have used the zone.
  vi.resetModules();
  const { periodsOf } = await import('@windrow/calendar');
  onTestFinished(() => {
    vi.unstubAllGlobals();
    vi.resetModules();
  });
  const made = vi.fn((Original, args) => new Original(...args));
  vi.stubGlobal('Intl', { DateTimeFormat: new Proxy(Intl.DateTimeFormat, { construct: made }) });
  for (const interval of ['1m', '1d', '1w']) periodsOf(interval, { timeZone: 'Asia/Tokyo' }).at(0);
  expect(made).toHaveBeenCalledTimes(1);
});

test.each([
  ['1d', { timeZone: 'Mars' }, '"Mars" is not a time zone'],
  ['1d', { session: '9am-4pm' }, 'is not a session'],
  ['1d', { session: '09:30-24:30' }, 'is not a session'],
  ['1d', { session: '09:00-11:30-15:00' }, 'is not a session'],
  ['1w', { weekStart: 'toString' }, 'is not a week start'],
  ['36h', { session: '17:00' }, 'longer than a session'],
])('%s with %j is refused', (interval, options, message) => {
  expect(() => periodsOf(interval, options)).toThrow(message);
});

test('times that cannot be right are refused', () => {
  expect(() => periodsOf('1M').at(NaN)).toThrow('not a time');
  expect(() => requireMilliseconds(1_741_014_000)).toThrow(/look like seconds.*toBars/);
  expect(() => requireMilliseconds(1_741_014_000e6)).toThrow(/look like microseconds.*toBars/);
  const market = { timeZone: 'America/New_York', session: '09:30-16:00' };
  expect(() => requireTimeInSession([NaN, utc('2025-03-04T00:00')], market)).toThrow('19:00 in America/New_York');
});
