import { choiceOption, defineIndicator, defineKernel, periodOption } from '@windrow/engine';
import { multiply, sqrt, windowMax, windowMean } from '@windrow/rolling/operators';

const squaredFall = (x: number, peak: number): number => (peak > 0 ? ((x - peak) * (x - peak)) / (peak * peak) : 0);

const withinWindow = defineKernel({
  inputs: ['x'],
  outputs: ['meanSquare'],
  params: ['period'],
  history: ({ period }) => ({ x: period - 1 }),
  simd: 'bars',
  run({ x, meanSquare }, { period }, from, to) {
    for (let i = from; i < to; i++) {
      let peak = 0;
      let sum = 0;
      for (let k = i - period + 1; k < i + 1; k++) {
        peak = x[k] > peak ? x[k] : peak;
        sum += squaredFall(x[k], peak);
      }
      meanSquare[i] = sum / period;
    }
  },
});

const fromPeak = defineKernel({
  inputs: ['x', 'peak'],
  outputs: ['square'],
  simd: 'bars',
  run({ x, peak, square }, _, from, to) {
    for (let i = from; i < to; i++) square[i] = squaredFall(x[i], peak[i]);
  },
});

/** Ulcer index. How deep and long the recent drawdowns were, in percent. */
export const ulcerIndex = defineIndicator({
  name: 'ulcerIndex',
  title: 'Ulcer index',
  group: 'volatility',
  description: 'How deep and long the recent drawdowns were, in percent.',
  formula: 'sqrt(mean((100 * (x - peak) / peak)^2))',
  notes:
    "By Martin's definition, as in trading-signals, the peak is the highest value since the window began; it moves with the window, so the time per bar grows with the period. Many charts instead give each bar the peak of its own last period bars: that is peak trailing. A peak that is not above 0 counts as no drawdown.",
  aliases: ['ulcer', 'ui'],
  origin: "Peter Martin and Byron McCann, The Investor's Guide to Fidelity Funds (1989)",
  ranges: { value: { min: 0, max: 100 } },
  exemptions: [{ kind: 'linearCost', options: ['period'], when: { peak: ['window'] } }],
  inputs: ['value'],
  options: {
    period: periodOption(14),
    peak: choiceOption(
      ['window', 'trailing'],
      "The highest value since the window began, or of each bar's own last period",
    ),
  },
  wire({ value: x }, { period, peak }) {
    const meanSquare =
      peak === 'window'
        ? withinWindow({ x }, { period }).meanSquare
        : windowMean(fromPeak({ x, peak: windowMax(x, period) }).square, period);
    return multiply(sqrt(meanSquare), 100);
  },
});
