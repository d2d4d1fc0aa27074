import { defineKernel, type Line, numberOption } from '@windrow/engine';

export const limitMove = numberOption(3, 'The largest move that the market allows in one bar, in units of price', {
  min: 1e-8,
});

const swings = defineKernel({
  inputs: ['open', 'high', 'low', 'close'],
  outputs: ['swing'],
  params: ['limitMove'],
  history: () => ({ open: 1, close: 1 }),
  start({ swing }, _, i) {
    swing[i] = 0;
  },
  simd: 'bars',
  run({ open, high, low, close, swing }, { limitMove }, from, to) {
    for (let i = from; i < to; i++) {
      const toHigh = Math.abs(high[i] - close[i - 1]);
      const toLow = Math.abs(low[i] - close[i - 1]);
      const own = Math.abs(high[i] - low[i]);
      const far = toHigh > toLow ? toHigh : toLow;
      const near = toHigh > toLow ? toLow : toHigh;
      const previousBody = close[i - 1] - open[i - 1];
      const range = (far >= own ? far - near * 0.5 : own) + Math.abs(previousBody) * 0.25;
      const move = close[i] - close[i - 1] + (close[i] - open[i]) * 0.5 + previousBody * 0.25;
      swing[i] = range === 0 ? 0 : 50 * (move / range) * (far / limitMove);
    }
  },
});

/** Wilder's swing index. The first bar, which has none before it, gets 0. */
export const swingOf = (bars: Record<'open' | 'high' | 'low' | 'close', Line>, limitMove: number): Line =>
  swings(bars, { limitMove }).swing;
