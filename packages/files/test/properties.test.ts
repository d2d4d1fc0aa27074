import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { loadBars } from '@windrow/files';
import { PriceFileError } from '@windrow/ohlcv';
import { seededRandom } from '@windrow/testkit/random';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BARS, CSV, duckdb, fixture, PRICES } from './helpers.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 40);
const random = seededRandom(15);
const below = (limit) => Math.floor(random() * limit);
const pick = (items) => items[below(items.length)];

/** Cuts off, deletes, inserts or overwrites a few bytes after the signature. High bits make counts huge. */
function mutate(bytes) {
  const at = 4 + below(bytes.length - 4);
  const junk = Buffer.from(Array.from({ length: 1 + below(5) }, () => pick([below(256), 0xff, 0xfe, 0x39, 0])));
  const [before, after] = [bytes.subarray(0, at), bytes.subarray(at)];
  const overwritten = [before, junk, after.subarray(junk.length)];
  return Buffer.concat(
    pick([[before], [before, after.subarray(1)], [before, junk, after], overwritten, overwritten, overwritten]),
  );
}

/** The bars of each mutant that gives any. The others must give the reader's own error. */
async function survivors(mutant) {
  const all = [];
  for (let round = 0; round < ROUNDS; round++) {
    await loadBars(mutant()).then(
      (bars) => all.push(bars),
      (error) => expect(error).toBeInstanceOf(PriceFileError),
    );
  }
  return all;
}

test.each([
  ['gzip', gzipSync(CSV)],
  ['zip', Buffer.from(zipSync({ 'a.csv': CSV }))],
  ['Zip64', fixture('zip64.zip')],
  ['xlsx', fixture('titled.xlsx')],
])('a mutated %s file gives the same bars or an error', async (_, file) => {
  for (const bars of await survivors(() => mutate(file))) expect(bars).toEqual(BARS);
});

test('a sound archive with a mutated sheet gives bars or an error', async () => {
  const files = unzipSync(fixture('1904.xlsx'));
  const name = 'xl/worksheets/sheet1.xml';
  for (const bars of await survivors(() => zipSync({ ...files, [name]: mutate(files[name]) }, { level: 0 }))) {
    expect(bars.close.length).toBeGreaterThan(35);
  }
});

// Most Parquet files have no checksums, so a changed price cannot be noticed. A lost row always is.
test('a mutated Parquet file gives all its rows or an error', async () => {
  const { parquetOf } = await duckdb();
  const files = [fixture('checksums.parquet'), fixture('int96.parquet')];
  for (const codec of ['uncompressed', 'gzip', 'brotli', 'lz4', 'snappy, PARQUET_VERSION V2']) {
    files.push(
      await parquetOf(`SELECT t AS time, c::DOUBLE AS close, v AS volume FROM ${PRICES}`, `, COMPRESSION ${codec}`),
    );
  }
  for (const file of files) for (const bars of await survivors(() => mutate(file))) expect(bars.close).toHaveLength(40);
});

test('text loads no library, and each format loads only its own', () => {
  // This runs the built package, as CommonJS. The hook prints every module that is imported.
  const hook = `import { writeSync } from 'node:fs';
    export const resolve = (name, context, next) => (writeSync(1, name + '\\n'), next(name, context));`;
  const script = `require('node:module').register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    const { readFileSync, writeSync } = require('node:fs');
    (async () => {
      for (const name of ['prices.csv', 'int96.parquet', 'zip64.zip', 'titled.xlsx']) {
        await require('@windrow/files').loadBars(readFileSync('test/fixtures/' + name));
        writeSync(1, '===');
      }
      writeSync(1, Object.keys(require.cache).join('\\n'));
    })();`;
  const steps = String(execFileSync(process.execPath, ['-e', script], { cwd: new URL('..', import.meta.url) })).split(
    '===',
  );
  const libraries = steps.map((step) => [...new Set(step.match(/fflate|hyparquet[\w-]*|read-excel-file/g))].sort());
  expect(libraries).toEqual([[], ['hyparquet'], ['fflate'], ['fflate', 'read-excel-file'], []]);
});
