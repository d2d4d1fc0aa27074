import { endTrends } from './trend-lines.ts';

// A balanced average looks as far ahead as behind, so it has no lag. To have something to look at near the ends, the
// series is first carried on for half a window along the trend at each end.

type Average = (x: Float64Array, size: number) => Float64Array;

function extended(x: Float64Array, half: number): Float64Array {
  const { left, right } = endTrends(x, half);
  const result = new Float64Array(x.length + 2 * half);
  result.set(x, half);
  for (let k = 0; k < half; k++) {
    result[k] = left(k - half);
    result[half + x.length + k] = right(x.length + k);
  }
  return result;
}

/** `average` over a window with each value at its centre. */
export function centred(average: Average, x: Float64Array, size: number): Float64Array {
  const half = Math.floor(size / 2);
  return average(extended(x, half), 2 * half + 1).subarray(2 * half);
}

/** The mean of `average` over half the size, run once forwards and once backwards. */
export function bothWays(average: Average, x: Float64Array, size: number): Float64Array {
  const half = Math.floor(size / 2);
  if (half === 0) return x;
  const series = extended(x, half);
  const forwards = average(series, half);
  const backwards = average(series.reverse(), half).reverse();
  return x.map((_, i) => (forwards[half + i] + backwards[half + i]) / 2);
}
