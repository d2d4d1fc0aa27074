import { readFileSync } from 'node:fs';
import { readBars, resample } from '@windrow/ohlcv';
import { describe, expect, test } from 'vitest';
import { hardLayout, plain, readInChunks, refusal } from './helpers.ts';

// Invented bars in layouts that public files have. expected.json gives each file's rows, for arguments of the command.
const cases = JSON.parse(readFileSync(new URL('layouts/hard/expected.json', import.meta.url), 'utf8'));
const FIELDS = ['time', 'open', 'high', 'low', 'close', 'volume'];

function optionsOf([flag, value]) {
  if (flag === '--column')
    return { columns: value.includes('=') ? Object.fromEntries([value.split('=')]) : { close: value } };
  return { '--encoding': { encoding: value }, '--date-format': { dateFormat: value }, '--trades': { trades: true } }[
    flag
  ];
}

describe.each(cases.filter(({ rows }) => rows))('$file $args', ({ file, args, rows }) => {
  const options = optionsOf(args);

  test('gives its rows', () => {
    const read = readBars(hardLayout(file), options);
    const bars = plain(options?.trades ? resample(read, args[2], options) : read);
    for (const [at, field] of FIELDS.entries()) {
      if (rows[0][at] !== null)
        expect(bars[field], field).toEqual(rows.map((row) => (at ? row[at] : Date.parse(row[at]))));
    }
  });

  test('gives the same byte by byte', () => {
    expect(readInChunks(hardLayout(file), 1, options)).toEqual(readBars(hardLayout(file), options));
  });
});

test('the files that need an option name it', () => {
  expect(refusal(hardLayout('finam-headerless.csv'))).toMatchObject({ option: 'dateFormat' });
  expect(refusal(hardLayout('index-name-blocks.csv'))).toMatchObject({
    option: 'symbol',
    choices: ['ALPHA 50', 'BETA 100'],
  });
});
