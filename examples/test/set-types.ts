import {
  atr,
  crossOver,
  defineIndicator,
  ema,
  type IndicatorSet,
  indicatorSet,
  macd,
  readBars,
  sma,
  toBar,
  toBars,
} from 'windrow';
import { catalog } from 'windrow/indicators/catalog';

// This file is compiled and not run. Each @ts-expect-error fails the test if the line below it compiles.

const signals = indicatorSet({
  fast: ema.with(12),
  macd: macd.with(),
  turn: crossOver.with({ x: 'macd.histogram', y: 0 }),
  trend: ema.with({ period: 20, timeframe: '1h', developing: true, restart: 'week', gaps: 'fill' }),
});
const bars = toBars([[0, 1, 2, 0, 1, 5]]);
export const columns: Float64Array[] = [signals(bars).fast, signals(bars).macd.signal, signals([1, 2]).turn];
// @ts-expect-error no such member
signals(bars).slow;
// @ts-expect-error no such output
signals(bars).macd.upper;

const live = signals.restore(signals.stream().snapshot());
export const numbers: number[] = [live.add(1).fast, live.previous.macd.histogram, live.clone().value.trend];
// @ts-expect-error an earlier bar gives undefined
live.update(toBar([0, 1, 2, 0, 1, 5])).fast;

export const many: (Float64Array | undefined)[] = [
  signals.each({ AAPL: bars, MSFT: [1, 2] }, { tail: 1 }).AAPL.macd.macd,
  signals.each([bars])[0].fast,
  signals.each(new Map([['AAPL', bars]])).get('AAPL')?.fast,
];
// @ts-expect-error no such series
signals.each({ AAPL: bars }).MSFT;

const ranges = indicatorSet({ range: atr.with(14), mean: sma.with(5) });
ranges([{ high: 2, low: 1, close: '1.5' }, null]);
ranges(readBars(''));
ranges.stream().update({ timestamp: 1, high: 2, low: 1, close: 1 });
// @ts-expect-error atr needs whole bars
ranges([1, 2]);
// @ts-expect-error atr needs the low
ranges.stream().add({ high: 2, close: 1 });

const interest = indicatorSet({ mean: sma.with({ source: 'interest' }) }, { columns: ['interest'] });
interest({ close: [1], interest: [2] });
interest([{ close: 1, interest: 2 }]);
interest.stream().update({ time: 0, interest: 2 });
// @ts-expect-error the column is missing
interest({ close: [1] });

const strict = defineIndicator({
  name: 'strict',
  inputs: ['value'],
  options: { period: { kind: 'integer', description: 'Number of bars', required: true } as const },
  wire: ({ value }) => value,
});
strict.with(3);
// @ts-expect-error the period has no default
strict.with();
// @ts-expect-error the same
strict.with({ timeframe: '1h' });
// @ts-expect-error no such option
ema.with({ perod: 3 });
// @ts-expect-error macd has no period
macd.with(3);
// @ts-expect-error atr reads whole bars
atr.with({ source: 'close' });
// @ts-expect-error no such period
ema.with({ restart: 'hour' });
// @ts-expect-error an indicator is no member
indicatorSet({ fast: ema });

const chosen: IndicatorSet = indicatorSet(Object.fromEntries(catalog.map((each) => [each.meta.name, each.with()])), {
  columns: ['a'] as string[],
});
export const either: Float64Array | Record<string, Float64Array> = chosen(bars).sma;
export const widened: IndicatorSet = signals;
