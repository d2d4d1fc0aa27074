import { DecimalSeries, NumberSeries } from '../core/built-in.ts';
import { type OpenHighLowCloseVolume, readCloseVolume } from '../core/candles.ts';
import { Carry } from '../core/carry.ts';
import type { Formula } from '../core/formula.ts';
import { RUN } from '../core/run.ts';
import type { Setup } from '../core/setup.ts';

function obv<T>({ math }: Setup<T>): Formula<{ close: T; volume: T }, T> {
  const closes = new Carry<T | null>(null);
  const total = new Carry(math.zero);
  return {
    required: 2,
    shows: 2,
    hasFurtherState: true,
    read: readCloseVolume,
    step({ close, volume }, replace) {
      const previous = closes.swap(close, replace);
      const before = total.open(replace);
      if (previous === null) return null;
      if (math.isAbove(close, previous)) total.now = math.add(before, volume);
      else if (math.isAbove(previous, close)) total.now = math.subtract(before, volume);
      return total.now;
    },
  };
}

/** On-balance volume: from 0, each volume is added when the close rises and subtracted when it falls. */
export class OBV extends DecimalSeries<OpenHighLowCloseVolume> {
  constructor() {
    super(obv);
  }

  /** The latest two candles, oldest first. */
  get candles(): OpenHighLowCloseVolume[] {
    return this[RUN].inputs();
  }
}

/** {@link OBV} in numbers. */
export class FasterOBV extends NumberSeries<OpenHighLowCloseVolume<number>> {
  constructor() {
    super(obv);
  }

  /** The latest two candles, oldest first. */
  get candles(): OpenHighLowCloseVolume<number>[] {
    return this[RUN].inputs();
  }
}
