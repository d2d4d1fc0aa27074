import { kst, roc } from '@windrow/indicators';
import { add, mix } from '@windrow/rolling/operators';
import { seededTogether } from '../conventions.ts';
import { bars, maType } from '../core/parameters.ts';
import { talibFunction } from '../core/talib-function.ts';
import { averageOf } from '../ma-type.ts';

/**
 * Know sure thing: `KST(real, roc1period = 10, roc2period = 15, roc3period = 20, roc4period = 30, sma1period = 10,
 * sma2period = 10, sma3period = 10, sma4period = 15, signalperiod = 9)` gives `[kst, kstsignal]`.
 */
export const KST = talibFunction({
  name: 'KST',
  group: 'Momentum Indicators',
  definition: 'kst',
  inputs: ['real'],
  parameters: [
    bars('roc1period', 10, 1),
    bars('roc2period', 15, 1),
    bars('roc3period', 20, 1),
    bars('roc4period', 30, 1),
    bars('sma1period', 10, 1),
    bars('sma2period', 10, 1),
    bars('sma3period', 10, 1),
    bars('sma4period', 15, 1),
    bars('signalperiod', 9, 1),
  ],
  outputs: ['kst', 'kstsignal'],
  wire({ real }, given) {
    const lines = kst.of(real, {
      roc1: given.roc1period,
      roc2: given.roc2period,
      roc3: given.roc3period,
      roc4: given.roc4period,
      sma1: given.sma1period,
      sma2: given.sma2period,
      sma3: given.sma3period,
      sma4: given.sma4period,
      signal: given.signalperiod,
    });
    return [lines.kst, lines.signal];
  },
});

/**
 * Know sure thing with any kinds of average: `KSTEXT(real, roc1period = 10, roc2period = 15, roc3period = 20,
 * roc4period = 30, ma1period = 10, ma2period = 10, ma3period = 10, ma4period = 15, signalperiod = 9, rocmatype = 0,
 * signalmatype = 0)` gives `[kst, kstsignal]`.
 */
export const KSTEXT = talibFunction({
  name: 'KSTEXT',
  group: 'Momentum Indicators',
  definition: 'kst',
  inputs: ['real'],
  parameters: [
    bars('roc1period', 10, 1),
    bars('roc2period', 15, 1),
    bars('roc3period', 20, 1),
    bars('roc4period', 30, 1),
    bars('ma1period', 10, 1),
    bars('ma2period', 10, 1),
    bars('ma3period', 10, 1),
    bars('ma4period', 15, 1),
    bars('signalperiod', 9, 1),
    maType('rocmatype'),
    maType('signalmatype'),
  ],
  outputs: ['kst', 'kstsignal'],
  wire(input, given) {
    const rate = (rocPeriod: number, maPeriod: number) => (late: typeof input) =>
      averageOf(roc.of(late.real, rocPeriod), maPeriod, given.rocmatype);
    const [first, second, third, fourth] = seededTogether(input, [
      rate(given.roc1period, given.ma1period),
      rate(given.roc2period, given.ma2period),
      rate(given.roc3period, given.ma3period),
      rate(given.roc4period, given.ma4period),
    ]);
    const sum = add(mix(first, 1, second, 2), mix(third, 3, fourth, 4));
    return [sum, averageOf(sum, given.signalperiod, given.signalmatype)];
  },
});
