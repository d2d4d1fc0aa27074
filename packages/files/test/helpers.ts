import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readBars } from '@windrow/ohlcv';
import { peer } from '@windrow/testkit/peer';
import { onTestFinished } from 'vitest';

/** A file that fixtures/make.py wrote with openpyxl, pyarrow or Python's zipfile. */
export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** The text of the bars that all the fixtures hold. */
export const CSV = fixture('prices.csv');
export const BARS = readBars(CSV);

/** DuckDB, the independent reader and writer of Parquet, with a folder that lasts for one test. */
export async function duckdb() {
  const { DuckDBInstance } = await peer('@duckdb/node-api');
  const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false', threads: '1' });
  const connection = await instance.connect();
  const folder = mkdtempSync(join(tmpdir(), 'windrow-'));
  onTestFinished(() => {
    instance.closeSync();
    rmSync(folder, { recursive: true });
  });
  const path = join(folder, 'table.parquet');
  const query = async (sql) => (await connection.runAndReadAll(sql)).getRowsJS();
  const parquetOf = async (select, options = '') => {
    await query(`COPY (${select}) TO '${path}' (FORMAT parquet ${options})`);
    return readFileSync(path);
  };
  return { path, query, parquetOf };
}

/** The rows of prices.csv in SQL. */
export const PRICES = `(VALUES ${String(CSV)
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => `(TIMESTAMP ${line.replace(/^[^,]+/, "'$&'").replace(/,$/, ',NULL')})`)}) AS prices(t, o, h, l, c, v)`;
