import { choiceOption, defineIndicator, type Line, lag, periodOption } from '@windrow/engine';
import { above, all, below, choose, windowMax, windowMin } from '@windrow/rolling/operators';

/** Fractals. Swing highs and lows: bars that stand out from their neighbours on both sides. */
export const fractals = defineIndicator({
  name: 'fractals',
  title: 'Fractals',
  group: 'trend',
  description: 'Swing highs and lows: bars that stand out from their neighbours on both sides.',
  formula:
    'swingHigh = 1 if the high of rightBars ago is above each of the leftBars highs before it and the rightBars after it, else 0; swingLow likewise for lows',
  notes:
    'It never repaints: a swing is reported on the bar that confirms it, and charts draw it rightBars earlier. A tie with a neighbour is no swing. With report price, a bar that confirms none has no value; that is the SwingHigh and SwingLow of trading-signals, whose lookback is both leftBars and rightBars.',
  aliases: ['fractal', 'swinghigh', 'swinglow', 'pivothigh', 'pivotlow'],
  origin: 'Bill Williams, Trading Chaos (1995)',
  exemptions: [
    { kind: 'noValue', when: { report: ['price'] } },
    { kind: 'noValueWhenFlat', when: { report: ['price'] } },
    { kind: 'noValueAtZero', when: { report: ['price'] } },
  ],
  inputs: ['high', 'low'],
  options: {
    leftBars: periodOption(2, 'Bars before the swing that it must beat'),
    rightBars: periodOption(2, 'Bars after the swing that it must beat'),
    report: choiceOption(['flag', 'price'], 'Give 1 at a swing and 0 elsewhere, or its price and nothing elsewhere'),
  },
  outputs: ['swingHigh', 'swingLow'],
  plot: {
    pane: 'price',
    styles: { swingHigh: 'marker', swingLow: 'marker' },
    offsets: { swingHigh: { bars: -2, option: 'rightBars' }, swingLow: { bars: -2, option: 'rightBars' } },
    directions: { swingHigh: 'down', swingLow: 'up' },
  },
  wire({ high, low }, { leftBars, rightBars, report }) {
    const swings = (price: Line, extreme: typeof windowMax, beats: typeof above) => {
      const candidate = lag(price, rightBars);
      const [before, after] = [lag(extreme(price, leftBars), rightBars + 1), extreme(price, rightBars)];
      const isSwing = all(beats(candidate, before), beats(candidate, after));
      return report === 'flag' ? isSwing : choose(isSwing, candidate, NaN);
    };
    return { swingHigh: swings(high, windowMax, above), swingLow: swings(low, windowMin, below) };
  },
});
