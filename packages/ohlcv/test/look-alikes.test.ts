// Columns and files that only look like part of a bar. Expected values are the rows from which each file is written.
import { readBars, readSymbols } from '@windrow/ohlcv';
import { describe, expect, test } from 'vitest';
import { clean, cleanUnder, feedOf, plain, readWithRemarks, refusal, table } from './helpers.ts';

const read = (file, options = {}) => plain(readBars(file, options));
const { time, close, volume } = clean;

describe('a rare heading gives way to a common one', () => {
  test.each([
    ['slot,mid price', (_, at) => 300_000_000 + 7 * at],
    ['slot,mid price', 1],
    ['son,last', 1],
    ['tutup,price', 5],
    ['harga,mid price', () => 'yes'],
  ])('%s', (headings, other) => {
    expect(read(cleanUnder(`date,${headings}`, [0, other, 4]))).toMatchObject({ time, close });
  });

  test('for the volume', () => {
    expect(read(cleanUnder('date,close,lots,Volume BTC', [0, 4, (_, at) => at % 7, 5])).volume).toEqual(volume);
  });

  test('but a surer name for the close wins', () => {
    expect(read(cleanUnder('date,LTP,CLOSEP', [0, 1, 4])).close).toEqual(close);
    expect(read(cleanUnder('date,EQ_LAST_DEAL_PRICE,EQ_CLOSING_PRICE', [0, 1, 4])).close).toEqual(close);
  });

  test('and a rising count is no close', () => {
    expect(refusal(cleanUnder('date,slot,rate', [0, (_, at) => 900 + at, 4]))).toMatchObject({ field: 'close' });
  });
});

describe('a rising volume of the size of epoch milliseconds', () => {
  const second = (_, at) => 1_738_540_800 + at;
  const rising = (_, at) => 2e12 + 1000 * at + 1;

  test('is not taken for the time', () => {
    const expected = { time: close.map((_, at) => second(_, at) * 1000), close };
    expect(read(cleanUnder('', [second, 1, 2, 3, 4, rising]))).toEqual({
      ...clean,
      ...expected,
      volume: close.map(rising),
    });
    expect(read(cleanUnder('', [second, 4, rising]), { columns: { close: 2 } })).toEqual(expected);
    expect(read(cleanUnder('', [1, 2, 3, 4, rising])).time).toBeUndefined();
    const day = (_, at) => time[at] / 1000;
    expect(read(cleanUnder('', [day, 4, 5, rising]), { columns: { close: 2 } })).toEqual({ time, close });
  });
});

describe.each([4, 150])('a contract that changes after %i rows', (length) => {
  const days = Array.from({ length: 3 * length }, (_, day) => day);
  const fileOf = (codeOf, dayOf = (day) => day) =>
    table([
      ['time', 'tradingsymbol', 'close'],
      ...days.map((day) => [1_738_540_800 + 86_400 * dayOf(day), codeOf(day), day]),
    ]);
  const contractOf = (day) => ['H', 'M', 'U'][Math.floor(day / length)];

  test('is one series while the times run on', () => {
    expect(read(fileOf(contractOf)).close).toEqual(days);
    const { feed, bars } = feedOf();
    feed.push(fileOf(contractOf));
    expect(bars.map((bar) => bar.close)).toEqual(days);
    expect([...readSymbols(fileOf(contractOf)).keys()]).toEqual(['H', 'M', 'U']);
  });

  test('is several symbols if the times start again or a code comes back', () => {
    expect(refusal(fileOf(contractOf, (day) => day % (2 * length)))).toMatchObject({
      option: 'symbol',
      choices: ['H', 'M', 'U'],
    });
    expect(refusal(fileOf((day) => contractOf(day % (2 * length))))).toMatchObject({
      option: 'symbol',
      choices: ['H', 'M'],
    });
  });
});

test('an open that repeats the close before it gives way to the first trade', () => {
  const days = [1, 2, 3, 4, 5, 6];
  const rows = days.map((day) => [
    `2025-02-0${day}`,
    10 * day - 1,
    10 * day + 1,
    10 * day - 2,
    10 * day,
    10 * day - 10,
  ]);
  const { bars, remarks } = readWithRemarks(table([['date', 'first', 'high', 'low', 'close', 'open'], ...rows]));
  expect(bars.open).toEqual([9, 19, 29, 39, 49, 59]);
  expect(remarks).toMatchObject([{ code: 'inferred-columns' }]);
});

test.each([
  ['{"code":-7,"msg":"No such pair"}', 'No such pair'],
  ['{"retCode":0,"retMsg":"OK","result":{"list":[]},"time":1738540800000}', 'only a reply'],
  [`version https://git-lfs.github.com/spec/v1\noid sha256:${'ab'.repeat(32)}\nsize 1234\n`, 'Git LFS'],
])('what a failed download leaves is no price: %#', (file, words) => {
  expect(refusal(file)).toMatchObject({ code: 'no-bars', message: expect.stringContaining(words) });
});

test('a value beside a status is still read', () => {
  expect(read('{"time":1738540800,"value":5,"status":"ok"}').close).toEqual([5]);
});
