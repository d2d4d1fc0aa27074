import { atr, crossOver, ema, indicatorSet, rsi, toBar, toBars } from 'windrow';
import type { MockExchange } from './mock-exchange.ts';
import { load, save } from './state-file.ts';

export const signals = indicatorSet(
  {
    fast: ema.with(12),
    slow: ema.with(26),
    cross: crossOver.with({ x: 'fast', y: 'slow' }),
    strength: rsi.with(14),
    range: atr.with(14),
    trend: ema.with({ period: 20, timeframe: '1h' }),
  },
  { interval: '1m' },
);

/** Buys when the fast average crosses the slow one above the hourly trend. After a restart it goes on from its file. */
export async function runBot(exchange: MockExchange, file: string): Promise<void> {
  const stored = load(file);
  const live = stored ? signals.restore(stored) : signals.stream();
  if (!stored) live.addAll(toBars(await exchange.fetchOHLCV()));

  for await (const row of exchange.watchOHLCV()) {
    const timeBefore = live.time;
    live.update(toBar(row));
    if (live.time === timeBefore) continue; // A revised or late candle. Only a new one closes the last.
    save(file, live.snapshot()); // Before the order, so that a crash cannot place it twice.
    const { cross, fast, trend, strength, range } = live.previous;
    if (cross && fast > trend && strength < 90) await exchange.buy(fast - 2 * range);
  }
}
