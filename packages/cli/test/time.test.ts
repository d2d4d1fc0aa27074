import { describe, expect, test } from 'vitest';
import { columnsOf, HEADER, lastRevisions, scratch, windrow } from './helpers.ts';

// The expected values are worked by hand. Every case runs on a file and on a feed.

const NEW_YORK = '--time-zone America/New_York';

/** Flat bars with a volume of 1, from `time=price` pairs in March 2025. */
const flat = (pairs) =>
  HEADER +
  pairs
    .split(' ')
    .map((pair) => pair.split('='))
    .map(([time, price]) => `2025-03-${time},${price},${price},${price},${price},1\n`)
    .join('');

const HALF_HOURS = flat('03T10:00Z=10 03T10:30Z=12 03T11:00Z=14 03T11:30Z=16 03T12:00Z=18 03T12:30Z=30 03T13:00Z=20');
const DAYS = flat('06=10 07=20 09=30 10=40 11=50');
const TRADES = 'time,price,volume\n2025-03-03T10:00:05Z,10,1\n2025-03-03T10:00:05Z,14,2\n2025-03-03T10:03:10Z,12,3\n';

describe.each([
  ['a file', ''],
  ['a feed', ' --follow'],
])('on %s', (_, mode) => {
  async function run(args, input, { revises = true } = {}) {
    const { code, out, err } = await windrow(args + mode, input);
    expect([code, code && err]).toEqual([0, 0]);
    const { time, ...numbers } = columnsOf(revises ? lastRevisions(out) : out);
    const texts = Object.entries(numbers).map(([name, cells]) => [name, cells.map((cell) => cell || '-').join(' ')]);
    return { time: time.map((text) => text.slice(8, 16)).join(' '), ...Object.fromEntries(texts) };
  }

  test('the zone reaches every spec that has none of its own', async () => {
    const input = flat('03T23:00Z=10 04T00:00Z=20 04T05:00Z=40');
    const { local, utc } = await run(`local=vwap:day utc=vwap:day,UTC --resample 1h ${NEW_YORK}`, input);
    expect([local, utc]).toEqual(['10 15 40', '10 20 30']);
  });

  test('a session counts hours from its open, and bars outside it count for nothing', async () => {
    const input = flat('03T14:00Z=99 03T14:30Z=10 03T15:00Z=12 03T15:30Z=14 03T21:00Z=99');
    const flags = `${NEW_YORK} --session 09:30-16:00`;
    expect(await run(`-r 1h ${flags}`, input)).toMatchObject({ time: '03T14:30 03T15:30', high: '12 14' });
    expect((await run(`--merge count=2 ${flags}`, input)).high).toBe('12 14');
    expect((await run(`sma:2 ${flags}`, input)).sma_2).toBe('- - 11 13 -');
    expect((await run(`v=vwap:day,session=09:30-16:00 ${NEW_YORK}`, input)).v).toBe('- 10 11 12 -');
  });

  test('a plain date is never shifted, and --week-start moves the week', async () => {
    const weeks = await run(`-r 1w ${NEW_YORK} --session 09:30-16:00`, DAYS);
    expect(weeks).toMatchObject({ time: '03T00:00 10T00:00', close: '30 50' });
    expect((await run(`v=vwap:week ${NEW_YORK}`, DAYS)).v).toBe('10 15 20 40 45');
    expect((await run('v=vwap:week,America/New_York', DAYS)).v).toBe('10 15 20 40 45');
    expect((await run('v=vwap:week --week-start sunday', DAYS)).v).toBe('10 15 30 35 40');
  });

  test('a timeframe gives only longer bars that have closed, unless it is developing', async () => {
    const specs = 'sma:2,timeframe=1h sma:2,timeframe=1h,developing';
    expect(await run(specs, HALF_HOURS)).toMatchObject({
      sma_2_1h: '- - - - 14 14 23',
      sma_2_1h_developing: '- - 13 14 17 23 25',
    });
    for (const flag of ['--interval', '--resample']) {
      expect((await run(`${specs} ${flag} 30m`, HALF_HOURS)).sma_2_1h).toBe('- - - 14 14 23 23');
    }
  });

  test('restart, from, window and minPeriods', async () => {
    const specs = 'sma:2,restart=week vwap:from=2025-03-10 rollingMean:window=2d rollingMax:3,minPeriods=1';
    expect(Object.entries(await run(specs, DAYS)).slice(6)).toEqual([
      ['sma_2_week', '- 15 25 - 45'],
      ['vwap_2025_03_10', '- - - 40 45'],
      ['rollingMean_2d', '10 15 30 35 45'],
      [expect.stringMatching(/^rollingMax_3_\w*1$/), '10 20 30 40 50'],
    ]);
  });

  test('with --stamp end, a bar belongs to the period and the session that it ends', async () => {
    expect(await run('-r 1h --stamp end', HALF_HOURS)).toMatchObject({
      time: '03T10:00 03T11:00 03T12:00 03T13:00',
      close: '10 14 18 20',
    });
    const flags = '--stamp end --interval 30m --session 10:00-13:00';
    expect((await run(`s=sma:1,timeframe=1h ${flags}`, HALF_HOURS)).s).toBe('- - 14 14 18 18 20');
  });

  test('--from and --to cut the output and not the warm-up', async () => {
    expect((await run(`sma:2 --from 2025-03-07 --to 2025-03-10 ${NEW_YORK}`, DAYS)).sma_2).toBe('15 25 35');
    const local = `--from 2025-03-03T06:00 --to 2025-03-03T12:00Z ${NEW_YORK}`;
    expect((await run(`sma:2 ${local}`, HALF_HOURS)).sma_2).toBe('13 15 17');
    const evening = flat('04T04:00Z=1 04T05:00Z=2');
    expect((await run(`--to 2025-03-03 ${NEW_YORK}`, evening)).close).toBe('1');
  });

  test('--trades counts every trade of one time, and --fill gives quiet minutes a bar', async () => {
    expect(await run('--trades -r 1m', TRADES)).toMatchObject({ open: '10 12', high: '14 12', volume: '3 3' });
    expect((await run('sma:2 --trades', TRADES, { revises: false })).sma_2).toBe('- 12 13');
    expect(await run('sma:2 --trades -r 1m --fill', TRADES)).toMatchObject({ volume: '3 0 0 3', sma_2: '- 14 14 13' });
  });

  test('--merge and --renko build bars of their own', async () => {
    expect((await run('sma:2 --merge volume=3', HALF_HOURS)).sma_2).toBe('- 22 25');
    expect((await run('sma:2 --renko 2 --trades', TRADES, { revises: false })).sma_2).toBe('- 13');
  });

  test('--input-zone settles the repeated autumn hour, and is named for it', async () => {
    const clocks = ['01:30', '02:00', '02:30', '02:00', '02:30', '03:00'];
    const input = `time,close\n${clocks.map((clock, k) => `2025-10-26 ${clock},${k + 1}\n`).join('')}`;
    expect((await windrow(`sma${mode}`, input)).err).toContain('--input-zone');
    const { time } = await run('--input-zone Europe/Berlin', input);
    expect(time).toBe('25T23:30 26T00:00 26T00:30 26T01:00 26T01:30 26T02:00');
  });

  test('--adjust scales the whole bar across a split, and is named for an adjusted close alone', async () => {
    const input = 'Date,High,Low,Close,Adj Close\n2025-03-03,106,102,104,52\n2025-03-04,54,52,53,53\n';
    expect(await run('trueRange --adjust', input)).toMatchObject({
      high: '53 54',
      trueRange: expect.stringMatching(/ 2$/),
    });
    const mixed = await windrow([...`trueRange${mode}`.split(' '), '--column', 'Adj Close'], input);
    expect([mixed.code, mixed.err]).toEqual([0, expect.stringContaining('--adjust')]);
  });
});

