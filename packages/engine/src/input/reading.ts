import type { TimeChecks } from '../graph/kernel.ts';

/** What is to be read from the bars, and for whom. */
export interface Reading {
  /** Errors begin with it. */
  name: string;
  fields: readonly string[];
  /** One field is read, and a plain series or a plain number may stand for it. */
  takesSeries: boolean;
  timeChecks?: readonly TimeChecks[];
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  ArrayBuffer.isView(value) || (typeof value === 'object' && value !== null && Symbol.iterator in value);

/** How errors name a field, or one element of it. */
export const placeOf = (field: string, index?: number): string => (index === undefined ? field : `${field}[${index}]`);
