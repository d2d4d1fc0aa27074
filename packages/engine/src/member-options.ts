import type { Source } from './input/fields.ts';

/** A field of the bar, an earlier member such as `'fast'` or `'macd.signal'`, or one of the set's `columns`. */
type SeriesName = Source | (string & {});

interface OneSeries {
  /** What to read. The default is the close. */
  source?: SeriesName;
}

interface TwoSeries {
  /** The first series, or a fixed level. The default is the `x` of the input. */
  x?: SeriesName | number;
  /** The second series, or a fixed level. The default is the `y` of the input. */
  y?: SeriesName | number;
}

interface Timing {
  /** Runs the member on longer bars, such as `'1h'` or `'1d'`. Each bar sees the last longer bar that has closed. */
  timeframe?: string;
  /** With a `timeframe`: includes the longer bar that is still open, as far as it has come. */
  developing?: boolean;
  /** Warms the member up afresh in each such period. */
  restart?: 'day' | 'week' | 'month';
}

type Reading<In> = 'value' extends In ? OneSeries : 'x' extends In ? TwoSeries : unknown;
type MemberOptions<In, Options> = Omit<Options, 'source'> & Reading<In> & Timing;

/** A bare number is short for `{ period }`. */
type Given<In, Options> = MemberOptions<In, Options> | ('period' extends keyof Options ? number : never);

/** The arguments of an indicator's `with`. It must be given options if one of them has no default. */
export type MemberArguments<In, Options> =
  Partial<Options> extends Options ? [options?: Given<In, Options>] : [options: Given<In, Options>];
