import { type Bars, type Chunk, createBarReader, createSymbolReader, type ReadOptions } from '@windrow/ohlcv';
import type { Source } from './source.ts';
import { unpack } from './unpack.ts';

async function load<Result>(reader: { push(chunk: Chunk): void; end(): Result }, chunks: AsyncIterable<Chunk>) {
  for await (const chunk of chunks) reader.push(chunk);
  return reader.end();
}

/**
 * `readBars` for a file in any format: text, gzip, zip, xlsx or Parquet.
 *
 * @example await loadBars(createReadStream('prices.xlsx'), { sheet: 'Daily' });
 */
export async function loadBars(source: Source, options: ReadOptions = {}): Promise<Bars> {
  return load(createBarReader(options), unpack(source, options));
}

/** `readSymbols` for a file in any format: the bars of each symbol that it holds. */
export async function loadSymbols(source: Source, options: ReadOptions = {}): Promise<Map<string, Bars>> {
  return load(createSymbolReader(options), unpack(source, options));
}
