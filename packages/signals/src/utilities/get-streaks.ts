import { refuse } from '@windrow/core-empty/internal';
import { numbers } from '../arithmetic/numbers.ts';
import { readValues } from './read-values.ts';

export interface Streak {
  /** The number of moves. */
  length: number;
  /** The change over all of them, in percent of the price before the first; 0 if that price is 0. */
  percentage: number;
}

/** The runs of strictly rising, or strictly falling, prices. */
export function getStreaks(prices: readonly number[], keepSide: 'up' | 'down'): Streak[] {
  if (keepSide !== 'up' && keepSide !== 'down')
    refuse('getStreaks', 'keepSide', '"up" or "down"', keepSide, RangeError);
  const list = readValues(numbers, 'getStreaks', prices, 'prices');
  const streaks: Streak[] = [];
  let start = 0;
  for (const [i, price] of list.entries()) {
    if (keepSide === 'up' ? list[i + 1] > price : list[i + 1] < price) continue;
    if (i > start) streaks.push({ length: i - start, percentage: numbers.percent(price - list[start], list[start]) });
    start = i + 1;
  }
  return streaks;
}
