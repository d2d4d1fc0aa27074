import { choiceOption, defineIndicator, periodOption } from '@windrow/engine';
import { divide, subtract, windowMean } from '@windrow/rolling/operators';
import { ema } from '../averages/ema.ts';
import { chartFirstBar } from '../shared/chart-first-bar.ts';
import { seed } from '../shared/options.ts';
import { atr } from '../volatility/atr.ts';
import { trueRange } from '../volatility/true-range.ts';

/** Pretty good oscillator. How far the close is from its mean, in typical ranges of a bar. */
export const prettyGoodOscillator = defineIndicator({
  name: 'prettyGoodOscillator',
  title: 'Pretty good oscillator',
  group: 'momentum',
  description: 'How far the close is from its mean, in typical ranges of a bar.',
  formula: '(close - sma(close)) / ema(trueRange)',
  notes: 'Without any range it is 0. trading-signals has range atr and seed first.',
  aliases: ['pgo'],
  origin: 'Mark Johnson',
  inputs: ['high', 'low', 'close'],
  options: {
    period: periodOption(14),
    range: choiceOption(['trueRange', 'atr'], 'What the EMA smooths: the true range, or the ATR of the same period'),
    seed,
    firstBar: chartFirstBar,
  },
  plot: { pane: 'own', levels: [-3, 0, 3] },
  wire(bars, { period, range, seed, firstBar }) {
    const size = range === 'atr' ? atr.of(bars, { period, firstBar }) : trueRange.of(bars, { firstBar });
    return divide(subtract(bars.close, windowMean(bars.close, period)), ema.of(size, { period, seed }), 0);
  },
});
