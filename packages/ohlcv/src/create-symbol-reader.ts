import type { Bars, Layout } from './bars.ts';
import type { Chunk } from './chunk.ts';
import { type ReadOptions, type Settings, settingsOf } from './options.ts';
import { Pipeline } from './pipeline.ts';
import { BarStore } from './series/bar-store.ts';
import { Symbols } from './series/symbols.ts';

/** Reads every symbol of one price file, a chunk at a time. */
export interface SymbolReader {
  /** Takes the next chunk, which may end anywhere. Its memory may be reused once the call returns. */
  push(chunk: Chunk): void;
  /** Ends the file and returns the bars of each symbol, oldest first. A file that names no symbol has them under `''`. */
  end(): Map<string, Bars>;
  /** The number of bars read so far. */
  readonly count: number;
  /** Which column was taken for what; where symbols stand side by side, for the first. Always known after `end`. */
  readonly layout: Layout | undefined;
}

/** A reader of the symbols that the settings ask for. */
export function readerOf(settings: Settings): SymbolReader {
  const symbols = new Symbols(settings, (shape, symbol) => new BarStore(shape, settings, symbol));
  const pipeline = new Pipeline(settings, symbols);
  return {
    push: (chunk) => pipeline.push(chunk),
    end() {
      pipeline.end();
      return new Map([...symbols.sinks].map(([symbol, store]) => [symbol, store.finish()]));
    },
    get count() {
      return [...symbols.sinks.values()].reduce((sum, { count }) => sum + count, 0);
    },
    get layout() {
      return pipeline.layout;
    },
  };
}

/** Starts reading a file of any size and any number of symbols, in one pass. */
export function createSymbolReader(options: ReadOptions = {}): SymbolReader {
  return readerOf(settingsOf(options, { everySymbol: true }));
}
