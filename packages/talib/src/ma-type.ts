import type { Line } from '@windrow/engine';
import { mama, movingAverage } from '@windrow/indicators';

/**
 * The kinds of moving average, for the `matype` parameters. `DISABLED` copies its input, and `DEFAULT` is the same as
 * leaving the parameter out.
 */
export const MA_Type = {
  SMA: 0,
  EMA: 1,
  WMA: 2,
  DEMA: 3,
  TEMA: 4,
  TRIMA: 5,
  KAMA: 6,
  MAMA: 7,
  T3: 8,
  HMA: 9,
  DISABLED: 10,
  DEFAULT: 11,
  ZLEMA: 12,
  RMA: 13,
  VIDYA: 14,
  ALMA: 15,
  SSF: 16,
} as const;
export type MA_Type = (typeof MA_Type)[keyof typeof MA_Type];

/** In the order of `MA_Type`. `DISABLED` is no average, and `DEFAULT` is the SMA unless `orDefault` has replaced it. */
const KINDS = [
  'sma',
  'ema',
  'wma',
  'dema',
  'tema',
  'trima',
  'kama',
  'mama',
  't3',
  'hma',
  undefined,
  'sma',
  'zlema',
  'rma',
  'vidya',
  'alma',
  'superSmoother',
] as const;

/** The catalogue's name for a kind. */
export const kindOf = (type: number) => KINDS[type];

/** For a parameter whose default is not the SMA. */
export const orDefault = (type: number, usual: MA_Type): number => (type === MA_Type.DEFAULT ? usual : type);

/** TA-Lib's MA. It differs from the catalogue's only in that its MAMA climbs from 0. */
export function averageOf(x: Line, period: number, type: number): Line {
  if (type === MA_Type.DISABLED) return x;
  if (type === MA_Type.MAMA && period > 1) return mama.of(x, { seed: 'zero' }).mama;
  return movingAverage.of(x, { period, average: kindOf(type) });
}
