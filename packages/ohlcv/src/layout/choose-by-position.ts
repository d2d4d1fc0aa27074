import { PRICES } from '../bars.ts';
import { isNumber } from '../cells/kinds.ts';
import type { Remark } from '../read-options.ts';
import { remarkOf } from '../remark.ts';
import { NEARLY_ALL } from './infer-prices.ts';
import { couldBeVolume } from './infer-volume.ts';
import type { Sample } from './sample.ts';
import { askForColumn, labelOf, mostly, type SampledColumn } from './sampled-column.ts';
import { isSerial } from './time-like.ts';
import { isIntervalColumn } from './unnamed-time.ts';

const isNumeric = (column?: SampledColumn) => column !== undefined && mostly(column, isNumber);

/** The columns from the first value on. Text before them is the symbol; a row's number and an interval are passed over. */
function valuesOf({ columns, choice }: Sample): SampledColumn[] {
  const { time, timeOfDay, symbol } = choice;
  const others = columns.filter((column) => ![time, timeOfDay, symbol].includes(column));
  const isLabel = (column: SampledColumn) =>
    column.number === 1 ? isSerial(column) : isIntervalColumn(column) && !isNumeric(columns[0]);
  const leadsUpToTime = (column: SampledColumn) =>
    time && column.number < time.number && others.length > 1 && !Object.values(choice).includes(column);
  const free = others.filter((column) => !(leadsUpToTime(column) && isLabel(column)));
  const firstNumber = free.findIndex(isNumeric);
  if (choice.symbol === undefined && firstNumber > 0 && free[0].values.length > 0) choice.symbol = free[0];
  return free.slice(Math.max(0, firstNumber));
}

/** The volume follows the close, unless another price stands there, such as an average or an adjusted close. */
function chooseVolume(sample: Sample, [, high, low, , fifth, ...rest]: SampledColumn[]): Remark[] {
  const { choice } = sample;
  if (choice.volume !== undefined || !isNumeric(fifth)) return [];
  const fifthIsPrice = sample.share([high, low, fifth], ([top, bottom, value]) => value <= top && value >= bottom / 2);
  if (rest.length === 0 || fifthIsPrice !== 1) {
    choice.volume = fifth;
    return [];
  }
  if (fifth.values.length < 5 || !isNumeric(rest[0]) || !couldBeVolume(sample, rest[0])) {
    const cause = 'the file has no headings, and the column after the close looks like a price, not a volume';
    throw askForColumn('ambiguous', cause, 'volume', [fifth, ...rest]);
  }
  choice.volume = rest[0];
  return [
    remarkOf('inferred-columns', `${labelOf(rest[0])} was taken for the volume, since ${labelOf(fifth)} is a price`),
  ];
}

/**
 * Chooses the columns of a file without headings: one value, a trade's price and size, or open, high, low, close and
 * volume, provided that the first rows bear that order out. Any other order starts from the close that the user names.
 */
export function chooseByPosition(sample: Sample): Remark[] {
  const { choice, settings } = sample;
  const values = valuesOf(sample);
  if (values.filter(isNumeric).length < 2 && values.length < 4) choice.close ??= values[0];
  const [open, high, low, close] = values;
  const encloses = ([first, top, bottom, last]: number[]) =>
    top >= Math.max(first, last) && bottom <= Math.min(first, last);
  const areNumbers = values.slice(0, 4).every((column) => column.values.length === 0 || isNumeric(column));
  const usual = values.length >= 4 && areNumbers && !(sample.share([open, high, low, close], encloses) < NEARLY_ALL);
  if (!usual && settings.trades) {
    choice.close ??= values[0];
    const next = values[values.indexOf(choice.close) + 1];
    if (choice.volume === undefined && isNumeric(next)) choice.volume = next;
  }
  if (choice.close && (!usual || PRICES.some((field, at) => choice[field] && choice[field] !== values[at]))) return [];

  // A bar opens near the close before it. If the two have changed places, that looks like a jump across two whole bars.
  const closesFirst = () => sample.neighbours().length >= 9 && sample.jump(close, open) > 2 * sample.jump(open, close);
  if (!usual || (!choice.close && closesFirst())) {
    const cause = 'the file has no headings, and its values do not run open, high, low, close';
    throw askForColumn('ambiguous', cause, 'close', values);
  }
  for (const [at, field] of PRICES.entries()) if (choice[field] === undefined) choice[field] = values[at];
  return chooseVolume(sample, values);
}
