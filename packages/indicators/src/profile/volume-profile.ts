import { type ProfileBars, profileOptions, readTrades } from './traded-bars.ts';
import { rowsOfValue } from './value-area.ts';

export interface VolumeProfileOptions {
  /** The number of equally tall price rows, 24 by default. */
  rows?: number;
  /** The percentage of the volume in the value area, 70 by default. */
  valueArea?: number;
  /**
   * `spread`, the default, shares a bar's volume evenly over its range. `whole` gives all of it to each row that the
   * bar touches, as technicalindicators does, so the rows add up to more than was traded.
   */
  allocation?: 'spread' | 'whole';
}

/** The arrays have one entry for each price row, lowest first. Without any volume, the three prices are NaN. */
export interface VolumeProfile {
  low: Float64Array;
  high: Float64Array;
  volume: Float64Array;
  /** The part of `volume` from bars that closed at or above their open or, without opens, the previous close. */
  up: Float64Array;
  /** The middle of the row with the most volume. */
  pointOfControl: number;
  valueAreaLow: number;
  valueAreaHigh: number;
}

type Range = Record<'low' | 'high', number>;

/** Rows from the lowest low to the highest high. There is one if no price moved, and none without bars. */
function rowsOver(bars: Range[], wanted: number): Record<'low' | 'high', Float64Array> {
  const bottom = bars.reduce((lowest, { low }) => Math.min(lowest, low), Infinity);
  const top = bars.reduce((highest, { high }) => Math.max(highest, high), -Infinity);
  const length = top > bottom ? wanted : Math.min(bars.length, 1);
  const edge = (k: number) => (k === length ? top : bottom + ((top - bottom) * k) / length);
  return {
    low: Float64Array.from({ length }, (_, k) => edge(k)),
    high: Float64Array.from({ length }, (_, k) => edge(k + 1)),
  };
}

/** The share of a bar's range that lies in a row it touches. A bar without range on an edge is in the upper row. */
function shareIn(bar: Range, low: number, high: number, isTopRow: boolean): number {
  if (bar.high === bar.low) return bar.low < high || isTopRow ? 1 : 0;
  return (Math.min(bar.high, high) - Math.max(bar.low, low)) / (bar.high - bar.low);
}

/**
 * Volume profile: how much was traded at each price over a stretch of bars. Bars with a missing field are left out.
 * Bars do not say where in their range the volume traded, so shorter ones give a truer profile.
 * @example
 * const bars = { high: [12, 14], low: [10, 10], close: [11, 13], volume: [100, 60] };
 * volumeProfile(bars, { rows: 2 }).volume; // [130, 30]
 */
export function volumeProfile(bars: ProfileBars, options?: VolumeProfileOptions): VolumeProfile {
  const trades = readTrades(bars, options);
  const { low, high } = rowsOver(trades, options?.rows ?? profileOptions.rows.default);
  const [volume, up] = [new Float64Array(low.length), new Float64Array(low.length)];

  for (const bar of trades) {
    for (let row = 0; row < low.length && low[row] <= bar.high; row++) {
      if (high[row] < bar.low) continue;
      const share = options?.allocation === 'whole' ? 1 : shareIn(bar, low[row], high[row], row === low.length - 1);
      volume[row] += bar.volume * share;
      if (bar.isUp) up[row] += bar.volume * share;
    }
  }

  const rows = { low, high, volume, up };
  if (!volume.some((amount) => amount > 0))
    return { ...rows, pointOfControl: NaN, valueAreaLow: NaN, valueAreaHigh: NaN };
  const { busiest, first, last } = rowsOfValue(volume, options?.valueArea ?? profileOptions.valueArea.default);
  return {
    ...rows,
    pointOfControl: (low[busiest] + high[busiest]) / 2,
    valueAreaLow: low[first],
    valueAreaHigh: high[last],
  };
}
