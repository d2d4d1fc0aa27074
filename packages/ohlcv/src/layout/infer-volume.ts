import { isDate, isWrittenDate } from '../cells/kinds.ts';
import { isNear, NEARLY_ALL } from './infer-prices.ts';
import type { Sample } from './sample.ts';
import type { SampledColumn } from './sampled-column.ts';

/** Whether one column is another times the price. Near a price of 1 either could be, so neither is. */
export function isTurnoverOf(sample: Sample, turnover: SampledColumn, volume: SampledColumn): boolean {
  const { close } = sample.choice;
  if (!close || turnover === volume) return false;
  const fits = ([money, count, price]: number[]) => Math.abs(money - count * price) <= 0.1 * money;
  const holds = (a: SampledColumn, b: SampledColumn) => sample.share([a, b, close], fits) >= NEARLY_ALL;
  return holds(turnover, volume) && !holds(volume, turnover);
}

/** Whether a column could count what was traded: never negative, and no price, percentage, constant or running count. */
export function couldBeVolume(sample: Sample, column: SampledColumn): boolean {
  const { close } = sample.choice;
  const numbers = sample.numbers(column).filter((value) => !Number.isNaN(value));
  const steps = new Set(numbers.slice(1).map((value, at) => Math.sign(value - numbers[at])));
  const isTime = column.values.every((cell) => isWrittenDate(cell) || (isDate(cell) && steps.size === 1));
  if (isTime || (steps.size === 1 && (numbers.length >= 8 || steps.has(0)))) return false;
  if (numbers.some((value) => value < 0) || column.values.some((cell) => String(cell).endsWith('%'))) return false;
  return !close || !isNear(sample, column, close);
}

/** The one of some columns whose product with the price is in the file too. */
export function volumeByTurnover(sample: Sample, free: readonly SampledColumn[]): SampledColumn | undefined {
  if (free.length === 0 || free.length > 20) return undefined;
  const turnovers = sample.unused(() => true).slice(0, 40);
  return free.find((volume) => turnovers.some((turnover) => isTurnoverOf(sample, turnover, volume)));
}
