import { readdirSync, readFileSync } from 'node:fs';
import { createBarFeed, createBarReader, PriceFileError, readBars } from '@windrow/ohlcv';

const filesIn = (folder) => readdirSync(new URL(folder, import.meta.url)).filter((name) => name.includes('.'));

export const layoutNames = filesIn('layouts');
export const hardLayoutNames = filesIn('layouts/hard').filter((name) => name !== 'expected.json');

export const layout = (name) => readFileSync(new URL(`layouts/${name}`, import.meta.url));

export const hardLayout = (name) => readFileSync(new URL(`layouts/hard/${name}`, import.meta.url));

export const plain = (bars) => Object.fromEntries(Object.entries(bars).map(([field, values]) => [field, [...values]]));

export const cleanRows = String(layout('clean.csv'))
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(','));

/** The reference bars, read with nothing but the language's own Date.parse and Number. */
export const clean = Object.fromEntries(
  ['time', 'open', 'high', 'low', 'close', 'volume'].map((field, at) => [
    field,
    cleanRows.map((cells) => (at === 0 ? Date.parse(cells[0]) : Number(cells[at]))),
  ]),
);

export function readInChunks(bytes, size, options = {}) {
  const reader = createBarReader(options);
  for (let at = 0; at < bytes.length; at += size) reader.push(bytes.subarray(at, at + size));
  return reader.end();
}

export function feedOf(options = {}) {
  const bars = [];
  return { bars, feed: createBarFeed((bar, revises) => bars.push({ ...bar, revises }), options) };
}

export function refusal(file, options = {}) {
  try {
    return { unexpectedly: plain(readBars(file, options)) };
  } catch (error) {
    if (error instanceof PriceFileError) return error;
    throw error;
  }
}

/** The bars of a file as plain arrays, and the remarks on it. */
export function readWithRemarks(file, options = {}) {
  const remarks = [];
  return { bars: plain(readBars(file, { ...options, onRemark: (remark) => remarks.push(remark) })), remarks };
}

export const table = (rows, separator = ',') => `${rows.map((cells) => cells.join(separator)).join('\n')}\n`;

/** The reference rows under some headings. Each column is a position in those rows, or a function of a row. */
export const cleanUnder = (headings, columns = [0, 1, 2, 3, 4, 5], rows = cleanRows) =>
  table([
    ...(headings ? [headings.split(',')] : []),
    ...rows.map((cells, at) => columns.map((column) => (column.call ? column(cells, at) : cells[column]))),
  ]);
