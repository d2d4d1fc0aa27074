import { writeFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { loadBars, loadSymbols, writeParquet } from '@windrow/files';
import { readBars } from '@windrow/ohlcv';
import { describe, expect, test } from 'vitest';
import { BARS, CSV, duckdb, fixture, PRICES } from './helpers.ts';

const select = (time = 't', type = 'DOUBLE') =>
  `SELECT ${time} AS time, o::${type} AS open, h::${type} AS high, l::${type} AS low, c::${type} AS close, v AS volume FROM ${PRICES}`;

describe('reading what DuckDB writes', () => {
  test('every codec, in both versions', async () => {
    const { parquetOf } = await duckdb();
    for (const codec of ['uncompressed', 'snappy', 'gzip', 'zstd', 'brotli', 'lz4']) {
      for (const version of ['V1', 'V2']) {
        const file = await parquetOf(select(), `, COMPRESSION ${codec}, PARQUET_VERSION ${version}`);
        expect(await loadBars(file), `${codec} ${version}`).toEqual(BARS);
      }
    }
  });

  test('every type of time and of price', async () => {
    const { parquetOf } = await duckdb();
    const times = [
      't::TIMESTAMP_MS',
      't::TIMESTAMP_NS',
      't::VARCHAR',
      'epoch_ms(t)',
      'epoch_ns(t)',
      't::DATE AS date, t::TIME',
    ];
    for (const time of times) expect(await loadBars(await parquetOf(select(time))), time).toEqual(BARS);
    for (const type of ['FLOAT', 'DECIMAL(9,2)', 'DECIMAL(18,4)', 'DECIMAL(30,6)', 'VARCHAR']) {
      expect(await loadBars(await parquetOf(select('t', type))), type).toEqual(BARS);
    }
  });

  test('inputZone shifts a time without a zone, and neither an instant nor a date', async () => {
    const { parquetOf } = await duckdb();
    const options = { inputZone: 'Europe/Berlin' };
    expect(await loadBars(await parquetOf(select()), options)).toEqual(readBars(CSV, options));
    expect(await loadBars(await parquetOf(select("(t || '+00')::TIMESTAMPTZ")), options)).toEqual(BARS);
    const { time } = await loadBars(await parquetOf("SELECT DATE '1970-01-05' AS date, 2 AS close"), options);
    expect(time).toEqual(Float64Array.of(4 * 86_400_000));
  });

  test('many symbols over several row groups, newest first, beside columns that are no numbers', async () => {
    const { parquetOf } = await duckdb();
    const rows = `SELECT [k] AS list, 'S' || k % 2 AS ticker, DATE '2025-01-01' - (k // 2)::INT AS date, { a: k } AS more,
      true AS flag, INTERVAL 1 DAY AS span, CASE k WHEN 0 THEN 'NaN'::DOUBLE WHEN 2 THEN NULL ELSE k % 50 END AS close
      FROM range(5000) AS numbers(k)`;
    const symbols = await loadSymbols(await parquetOf(rows, ', ROW_GROUP_SIZE 2048'));
    expect([...symbols.keys()]).toEqual(['S0', 'S1']);
    expect(Array.from(symbols.get('S0').close.slice(-3))).toEqual([4, NaN, NaN]);
    expect(Array.from(symbols.get('S1').close)).toEqual(Array.from({ length: 2500 }, (_, k) => (4999 - 2 * k) % 50));
  });

  test('a few bytes that stand for many rows meet the limit, and no rows are no bars', async () => {
    const { parquetOf } = await duckdb();
    const flood = await parquetOf('SELECT 1.5::DOUBLE AS close FROM range(200000)');
    await expect(loadBars(flood, { maxBytes: 1e6 })).rejects.toMatchObject({ code: 'limit', option: 'maxBytes' });
    await expect(loadBars(await parquetOf(`${select()} LIMIT 0`))).rejects.toMatchObject({ code: 'no-bars' });
  });
});

test.each(['checksums', 'int96', 'unnamed-index'])('reading what pyarrow writes: %s', async (name) => {
  expect(await loadBars(fixture(`${name}.parquet`))).toEqual(BARS);
});

describe('writing, as DuckDB reads it', () => {
  test('text, times and doubles, with null for no value', async () => {
    const { path, query } = await duckdb();
    const page = (symbol, time, rsi) => ({ symbol: [symbol], time: Float64Array.of(time), rsi: Float64Array.of(rsi) });
    await writeFile(
      path,
      writeParquet([page('Ä', 1741014000001, 0.1), page('7203', -5, NaN), page('', NaN, Infinity)]),
    );
    expect(await query(`SELECT symbol, epoch_ms(time), rsi, rsi > 70 FROM '${path}'`)).toEqual([
      ['Ä', 1741014000001n, 0.1, false],
      ['7203', -5n, null, null],
      ['', null, null, null],
    ]);
    const types = (await query(`DESCRIBE '${path}'`)).map(([, type]) => type);
    expect(types).toEqual(['VARCHAR', 'TIMESTAMP WITH TIME ZONE', 'DOUBLE']);
  });

  test('no rows, and more than one row group', async () => {
    const { path, query } = await duckdb();
    for (const length of [0, 100_001]) {
      await writeFile(path, writeParquet({ k: Float64Array.from({ length }, (_, k) => k) }));
      expect(await query(`SELECT count(*), sum(k) FROM '${path}'`)).toEqual([
        [BigInt(length), length ? 5_000_050_000 : null],
      ]);
    }
  });

  test('bars come back the same', async () => {
    expect(await loadBars(writeParquet(BARS))).toEqual(BARS);
  });

  test.each([
    [[], 'there are no columns'],
    [{ a: new Float64Array(1), b: new Float64Array(2) }, 'b must be on every page, and as long'],
    [{ a: [1] }, 'a must be a Float64Array'],
  ])('%j is refused', async (pages, message) => {
    await expect(buffer(writeParquet(pages))).rejects.toThrow(message);
  });
});

test('a run of no values, after which the library would read a run of a billion, is damage', async () => {
  // DuckDB wrote this file, and the property test changed a few of its bytes.
  await expect(loadBars(fixture('empty-run.parquet'))).rejects.toMatchObject({ code: 'damaged' });
});
