import { choiceOption, defineIndicator, numberOption, periodOption } from '@windrow/engine';
import { ema } from '../averages/ema.ts';
import { bandsAround } from '../shared/bands-around.ts';
import { chartFirstBar } from '../shared/chart-first-bar.ts';
import { seed } from '../shared/options.ts';
import { hlc3 } from '../shared/typical-price.ts';
import { atr } from './atr.ts';

/** Keltner channels. An EMA between bands that widen with the true range. */
export const keltner = defineIndicator({
  name: 'keltner',
  title: 'Keltner channels',
  group: 'volatility',
  description: 'An EMA between bands that widen with the true range.',
  formula: 'middle = ema(close); upper and lower = middle +/- multiplier * atr(atrPeriod)',
  notes:
    "This is the modern form, with Wilder's ATR. trading-signals has seed first, and technicalindicators has firstBar skip. TA-Lib has centre hlc3 and firstBar skip, and seeds the shorter average later. TradingView's ta.kc function takes an EMA of the true range instead, so its bands differ.",
  aliases: ['kc', 'keltnerchannels'],
  origin: 'Chester Keltner (1960), in the later form of Linda Raschke',
  inputs: ['high', 'low', 'close'],
  options: {
    period: periodOption(20, 'Bars in the EMA'),
    multiplier: numberOption(2, 'ATRs from the middle to each band', { min: 0 }),
    atrPeriod: periodOption(10, 'Bars in the ATR'),
    seed,
    firstBar: chartFirstBar,
    centre: choiceOption(['close', 'hlc3'], 'The price that the EMA follows: the close, or (high + low + close) / 3'),
  },
  outputs: ['upper', 'middle', 'lower'],
  plot: { pane: 'price', fills: [{ between: ['upper', 'lower'] }] },
  wire(bars, { period, multiplier, atrPeriod, seed, firstBar, centre }) {
    const middle = ema.of(centre === 'close' ? bars.close : hlc3(bars), { period, seed });
    return bandsAround(middle, atr.of(bars, { period: atrPeriod, firstBar }), multiplier);
  },
});
