import type { Bars } from './bars.ts';
import type { Chunk } from './chunk.ts';
import { createBarReader } from './create-bar-reader.ts';
import type { ReadOptions } from './read-options.ts';

/**
 * Reads a whole price file (CSV, JSON or JSON Lines) into columns, oldest first.
 * Throws a `PriceFileError` rather than guess.
 *
 * @example readBars('date,close\n2025-02-03,10.5').close; // Float64Array [10.5]
 */
export function readBars(file: Chunk, options: ReadOptions = {}): Bars {
  const reader = createBarReader(options);
  reader.push(file);
  return reader.end();
}
