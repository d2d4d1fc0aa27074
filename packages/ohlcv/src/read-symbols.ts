import type { Bars } from './bars.ts';
import type { Chunk } from './chunk.ts';
import { createSymbolReader } from './create-symbol-reader.ts';
import type { ReadOptions } from './read-options.ts';

/**
 * Reads every symbol of a price file in one pass, whether they stand in a column, side by side or as keys of JSON.
 * A file that names no symbol gives one entry, under `''`.
 *
 * @example readSymbols('date,ticker,close\n2025-02-03,A,10\n2025-02-03,B,20').get('B')?.close; // Float64Array [20]
 */
export function readSymbols(file: Chunk, options: ReadOptions = {}): Map<string, Bars> {
  const reader = createSymbolReader(options);
  reader.push(file);
  return reader.end();
}
