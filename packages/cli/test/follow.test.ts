import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { barLines, columnsOf, FOUR_DAYS, HEADER, lastRevisions, scratch, windrow } from './helpers.ts';

const SPECS = ['sma:5', 'rsi:3', 'macd:3,6,2', 'atr:4', 'vwap:day', 'up=crossOver:x=rsi_3,y=50', 'ema:3,source=@2'];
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

describe.each([[[]], [['--gaps', 'fill']], [['--resample', '4h']]])('with the flags %j', (flags) => {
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
      const second = await follow(ticks.slice(resumeAt(stop)), '--state', state, '--no-header');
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

// The fixture was written after the first three of FOUR_DAYS. It stands for users' files, and is never edited.
describe('a state file of format 1', () => {
  const stored = readFileSync(new URL('fixtures/state-1.json', import.meta.url), 'utf8');
  const specs = 'sma:2 slow=ema:3,source=Index up=crossOver:x=sma_2,y=12 --resample 1d';
  const resume = (args, state) => windrow([...args.split(' '), '--follow', '--state', state], FOUR_DAYS);

  test.each([
    ['as it was written', stored],
    ['reformatted', `\ufeff${JSON.stringify(JSON.parse(stored), null, 2)}`],
  ])('loads %s', async (_, text) => {
    // (11 + 15) / 2; halfway from the mean of 100, 90 and 95 to 75; and 11.5 to 13 crosses 12.
    expect((await resume(specs, scratch()('state.json', text))).out).toBe(
      'time,close,sma_2,slow,up\n2025-02-06T00:00:00.000Z,15,13,85,1\n',
    );
  });

  test.each([
    ['is for other specs: sma:2 slow=ema:3', specs.replace('ema:3', 'ema:4'), stored],
    ['is for other specs', specs.replace('ema', 'wma'), stored],
    ['is for other specs', specs.replace('y=12', 'y=13'), stored],
    ['is for other specs', `rsi ${specs}`, stored],
    ['was written with --resample 1d', specs.replace('1d', '1w'), stored],
    ['was written with --gaps skip', `${specs} --gaps fill`, stored],
    ['its checksum does not match', specs, stored.replace('"close":11', '"close":17')],
    ['it is not JSON', specs, stored.slice(0, 200)],
    ['is empty', specs, ''],
    ['is not a state file', specs, '{"name":"mine"}'],
    ['has format 2', specs, stored.replace('"format":1', '"format":2')],
  ])('is refused and kept if it %s', async (words, args, text) => {
    const state = scratch()('state.json', text);
    expect(await resume(args, state)).toEqual({ code: 1, out: '', err: expect.stringContaining(words) });
    expect(readFileSync(state, 'utf8')).toBe(text);
  });
});
