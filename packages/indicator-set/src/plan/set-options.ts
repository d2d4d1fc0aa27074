import { type CalendarOptions, periodsOf } from '@windrow/calendar';
import { isObject, refuse } from '@windrow/core-empty/internal';
import { CALLER } from '../errors.ts';

/** Options of a whole set. With a `session`, a bar outside it counts for no member, and all its values are NaN. */
export interface SetOptions<Column extends string = string> extends CalendarOptions {
  /** The length of the bars, such as `'1m'`. With it, a longer bar is seen as soon as the bar that ends it comes. */
  interval?: string;
  /** Other keys of the input that members may read, such as `'openInterest'`. */
  columns?: readonly Column[];
}

export const CALENDAR_KEYS = ['timeZone', 'session', 'weekStart'] as const;
const KEYS: string[] = ['interval', ...CALENDAR_KEYS, 'columns'];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !(Symbol.iterator in value);

export const withoutUndefined = <Options extends object>(options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;

export function readSetOptions(given: unknown = {}): Readonly<SetOptions> {
  if (!isRecord(given)) refuse(CALLER, 'options', 'an object', given);
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) refuse(CALLER, 'an option', `one of ${KEYS.join(', ')}`, unknown);

  const options: SetOptions = withoutUndefined(given);
  const { columns = [], interval = '1d' } = options;
  if (!Array.isArray(columns) || columns.some((name) => typeof name !== 'string')) {
    refuse(CALLER, 'columns', 'an array of names', columns);
  }
  // This checks the interval and the calendar, whether or not a member uses them.
  periodsOf(interval, options, CALLER);
  return Object.freeze(options);
}
