import { defineIndicator, lag, numberOption, periodOption } from '@windrow/engine';
import { rollingStdDev } from '@windrow/rolling';
import { multiply, subtract } from '@windrow/rolling/operators';
import { ema } from '../averages/ema.ts';
import { chartFirstBar } from '../shared/chart-first-bar.ts';
import { bandMultiplier } from '../shared/deviation-options.ts';
import { checkFastAndSlow, fastAndSlow } from '../shared/fast-and-slow.ts';
import { seed } from '../shared/options.ts';
import { atr } from '../volatility/atr.ts';

/** Waddah Attar explosion. The change of the MACD, beside the width of the Bollinger bands and a floor for noise. */
export const waddahAttarExplosion = defineIndicator({
  name: 'waddahAttarExplosion',
  title: 'Waddah Attar explosion',
  group: 'momentum',
  description: 'The change of the MACD, beside the width of the Bollinger bands and a floor for noise.',
  formula:
    'trend = sensitivity * the change of ema(close, fast) - ema(close, slow); explosion = the upper less the lower Bollinger band; deadZone = deadZoneMultiplier * atr',
  notes: 'The trend keeps its sign, where some charts draw its size in two colours. trading-signals has seed first.',
  aliases: ['wae'],
  origin: 'Ahmad Waddah Attar',
  ranges: { explosion: { min: 0 }, deadZone: { min: 0 } },
  inputs: ['high', 'low', 'close'],
  options: {
    ...fastAndSlow(20, 40),
    sensitivity: numberOption(150, 'What the change of the MACD is multiplied by', { min: 0 }),
    bandPeriod: periodOption(20, 'Bars in the Bollinger bands', 2),
    multiplier: bandMultiplier,
    atrPeriod: periodOption(100, 'Bars in the ATR'),
    deadZoneMultiplier: numberOption(3.7, 'ATRs in the dead zone', { min: 0 }),
    seed,
    firstBar: chartFirstBar,
  },
  outputs: ['trend', 'explosion', 'deadZone'],
  plot: { pane: 'own', styles: { trend: 'histogram' }, levels: [0] },
  wire(bars, { fast, slow, sensitivity, bandPeriod, multiplier, atrPeriod, deadZoneMultiplier, seed, firstBar }) {
    checkFastAndSlow('waddahAttarExplosion', { fast, slow });
    const gap = subtract(ema.of(bars.close, { period: fast, seed }), ema.of(bars.close, { period: slow, seed }));
    return {
      trend: multiply(subtract(gap, lag(gap)), sensitivity),
      explosion: multiply(rollingStdDev.of(bars.close, bandPeriod), 2 * multiplier),
      deadZone: multiply(atr.of(bars, { period: atrPeriod, firstBar }), deadZoneMultiplier),
    };
  },
});
