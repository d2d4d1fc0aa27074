import { type Bar, createBarFeed, type Layout, type ReadOptions } from '@windrow/ohlcv';
import { headingsOf, keyOf, misaligned, optionsFor, readOther, type Study, type Values } from '@windrow/scan/internal';

/** A feed of bars, each with the other columns that the studies name. */
interface LiveInput {
  /** Yields the bars that a chunk completes, or the end of input if there is none. A fault is thrown after them. */
  take(chunk?: Uint8Array): Generator<Values<number>>;
  layout(): Layout | undefined;
}

/** Starts reading a feed. */
export function liveInput(studies: readonly Study[], reading: ReadOptions): LiveInput {
  const feedOf = (options: ReadOptions) => {
    const bars: Bar[] = [];
    const feed = createBarFeed((bar) => bars.push(bar), options);
    return { bars, feed, push: (chunk?: Uint8Array) => (chunk ? feed.push(chunk) : feed.end()) };
  };
  const prices = feedOf(reading);
  const others = headingsOf(studies).map((heading) => ({ heading, ...feedOf(optionsFor(heading, reading)) }));
  return {
    layout: () => prices.feed.layout,
    *take(chunk) {
      const faults: unknown[] = [];
      const attempt = (step: () => void) => {
        try {
          step();
        } catch (error) {
          faults.push(error);
        }
      };
      attempt(() => prices.push(chunk));
      for (const { heading, push } of others) attempt(() => readOther(heading, studies, () => push(chunk)));
      const count = Math.min(prices.bars.length, ...others.map(({ bars }) => bars.length));
      for (let row = 0; row < count; row++) {
        const bar: Values<number> = prices.bars[row];
        for (const { heading, bars } of others) {
          if (bars[row].time !== bar.time) throw misaligned(heading);
          bar[keyOf(heading)] = bars[row].close;
        }
        yield bar;
      }
      for (const { bars } of [prices, ...others]) bars.splice(0, count);
      if (faults.length > 0) throw faults[0];
    },
  };
}
