import { defineIndicator, defineKernel } from '@windrow/engine';
import { cumulative } from '@windrow/rolling/operators';

const signedVolume = defineKernel({
  inputs: ['close', 'volume'],
  outputs: ['signed'],
  history: () => ({ close: 1 }),
  start({ volume, signed }, _, i) {
    signed[i] = volume[i];
  },
  simd: 'bars',
  run({ close, volume, signed }, _, from, to) {
    for (let i = from; i < to; i++) {
      signed[i] = close[i] > close[i - 1] ? volume[i] : close[i] < close[i - 1] ? -volume[i] : 0;
    }
  },
});

/** On-balance volume. Volume added on rising closes and taken away on falling ones. */
export const obv = defineIndicator({
  name: 'obv',
  title: 'On-balance volume',
  group: 'volume',
  description: 'Volume added on rising closes and taken away on falling ones.',
  formula: 'previous + volume * sign(close - previous close), starting from the first volume',
  aliases: ['onbalancevolume'],
  origin: 'Joseph Granville (1963)',
  exemptions: [{ kind: 'neverForgets' }],
  notes: 'As a running total, it keeps a wild tick for good.',
  inputs: ['close', 'volume'],
  wire: (bars) => cumulative(signedVolume(bars).signed),
});
