import { createBarReader, readBars, readSymbols } from '@windrow/ohlcv';
import { expect, test } from 'vitest';
import { clean, cleanRows, plain, refusal } from './helpers.ts';

test('rows of cells go through the rules for text', () => {
  const rows = cleanRows.map(([date, ...values]) => [new Date(date), ...values.map(Number)]).reverse();
  const header = ['Datum', 'Eröffnung', 'Hoch', 'Tief', 'Schluss', 'Volumen'];
  expect(plain(readBars({ rows: [['Kurse'], [], header, ...rows, [null], ['Total', null, 5]] }))).toEqual(clean);
});

test('a sheet holds a time of day as a time in 1899', () => {
  const rows = [
    ['Date', 'Time', 'Close'],
    [new Date('2025-02-03'), new Date('1899-12-30T09:30Z'), 1],
  ];
  expect([...readBars({ rows }, { inputZone: 'Asia/Tokyo' }).time]).toEqual([Date.UTC(2025, 1, 3, 0, 30)]);
});

// Longer than the rows from which the layout is found, so that the rest take the quick path.
const time = Array.from({ length: 300 }, (_, hour) => Date.UTC(2025, 1, 3, hour));
const close = time.map((_, at) => (at % 50 === 7 ? null : at + 0.5));
const expected = { time, close: close.map((value) => value ?? NaN), volume: time.map((_, at) => at) };

test.each([
  ['instants', { values: Float64Array.from(time), time: 'instant' }, 0],
  ['local times', { values: time.map((value) => new Date(value)), time: 'local' }, 9],
  ['epoch nanoseconds', { values: time.map((value) => BigInt(value) * 1_000_000n) }, 0],
  ['text', { values: time.map((value) => new Date(value).toISOString().slice(0, 16)) }, 9],
])('columns with %s, in stretches', (_, times, hoursAhead) => {
  const volume = BigInt64Array.from(expected.volume, BigInt);
  const columns = [
    { name: 'ts', ...times },
    { name: 'Close', values: close },
    { name: 'Volume', values: volume },
  ];
  const reader = createBarReader({ inputZone: 'Asia/Tokyo' });
  for (const from of [0, 100, 200]) {
    reader.push({ columns: columns.map((column) => ({ ...column, values: column.values.slice(from, from + 100) })) });
  }
  expect(plain(reader.end())).toEqual({ ...expected, time: time.map((value) => value - hoursAhead * 3_600_000) });
});

test('columns of several symbols', () => {
  const columns = [
    { name: 'time', values: time, time: 'instant' },
    { name: 'symbol', values: time.map((_, at) => (at < 200 ? 'AB'[at % 2] : 'C')) },
    { name: 'close', values: expected.volume },
  ];
  const closes = [...readSymbols({ columns })].map(([symbol, bars]) => [symbol, bars.close.length, bars.close[99]]);
  expect(closes).toEqual([
    ['A', 100, 198],
    ['B', 100, 199],
    ['C', 100, 299],
  ]);
});

test('a bad cell is reported with its row, and a table is not mixed with text', () => {
  const columns = [
    { name: 'time', values: time, time: 'instant' },
    { name: 'close', values: close.with(250, Infinity) },
  ];
  expect(refusal({ columns })).toMatchObject({ code: 'bad-cell', line: 251, column: 2 });
  const reader = createBarReader();
  reader.push('close\n');
  expect(() => reader.push({ rows: [[1]] })).toThrow(TypeError);
});