test.each([
  ['goes on', (stop) => stop],
  ['overlaps', (stop) => stop - 1],
  ['starts again', () => 0],
])('trades of one time count once when a resumed feed %s', async (_, resumeAt) => {
  const trades = ['00,10,1', '05,11,2', '05,12,4', '05,11,2', '05,13,8', '09,9,16'].map(
    (rest) => `2025-03-03T10:00:${rest}\n`,
  );
  for (const stop of [1, 2, 4, 5]) {
    const args = ['--trades', '-r', '1m', '--follow', '--state', scratch()('state.json')];
    await windrow(args, ['time,price,volume\n', ...trades.slice(0, stop)]);
    const { out } = await windrow(args, ['time,price,volume\n', ...trades.slice(resumeAt(stop))]);
    expect(columnsOf(out).volume.at(-1)).toBe('33');
  }
});

test('a session that leaves no bar is an error', async () => {
  for (const specs of ['sma', '-r 1h', '--merge count=2']) {
    const { code, err } = await windrow(`${specs} --session 14:00-15:00`, HALF_HOURS);
    expect([code, err]).toEqual([1, expect.stringContaining('14:00-15:00')]);
  }
});

test('a feed whose first time is a bare midnight keeps its times of day, or says that it cannot', async () => {
  const lines = ['time,close\n2025-03-03,1\n', '2025-03-03 01:00,2\n'];
  expect(columnsOf((await windrow('--follow -r 1h', lines)).out).time[1]).toBe('2025-03-03T01:00:00.000Z');
  expect((await windrow(`--follow ${NEW_YORK}`, lines)).err).toContain('Write all its times one way');
});
