import { createSymbolReader, readBars, readSymbols } from '@windrow/ohlcv';
import { describe, expect, test } from 'vitest';
import { clean, cleanUnder, feedOf, plain, readWithRemarks, refusal, table } from './helpers.ts';

// Longer than the rows from which the layout is found, so that the quick path and late symbols are tested too.
const DAYS = Array.from({ length: 150 }, (_, day) => day);
const SYMBOLS = ['MA', 'LOW', 'AAPL', 'MSFT', 'BRK.B'];
const timeOf = (day) => Date.UTC(2024, 0, 1 + day);
const dateOf = (day) => new Date(timeOf(day)).toISOString().slice(0, 10);
const closeOf = (symbol, day) => 10 * 3 ** SYMBOLS.indexOf(symbol) + (day % 7) + 0.5;
const barsOf = (symbol) => ({ time: DAYS.map(timeOf), close: DAYS.map((day) => closeOf(symbol, day)) });
const expected = SYMBOLS.map((symbol) => [symbol, barsOf(symbol)]);
const entries = (bySymbol) => [...bySymbol].map(([symbol, bars]) => [symbol, plain(bars)]);

const rowOf = (symbol, day) => [dateOf(day), symbol, closeOf(symbol, day)];
const blocks = (days) => SYMBOLS.flatMap((symbol) => days.map((day) => rowOf(symbol, day)));
const inTurn = DAYS.flatMap((day) => SYMBOLS.map((symbol) => rowOf(symbol, day)));
const wide = DAYS.map((day) => [dateOf(day), ...SYMBOLS.map((symbol) => closeOf(symbol, day))]);
const objects = (symbol) => DAYS.map((day) => ({ date: dateOf(day), close: closeOf(symbol, day) }));
const keyed = (wrap) => JSON.stringify(Object.fromEntries(SYMBOLS.map((symbol) => [symbol, wrap(objects(symbol))])));
const wrappers = SYMBOLS.map((symbol) => ({ symbol, price: 1, bars: objects(symbol) }));

describe.each(
  Object.entries({
    'in blocks': table([['date', 'ticker', 'close'], ...blocks(DAYS)]),
    'in blocks, newest first': table([['date', 'ticker', 'close'], ...blocks(DAYS.toReversed())]),
    'in turn': table([['date', 'ticker', 'close'], ...inTurn]),
    'named on the first row only': table([
      ['date', 'ticker', 'close'],
      ...blocks(DAYS).map(([date, symbol, close]) => [date, date === dateOf(0) ? symbol : '', close]),
    ]),
    'in blocks under an unknown heading': table([['date', 'Papier', 'close'], ...blocks(DAYS)]),
    'in turn under an unknown heading': table([['date', 'Papier', 'close'], ...inTurn]),
    'without headings': table(inTurn.map(([date, symbol, close]) => [symbol, date, close])),
    'a column each': table([['Date', ...SYMBOLS], ...wide]),
    'before the field': table([['Date', ...SYMBOLS.map((symbol) => `${symbol}.Close`)], ...wide]),
    'after the field': table([['Date', ...SYMBOLS.map((symbol) => `Close_${symbol}`)], ...wide]),
    'in a row of their own': table([['Price', ...SYMBOLS.map(() => 'Close')], ['Ticker', ...SYMBOLS], ...wide]),
    'as JSON keys': keyed((rows) => rows),
    'as outer JSON keys': keyed((rows) => ({ values: rows, dividends: [{ date: dateOf(0), amount: 1 }] })),
    'in a list of wrappers': JSON.stringify(wrappers),
    'in a wrapped list of wrappers': JSON.stringify({ data: wrappers }),
  }),
)('symbols %s', (_, text) => {
  test('are all read in one pass', () => {
    expect(entries(readSymbols(text))).toEqual(expected);
    const reader = createSymbolReader();
    for (let at = 0; at < text.length; at += 999) reader.push(text.slice(at, at + 999));
    expect(entries(reader.end())).toEqual(expected);
    expect(reader.count).toBe(750);
  });

  test('can be chosen', () => {
    expect(plain(readBars(text, { symbol: 'msft' }))).toEqual(barsOf('MSFT'));
    expect(plain(readBars(text, { symbol: 'MA' }))).toEqual(barsOf('MA'));
  });
});

