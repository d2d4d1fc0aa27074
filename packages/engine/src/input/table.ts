import type { Reading } from './reading.ts';

/** An array, or a typed array standing in for one. */
export type List = ArrayLike<unknown>;

/** The input of a batch call, in whatever form it came. It is read a block at a time and never copied whole. */
export interface Table {
  reading: Reading;
  length: number;
  form: 'series' | 'columns' | 'objects';
  /** For each field: its column, the list of bar objects, or a number that holds on every bar. */
  sources: (List | number)[];
  /** The column of times, or the list of bar objects if they have times. */
  times: List | undefined;
  timeKey: string;
  /** The latest time that has been read. */
  latestTime: number;
}
