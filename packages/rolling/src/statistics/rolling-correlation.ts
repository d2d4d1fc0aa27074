import { defineIndicator, defineKernel } from '@windrow/engine';
import { period } from '../options.ts';
import { windowProducts } from '../windows/products.ts';

const pearson = defineKernel({
  inputs: ['xy', 'xx', 'yy'],
  outputs: ['correlation'],
  simd: 'bars',
  run({ xy, xx, yy, correlation }, _, from, to) {
    for (let i = from; i < to; i++) {
      const spread = Math.sqrt(xx[i] * yy[i]);
      const ratio = spread === 0 ? 0 : xy[i] / spread;
      // Rounding can take the ratio just past its bounds.
      const capped = 1 < ratio ? 1 : ratio;
      correlation[i] = -1 > capped ? -1 : capped;
    }
  },
});

/** Rolling correlation. Pearson's correlation of two series, from -1 to 1. */
export const rollingCorrelation = defineIndicator({
  name: 'rollingCorrelation',
  title: 'Rolling correlation',
  group: 'rolling',
  description: "Pearson's correlation of two series, from -1 to 1.",
  formula: 'covariance(x, y) / sqrt(variance(x) * variance(y))',
  notes: 'It is 0 when either series is flat.',
  aliases: ['correl', 'corr'],
  ranges: { value: { min: -1, max: 1 } },
  inputs: ['x', 'y'],
  options: { period },
  plot: { pane: 'own', levels: [0] },
  wire: ({ x, y }, { period }) => pearson(windowProducts(x, y, period)).correlation,
});
