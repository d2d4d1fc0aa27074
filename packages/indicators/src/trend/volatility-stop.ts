import { defineIndicator, defineKernel, numberOption, periodOption } from '@windrow/engine';
import { multiply } from '@windrow/rolling/operators';
import { chartFirstBar } from '../shared/chart-first-bar.ts';
import { atr } from '../volatility/atr.ts';

const trailing = defineKernel({
  name: 'volatilityStop',
  inputs: ['close', 'distance'],
  outputs: ['stop', 'direction'],
  state: { stop: 1, direction: 1 },
  start({ close, distance, stop, direction }, _, i) {
    stop[i] = close[i] - distance[i];
    direction[i] = 1;
  },
  run({ close, distance, stop, direction }, _, from, to) {
    for (let i = from; i < to; i++) {
      const wasUp = direction[i - 1] > 0;
      const isUp = wasUp ? close[i] >= stop[i - 1] : close[i] > stop[i - 1];
      if (isUp) stop[i] = Math.max(close[i] - distance[i], wasUp ? stop[i - 1] : -Infinity);
      else stop[i] = Math.min(close[i] + distance[i], wasUp ? Infinity : stop[i - 1]);
      direction[i] = isUp ? 1 : -1;
    }
  },
});

/** Volatility stop. A stop that trails the close by a multiple of the ATR, and changes sides when the close crosses it. */
export const volatilityStop = defineIndicator({
  name: 'volatilityStop',
  title: 'Volatility stop',
  group: 'trend',
  description: 'A stop that trails the close by a multiple of the ATR, and changes sides when the close crosses it.',
  formula:
    'close - multiplier * atr in an uptrend and close + multiplier * atr in a downtrend, only tightening until a close crosses it',
  notes:
    "The direction is 1 in an uptrend and -1 in a downtrend. The first trend is assumed to be up. A close exactly on the stop does not cross it. Wilder's volatility system measures from the best close of the trend instead, and gives other values.",
  aliases: ['vstop', 'atrstop', 'atrtrailingstop'],
  origin: 'Sylvain Vervoort, Average True Range Trailing Stops, Stocks & Commodities (2009)',
  ranges: { direction: { min: -1, max: 1 } },
  inputs: ['high', 'low', 'close'],
  options: {
    period: periodOption(5, 'Bars in the ATR'),
    multiplier: numberOption(3.5, 'ATRs from the close to the stop', { min: 0 }),
    firstBar: chartFirstBar,
  },
  outputs: ['value', 'direction'],
  plot: { pane: 'price', styles: { direction: 'hidden' }, directions: { value: { signOf: 'direction' } } },
  wire(bars, { period, multiplier, firstBar }) {
    const distance = multiply(atr.of(bars, { period, firstBar }), multiplier);
    const { stop, direction } = trailing({ close: bars.close, distance });
    return { value: stop, direction };
  },
});