test.each(['ticker', 'Papier'])('the choices under the heading %s are all the symbols of the file', (heading) => {
  const text = table([['date', heading, 'close'], ...blocks(DAYS)]);
  expect(refusal(text)).toMatchObject({ option: 'symbol', line: 152, choices: SYMBOLS });
  expect(refusal(text, { symbol: 'X' })).toMatchObject({ code: 'no-bars', choices: SYMBOLS });
});

test('a list that cannot be complete says so', () => {
  const text = 'date,ticker,close\n2025-02-03,A,1\n2025-02-03,B,2\n';
  expect(() => feedOf().feed.push(text)).toThrow('among them "A", "B"');
  expect(refusal(`${text}2025-02-04,A,x\n2025-02-04,C,1`).message).toContain('among them "A", "B"');
});

test('a file of one symbol has it under its name, if it gives one', () => {
  expect(entries(readSymbols(cleanUnder('date,open,high,low,close,volume')))).toEqual([['', clean]]);
  expect(entries(readSymbols(cleanUnder('', [() => 'ACME', 0, 1, 2, 3, 4, 5])))).toEqual([['ACME', clean]]);
  expect([...readSymbols(JSON.stringify(wrappers[2])).keys()]).toEqual(['AAPL']);
  expect([...readSymbols(JSON.stringify({ data: objects('MA') })).keys()]).toEqual(['']);
  expect(plain(readBars(JSON.stringify(wrappers[2]), { symbol: 'Apple' }))).toEqual(barsOf('AAPL'));
  expect(entries(readSymbols(cleanUnder('q,w,e,r,z,y')))).toEqual([['', clean]]);
});

test('series that run side by side are no bar', () => {
  const text = table([
    ['date', 'AA', 'BB', 'CC', 'DD'],
    ...DAYS.map((day) => [dateOf(day), 100 + day, 101 + day, 102 + day, 103 + day]),
  ]);
  expect([...readSymbols(text).keys()]).toEqual(['AA', 'BB', 'CC', 'DD']);
  expect(Object.keys(readBars(text, { columns: { close: 'CC' } }))).toEqual(['time', 'close']);
});

test('a ticker may look like a field, but a change is no symbol', () => {
  expect([...readSymbols('Date,AAPL,C\n2025-02-03,228,80').keys()]).toEqual(['AAPL', 'C']);
  expect(() => readSymbols('Date,Gold,Change\n2025-02-03,2800,5')).toThrow('which column is the close');
});

test('headings may be numbered tickers', () => {
  const text = 'Date,7203,6758\n2025-02-03,2900,3400\n2025-02-04,2910,3390';
  expect([...readSymbols(text).keys()]).toEqual(['7203', '6758']);
  expect(refusal(text)).toMatchObject({ field: 'close', choices: ['7203', '6758'] });
  for (const options of [{ symbol: '6758' }, { columns: { close: '6758' } }, { columns: { close: 6758 } }]) {
    expect([...readBars(text, options).close]).toEqual([3400, 3390]);
  }
});

test('a column of words that changes while the times go on is no symbol', () => {
  const rows = DAYS.map((day) => [dateOf(day), day < 130 ? 'archive' : 'live', closeOf('MA', day)]);
  expect(readWithRemarks(table([['date', 'source', 'close'], ...rows]))).toEqual({ bars: barsOf('MA'), remarks: [] });
  const sides = 'time,side,price\n1738540800,buy,1\n1738540800,sell,2\n1738540801,buy,3\n1738540801,sell,4';
  expect(refusal(sides)).toMatchObject({ option: 'repeats' });
});

test('a fault in one symbol names it', () => {
  expect(() => readSymbols('date,ticker,close\n2025-02-03,A,1\n2025-02-03,B,2\n2025-02-03,B,3')).toThrow(
    'of "B" is repeated',
  );
});
