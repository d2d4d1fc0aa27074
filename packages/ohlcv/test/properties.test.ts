import { PriceFileError, readBars, readSymbols } from '@windrow/ohlcv';
import { seededRandom } from '@windrow/testkit/random';
import { expect, test } from 'vitest';
import { parseDate } from '../src/cells/parse-date.ts';
import { parseNumber } from '../src/cells/parse-number.ts';
import { scanNumber } from '../src/cells/quick-number.ts';
import { quickDate } from '../src/cells/quick-time.ts';
import { hardLayout, hardLayoutNames, layout, layoutNames, plain, readInChunks } from './helpers.ts';

const random = seededRandom(7);
const below = (limit) => Math.floor(random() * limit);
const pick = (items) => items[below(items.length)];

/** Deletes, inserts, replaces, repeats or cuts off, at or after `from`. */
function mutate(text, from = 0) {
  const at = from + below(text.length - from);
  const junk = pick([...'",;\t\n\r .-+:/0159eTZ$#[]{}\\\0\xff', 'null', '""']);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  return pick([
    before + after.slice(1 + below(3)),
    before + junk + after,
    before + junk + after.slice(1),
    before + after.slice(0, 60) + after,
    before,
  ]);
}

function outcome(read) {
  try {
    return plain(read());
  } catch (error) {
    if (error instanceof PriceFileError) return error.message;
    throw error;
  }
}

test.each(layoutNames)('a mutated %s gives sound bars or a PriceFileError', (name) => {
  for (let round = 0; round < 25; round++) {
    let text = layout(name).toString('latin1');
    if (round % 2 && !name.endsWith('json')) text = text.slice(0, 300);
    for (let left = 1 + below(3); left > 0; left--) text = mutate(text);
    const bars = outcome(() => readInChunks(Buffer.from(text, 'latin1'), 1 + below(500)));
    if (typeof bars === 'string') continue;
    expect(Object.values(bars).every((values) => values.length === bars.close.length)).toBe(true);
    expect(bars.time?.every((time, at) => (at ? time > bars.time[at - 1] : Number.isFinite(time))) ?? true).toBe(true);
  }
});

test.each(hardLayoutNames)('a mutated %s gives sound symbols or a PriceFileError', (name) => {
  for (let round = 0; round < 12; round++) {
    let text = hardLayout(name).toString('latin1');
    for (let left = 1 + below(3); left > 0; left--) text = mutate(text);
    const options = pick([{}, { inputZone: 'Europe/Berlin' }, { columns: { close: 5 } }, { dateFormat: 'ymd' }]);
    try {
      for (const { time = [], close } of readSymbols(Buffer.from(text, 'latin1'), options).values()) {
        expect(close.length).toBeGreaterThan(0);
        expect(time.every((value, at) => (at ? value > time[at - 1] : Number.isFinite(value)))).toBe(true);
      }
    } catch (error) {
      if (!(error instanceof PriceFileError)) throw error;
    }
  }
});

test('lines read in place give what the CSV parser gives', () => {
  const rows = Array.from({ length: 126 }, (_, day) => `${new Date(day * 864e5).toISOString()},"${day}.5",x,${day}\n`);
  const text = `time,close,note,volume\n${rows.join('')}`;
  for (let round = 0; round < 60; round++) {
    const mutated = mutate(text, text.length - 120);
    // Only a line that arrives in one piece is read in place.
    expect(outcome(() => readBars(mutated))).toEqual(outcome(() => readInChunks(Buffer.from(mutated), 7)));
  }
});

test('numbers agree with Number, and times with Date', () => {
  const time = Array.from({ length: 20_000 }, (_, at) => Date.UTC(1890, 0) + at * 4e8 + below(4e8));
  const cells = time.map(() => ((random() - 0.2) * 10 ** below(12)).toFixed(below(12)));
  const bars = readBars(time.map((value, at) => `${new Date(value).toISOString()},${cells[at]}`).join('\n'));
  expect(plain(bars)).toEqual({ time, close: cells.map(Number) });
});

function scanned(text) {
  const value = new Float64Array(1);
  return scanNumber(Buffer.from(`${text},`, 'latin1'), 0, 46, value, 0) === text.length ? value[0] : undefined;
}

test('numbers of more digits than a double holds have the bits that Number gives', () => {
  const digits = (count) => Array.from({ length: count }, () => below(10)).join('');
  const texts = Array.from({ length: 10_000 }, () => [
    String(Math.fround(random() * 1000)),
    `${digits(1 + below(8))}.${digits(12 + below(6))}`,
    digits(16 + below(6)),
  ]).flat();
  expect(texts.filter((text) => scanned(text) !== Number(text))).toEqual([]);
  // Halfway between two doubles, and a hair to either side.
  const ties = ['4503599627370497.5', '4503599627370498.5', '4503599627370497.5000001', '4503599627370498.4999999'];
  expect([...readBars(`close\n0.5\n${ties.join('\n')}`).close.slice(1)]).toEqual(ties.map(Number));
});

test('whatever a quick path accepts, the general one reads alike', () => {
  const dates = [
    '2024-02-29',
    '20240229',
    '2024-02-29 093015',
    '2025.12.31 23:59',
    '2025-02-03T09:30:15.250Z',
    '2025-02-03 09:30:15-05:30',
    '11/12/2025 10:00',
  ];
  for (let round = 0; round < 10_000; round++) {
    const [date, number, order] = [mutate(pick(dates)), mutate('-1234.5678'), pick(['dmy', 'mdy', undefined])];
    const time = quickDate(Buffer.from(date, 'latin1'), 0, date.length, order);
    if (!Number.isNaN(time)) expect(parseDate(date, order ?? 'ymd'), date).toBe(time);
    const value = scanned(number);
    if (value !== undefined) expect(parseNumber(number, '.'), number).toBe(value);
  }
});
