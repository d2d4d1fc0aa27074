import { isNumber } from '../cells/kinds.ts';
import { NumberReader } from '../cells/number-reader.ts';
import type { Mark } from '../cells/parse-number.ts';
import type { Row } from '../rows/row.ts';
import { askForColumn, type Choice, mostly, type SampledColumn } from './sampled-column.ts';

const USUAL_ORDER = ['open', 'high', 'low', 'close', 'volume'] as const;

/** The sample's numbers in the given columns, without the rows that lack one of the first four. */
function numbersIn(rows: readonly Row[], columns: readonly SampledColumn[], mark?: Mark): number[][] {
  const reader = new NumberReader(mark);
  const read = () => rows.map(({ cells }) => columns.map(({ number }) => Number(reader.read(cells[number - 1] ?? ''))));
  // The first pass only learns the decimal mark, which a late cell may settle for the earlier ones.
  read();
  reader.mark ??= '.';
  return read().filter((bar) => !bar.slice(0, 4).some(Number.isNaN));
}

/**
 * Whether the first and fourth prices have changed places. A bar opens near the close before it, which the other
 * reading takes for a jump across two whole bars.
 */
function closesFirst(bars: number[][], newestFirst: boolean): boolean {
  const series = newestFirst ? [...bars].reverse() : bars;
  const jumps = (open: number, close: number) =>
    series.slice(1).reduce((sum, bar, at) => sum + Math.abs(bar[open] - series[at][close]), 0);
  return series.length >= 10 && jumps(0, 3) > 2 * jumps(3, 0);
}

/**
 * Chooses the columns of a file without headings: one value, or open, high, low, close and volume, provided that the
 * first rows bear that order out. Once the user names a close elsewhere, only what the user names is read.
 */
export function chooseByPosition(
  columns: readonly SampledColumn[],
  choice: Choice,
  sample: { rows: readonly Row[]; newestFirst: boolean; mark?: Mark },
): void {
  const free = columns.filter((column) => ![choice.time, choice.timeOfDay, choice.symbol].includes(column));
  const firstNumber = free.findIndex((column) => mostly(column, isNumber));
  if (choice.symbol === undefined && firstNumber > 0 && free[0].values.length > 0) choice.symbol = free[0];
  const values = free.slice(Math.max(0, firstNumber));
  if (values.filter((column) => mostly(column, isNumber)).length < 2 && values.length < 4) choice.close ??= values[0];
  if (USUAL_ORDER.some((field, at) => at < 4 && choice[field] && choice[field] !== values[at]) && choice.close) return;

  const bars = numbersIn(sample.rows, values.slice(0, 5), sample.mark);
  const fitting = bars.filter(
    ([open, high, low, close]) => high >= Math.max(open, close) && low <= Math.min(open, close),
  );
  const usual = values.length >= 4 && fitting.length >= bars.length * 0.9;
  if (!usual && choice.close) return;
  if (!usual || (!choice.close && closesFirst(bars, sample.newestFirst))) {
    const cause = 'the file has no headings, and its values do not run open, high, low, close';
    throw askForColumn('ambiguous', cause, 'close', values);
  }
  const fifthIsPrice = bars.length > 0 && bars.every(([, high, low, , fifth]) => fifth <= high && fifth >= low / 2);
  if (choice.volume === undefined && values.length > 5 && fifthIsPrice) {
    const cause = 'the file has no headings, and the column after the close looks like a price, not a volume';
    throw askForColumn('ambiguous', cause, 'volume', values.slice(4));
  }
  USUAL_ORDER.forEach((field, at) => {
    if (choice[field] === undefined && (at < 4 || (values[at] && mostly(values[at], isNumber))))
      choice[field] = values[at];
  });
}
