import { describe, expect, test } from 'vitest';
import { barLines, columnsOf, HEADER, lastRevisions, scratch, windrow } from './helpers.ts';

const SPECS = [
  'sma:5',
  'rsi:3',
  'macd:3,6,2',
  'atr:4',
  'vwap:day',
  'up=crossOver:x=rsi_3,y=50',
  'ema:3,source=@2',
  'ema:2,timeframe=6h',
  'sma:3,restart=day',
];
const finals = barLines(60).with(20, '2024-01-01T20:00:00.000Z,,,,,\n');
const drafts = barLines(60, 2);
/** Every third bar comes first in a version that is then revised. */
const ticks = finals.flatMap((line, i) => (i % 3 ? [line] : [drafts[i], line]));

test('each line gives a row, and a repeated time revises the open bar', async () => {
  const lines = ['date,close\n', '2025-02-03,10\n', '2025-02-04,12\n', '2025-02-04,14\n', '2025-02-05,20'];
  expect(columnsOf((await windrow('sma:2 --follow', lines)).out).sma_2).toEqual(['', '11', '12', '17']);
});

test('bare prices are bars too, and JSON comes as lines', async () => {
  const { out } = await windrow('sma:2 --follow -f json', ['10\n', '10\n', '13\n']);
  expect(out).toBe('{"close":10,"sma_2":null}\n{"close":10,"sma_2":10}\n{"close":13,"sma_2":11.5}\n');
});

describe.each([
  [[]],
  [['--gaps', 'fill']],
  [['--resample', '4h']],
  [['--merge', 'count=3']],
  [['-r', '2h', '--time-zone', 'Asia/Kolkata', '--session', '09:15-23:30']],
])('with the flags %j', (flags) => {
  const follow = (lines, ...more) => windrow([...SPECS, ...flags, '--follow', ...more], HEADER + lines.join(''));

  test('the last revisions are the rows of the finished file', async () => {
    const whole = await windrow([...SPECS, ...flags], HEADER + finals.join(''));
    expect(lastRevisions((await follow(ticks)).out)).toBe(whole.out);
  });

  test.each([
    ['goes on', (stop) => stop],
    ['overlaps', (stop) => Math.max(0, stop - 7)],
    ['starts again', () => 0],
  ])('a resumed run whose input %s gives the numbers of an unbroken one', async (_, resumeAt) => {
    const unbroken = lastRevisions((await follow(ticks)).out);
    for (const stop of [1, 28, 41, 42]) {
      const state = scratch()('state.json');
      const first = await follow(ticks.slice(0, stop), '--state', state);
      const second = await follow(ticks.slice(resumeAt(stop)), '--state', state);
      expect(lastRevisions(first.out + second.out)).toBe(unbroken);
    }
  });
});

test('a replay prints no row twice, and says so if nothing is new', async () => {
  const args = ['sma:5', '--follow', '--no-header', '--state', scratch()('state.json')];
  const first = await windrow(args, [HEADER, ...finals.slice(0, 21)]);
  const second = await windrow(args, [HEADER, finals.join('')]);
  expect(first.out + second.out).toBe((await windrow('sma:5 --no-header', [HEADER, ...finals])).out);
  expect(await windrow(args, [HEADER, ...finals])).toMatchObject({
    code: 0,
    out: '',
    err: expect.stringContaining('Nothing is new'),
  });
});

test('the bars above a bad line are answered and kept', async () => {
  const args = ['sma:2', '--follow', '--state', scratch()('state.json')];
  const broken = await windrow(args, ['date,close\n2025-02-03,10\n', '2025-02-04,12\n2025-02-05,1x\n']);
  expect([broken.code, columnsOf(broken.out).sma_2]).toEqual([1, ['', '11']]);
  expect(columnsOf((await windrow(args, 'date,close\n2025-02-05,14\n')).out).sma_2).toEqual(['13']);
});

test('--state needs times, since a replay could not be told from new bars', async () => {
  const { code, err } = await windrow(['sma:2', '--follow', '--state', scratch()('state.json')], '1\n2\n');
  expect([code, err]).toEqual([1, expect.stringContaining('the time, which --state needs')]);
});
