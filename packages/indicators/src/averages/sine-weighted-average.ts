import { defineIndicator, defineKernel, periodOption } from '@windrow/engine';

function sineWeights({ period }: { period: number }): Float64Array {
  const weights = new Float64Array(period).map((_, k) => Math.sin(((k + 1) * Math.PI) / (period + 1)));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

const sineMean = defineKernel({
  inputs: ['x'],
  outputs: ['mean'],
  params: ['period'],
  history: ({ period }) => ({ x: period - 1 }),
  cache: sineWeights,
  run({ x, mean }, { period }, from, to, _, weights) {
    for (let i = from; i < to; i++) {
      // Summing distances from the newest bar keeps a flat window exact.
      let excess = 0;
      for (let age = 1; age < period; age++) excess += (x[i - age] - x[i]) * weights[age];
      mean[i] = x[i] + excess;
    }
  },
});

/** Sine-weighted moving average. A mean whose weights follow one arch of a sine wave, and so peak in the middle of the window. */
export const sineWeightedAverage = defineIndicator({
  name: 'sineWeightedAverage',
  title: 'Sine-weighted moving average',
  group: 'averages',
  description: 'A mean whose weights follow one arch of a sine wave, and so peak in the middle of the window.',
  formula: 'weights sin(k * pi / (period + 1)) for k from 1 to period, divided by their sum',
  notes:
    "The symmetric average with straight sides is trima: TradingView's ta.swma is trima with period 4. Every bar has a weight of its own, so the time per bar grows with the period.",
  aliases: ['sinwma'],
  checkedByFormulaOnly: true,
  exemptions: [{ kind: 'linearCost', options: ['period'] }],
  inputs: ['value'],
  options: { period: periodOption(14) },
  plot: { pane: 'price' },
  wire: ({ value }, { period }) => sineMean({ x: value }, { period }).mean,
});
