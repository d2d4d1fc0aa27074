import { choiceOption, type Line, type Meta, startAt } from '@windrow/engine';
import { alma } from '../averages/alma.ts';
import { dema } from '../averages/dema.ts';
import { ema } from '../averages/ema.ts';
import { hma } from '../averages/hma.ts';
import { kama } from '../averages/kama.ts';
import { mama } from '../averages/mama.ts';
import { rma } from '../averages/rma.ts';
import { sma } from '../averages/sma.ts';
import { superSmoother } from '../averages/super-smoother.ts';
import { t3 } from '../averages/t3.ts';
import { tema } from '../averages/tema.ts';
import { trima } from '../averages/trima.ts';
import { vidya } from '../averages/vidya.ts';
import { wma } from '../averages/wma.ts';
import { zlema } from '../averages/zlema.ts';

/** TA-Lib's kinds, in its order and with its settings. MAMA finds its own speed, and has no use for a period. */
const AVERAGES = {
  sma,
  ema,
  wma,
  dema,
  tema,
  trima,
  kama,
  mama: { of: (x: Line, _period: number) => mama.of(x).mama },
  t3,
  hma,
  zlema,
  rma,
  vidya: {
    of: (x: Line, period: number) =>
      vidya.of(x, { period, cmoPeriod: Math.floor((3 * period + 2) / 4), seed: 'first' }),
  },
  alma: { of: (x: Line, period: number) => alma.of(x, { period, peak: 'floor' }) },
  superSmoother: {
    of: (x: Line, period: number) =>
      startAt(superSmoother.of(x, { period, constants: 'rounded', seedBars: 3 }), x.start + Math.max(period - 1, 3)),
  },
};

export type Average = keyof typeof AVERAGES;

const KINDS = Object.keys(AVERAGES) as Average[];

/** A choice among the kinds. */
export const averageOption = (description = 'The kind of moving average', value: Average = 'sma') =>
  choiceOption(KINDS, description, value);

/** The kind of a further average, which follows the option `average` unless it is set. */
export const furtherAverageOption = (subject: string) =>
  choiceOption<Average | 'same'>(['same', ...KINDS], `The kind of average in ${subject}, if not the same`);

type Exemption = NonNullable<Meta['exemptions']>[number];

/** The exemption for an `option` that chooses the kind of average over these `periods`. */
export const almaCost = (option: string, ...periods: string[]): Exemption => ({
  kind: 'linearCost',
  options: periods,
  when: { [option]: ['alma'] },
});

/** The kinds that gain speed from negative weights, and so can leave the range of what they average. */
export const OVERSHOOTING: readonly Average[] = ['dema', 'tema', 't3', 'hma', 'zlema', 'superSmoother'];

/** A moving average of any kind. That of a single bar is the bar itself. */
export const averageOf = (x: Line, period: number, kind: Average): Line =>
  period === 1 ? x : AVERAGES[kind].of(x, period);

/** `averageOf`, seeded so late that its first value falls on bar `start`. */
export const averageFrom = (start: number, x: Line, period: number, kind: Average): Line =>
  averageOf(startAt(x, x.start + start - averageOf(x, period, kind).start), period, kind);
