import { resample, toBars } from '@windrow/bars';
import { pivotPoints, vwap } from '@windrow/indicators';
import { randomBars, toRows } from '@windrow/testkit/bars';
import { bestOfRounds, measure } from '../measure.ts';
import { figure, printTable } from '../report.ts';

const MINUTE = 60_000;
const FUTURES = { timeZone: 'America/New_York', session: '18:00-17:00' };

function minutes(length: number) {
  const bars = randomBars(length);
  return { ...bars, time: bars.close.map((_, i) => Date.UTC(2023, 0, 2) + i * MINUTE) };
}

/** The first use of a zone builds its formatter and surveys its clock changes, so it can be timed only once. */
function printFirstCall(): void {
  const bars = minutes(2500);
  const rows = ['UTC', 'America/Chicago', 'Australia/Sydney'].map((timeZone) => {
    const start = performance.now();
    resample(bars, '1h', { timeZone });
    return [timeZone, figure(performance.now() - start)];
  });
  printTable('The first resample of 2,500 minutes in each zone, in this order (ms)', ['', 'Time'], rows);
}

function printCalendars(): void {
  const million = minutes(1_000_000);
  const [year, decade] = [minutes(250), minutes(2500)];
  const objects = toRows(decade);
  const live = (calendar: object) => {
    const stream = resample.stream('1h', calendar);
    for (const bar of objects) stream.update(bar);
    return stream.value;
  };
  type Case = [name: string, length: number, work: (calendar: object) => unknown];
  const cases: Case[] = [
    ...['5m', '1h', '1d', '1w'].map(
      (interval): Case => [
        `resample to ${interval}, a million`,
        1e6,
        (calendar) => resample(million, interval, calendar),
      ],
    ),
    ['resample to 1h, 250', 250, (calendar) => resample(year, '1h', calendar)],
    ['resample to 1h, 2,500', 2500, (calendar) => resample(decade, '1h', calendar)],
    ['resample to 1h, 2,500 objects', 2500, (calendar) => resample(objects, '1h', calendar)],
    ['resample.stream to 1h, 2,500', 2500, live],
    ['vwap by day, a million', 1e6, (calendar) => vwap(million, { anchor: 'day', ...calendar })],
    ['pivotPoints, a million', 1e6, (calendar) => pivotPoints(million, calendar)],
  ];
  const rows = bestOfRounds(() =>
    cases.map(([name, length, work]) => ({
      name,
      windrow: measure(() => work(FUTURES), length, 100),
      peer: measure(() => work({}), length, 100),
    })),
  );
  printTable(
    'Minute bars with a zone and a session, against UTC (ns per bar)',
    ['', 'New York, 18:00-17:00', 'UTC', 'Times as long'],
    rows.map(({ name, windrow, peer }) => [name, figure(windrow), figure(peer), figure(windrow / peer)]),
  );
}

function printConversions(): void {
  const objects = toRows(minutes(2500));
  const rows = objects.map(({ time, open, high, low, close, volume }) => [time, open, high, low, close, volume]);
  const forms = { rows, 'rows of text': rows.map((row) => row.map(String)), 'bar objects': objects };
  const times = Object.entries(forms).map(([name, bars]) => [name, figure(measure(() => toBars(bars), 2500))]);
  printTable('toBars on 2,500 bars (ns per bar)', ['', 'Time'], times);
}

export function run(): void {
  printFirstCall();
  printCalendars();
  printConversions();
}
