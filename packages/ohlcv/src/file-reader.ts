import type { Bars, Layout } from './bars.ts';
import type { Chunk } from './chunk.ts';
import type { Settings } from './options.ts';
import { Pipeline } from './pipeline.ts';
import { BarStore } from './series/bar-store.ts';
import { Symbols } from './series/symbols.ts';

/**
 * Reads one file, and makes its result from the bars of each symbol that the settings ask for. It is a class because
 * V8 keeps an object literal with getters, and all that it holds, until a full collection, which slows many short files.
 */
export class FileReader<Result> {
  private readonly symbols: Symbols<BarStore>;
  private readonly pipeline: Pipeline;

  constructor(
    settings: Settings,
    private readonly resultOf: (bySymbol: Map<string, Bars>) => Result,
  ) {
    this.symbols = new Symbols(settings, (shape, symbol) => new BarStore(shape, settings, symbol));
    this.pipeline = new Pipeline(settings, this.symbols);
  }

  readonly push = (chunk: Chunk): void => this.pipeline.push(chunk);

  readonly end = (): Result => {
    this.pipeline.end();
    return this.resultOf(new Map([...this.symbols.sinks].map(([symbol, store]) => [symbol, store.finish()])));
  };

  get count(): number {
    return [...this.symbols.sinks.values()].reduce((sum, { count }) => sum + count, 0);
  }

  get layout(): Layout | undefined {
    return this.pipeline.layout;
  }
}
