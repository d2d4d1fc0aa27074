import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CSV, duckdb, fixture } from '../../files/test/helpers.ts';
import { columnsOf, FOUR_DAYS, scratch, windrow } from './helpers.ts';

test.each([
  ['gzip', gzipSync(CSV)],
  ['zip', fixture('zip64.zip')],
  ['xlsx', fixture('titled.xlsx')],
  ['Parquet', fixture('checksums.parquet')],
])('%s is told by its content, and gives the rows of the same bars as text', async (_, bytes) => {
  const expected = await windrow('sma:2', CSV);
  const file = scratch()('prices.txt', bytes);
  expect(await windrow([file, 'sma:2'])).toEqual(expected);
  expect(await windrow('sma:2', bytes)).toEqual(expected);
  expect(await windrow([file, 'sma:2', '--follow'])).toEqual(expected);
});

test('a spec reads another column of a packed file', async () => {
  expect(columnsOf((await windrow('a=sma:2,source=Index', gzipSync(FOUR_DAYS))).out).a).toEqual([
    '',
    '95',
    '92.5',
    '85',
  ]);
});

test('a cut archive is an error, and writes no rows', async () => {
  expect(await windrow('sma:2', gzipSync(CSV).subarray(0, -6))).toMatchObject({ code: 1, out: '' });
});

test('a workbook of several sheets names --sheet, which settles it', async () => {
  const workbook = fixture('sheets.xlsx');
  for (const args of ['-', '--sheet Other']) {
    expect((await windrow(args, workbook)).err).toContain('Use --sheet with one of: Notes, "BRK.B", Ticks.');
  }
  expect(await windrow('--sheet BRK.B', workbook)).toEqual(await windrow('-', CSV));
});

test('DuckDB reads --output *.parquet, with null for no value', async () => {
  const { path, query } = await duckdb();
  await windrow(['sma:3', '--to', '2025-02-05', '-o', path], FOUR_DAYS);
  expect(readFileSync(path, 'latin1')).toMatch(/^PAR1/);
  expect(await query(`SELECT time, close, sma_3 FROM '${path}' OFFSET 1`)).toEqual([
    [new Date('2025-02-04'), 12, null],
    [new Date('2025-02-05'), 11, 11],
  ]);
});

test('Parquet is kept off a terminal', async () => {
  expect(await windrow('-f parquet', FOUR_DAYS, { columns: 80 })).toMatchObject({ code: 2, out: '' });
});

test("the reader's remarks go to standard error, unless --quiet", async () => {
  const input = FOUR_DAYS.replace('2025-02-05', 'Market closed,,\n2025-02-05');
  for (const mode of ['-', '--follow']) {
    expect(await windrow([mode], input)).toMatchObject({ code: 0, err: expect.stringContaining('Line 4') });
    expect((await windrow([mode, '-q'], input)).err).toBe('');
  }
});
