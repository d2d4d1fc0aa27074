import { isMissing } from '@windrow/core-empty';
import { isObject } from '@windrow/core-empty/internal';
import { readColumns, tableOf, timeKeyOf } from '@windrow/engine/internal';
import type { ChartBars } from '../chart-input.ts';

export type BarField = keyof ChartBars;

const OPTIONAL = ['open', 'high', 'low', 'volume'] as const;

/** An iterator can be read only once, and both the chart and its set read the bars. */
export function repeatable(bars: object): object {
  const isList = Array.isArray(bars) || ArrayBuffer.isView(bars);
  return !isList && Symbol.iterator in bars ? [...(bars as Iterable<unknown>)] : bars;
}

function readField(name: string, bars: unknown, field: BarField): Float64Array {
  const table = tableOf({ name, fields: [field], takesSeries: field === 'close' }, bars);
  // A chart draws bars in the order given, so their times are not checked.
  return readColumns({ ...table, times: undefined })[0];
}

/** Under another key than `time` there may be anything, which indicators pass over. The bars are then numbered. */
function readTimes(caller: string, bars: unknown, key: string): Float64Array | undefined {
  try {
    return readField(caller, bars, 'time');
  } catch (error) {
    if (key === 'time') throw error;
    return undefined;
  }
}

/** Reads bars as an indicator does, and gives a column for each field that they have. */
export function readBars(caller: string, bars: unknown): ChartBars {
  const read: ChartBars = { close: readField(caller, bars, 'close') };
  const example: unknown = Array.isArray(bars) ? bars.find((bar) => !isMissing(bar)) : bars;
  if (!isObject(example)) return read;
  const has = (key: string) => (Array.isArray(bars) ? key in example : example[key] !== undefined);
  for (const field of OPTIONAL.filter(has)) read[field] = readField(caller, bars, field);
  const timeKey = timeKeyOf(example);
  const time = timeKey && has(timeKey) && readTimes(caller, bars, timeKey);
  return time ? { ...read, time } : read;
}
