import { DecimalSeries, NumberSeries } from '../core/built-in.ts';
import { type HighLow, readHighLow } from '../core/candles.ts';
import { Carry } from '../core/carry.ts';
import { checkObject } from '../core/checks.ts';
import type { Formula } from '../core/formula.ts';
import type { Setup } from '../core/setup.ts';

export interface ZigZagConfig {
  /** The percentage of the last swing that a reversal must retrace. */
  deviation: number;
}

function zigZag<T>(setup: Setup<T>, config: ZigZagConfig): Formula<HighLow<T>, T> {
  const { math } = setup;
  const deviation = setup.amount(checkObject(setup.name, 'config', config).deviation, 'deviation');
  const hundred = math.of(100);
  const swing = new Carry<{ isRising: boolean; top: T; bottom: T } | null>(null);
  const retraces = (move: T, span: T) => math.isAbove(math.multiply(move, hundred), math.multiply(span, deviation));
  return {
    required: 1,
    read: readHighLow,
    step({ high, low }, replace) {
      swing.now = swing.open(replace) ?? { isRising: false, top: high, bottom: low };
      const { isRising, top, bottom } = swing.now;
      if (isRising) {
        if (math.isAbove(high, top)) swing.now = { isRising, top: high, bottom };
        else if (retraces(math.subtract(top, low), math.subtract(top, bottom))) {
          swing.now = { isRising: false, top, bottom: low };
          return top;
        }
      } else if (math.isAbove(bottom, low)) swing.now = { isRising, top, bottom: low };
      else if (retraces(math.subtract(high, low), math.subtract(top, low))) {
        swing.now = { isRising: true, top: high, bottom };
        return bottom;
      }
      return null;
    },
  };
}

/** Gives the top or bottom of a swing on the candle that reverses it, and null on all others. It starts falling. */
export class ZigZag extends DecimalSeries<HighLow> {
  constructor(config: ZigZagConfig) {
    super((setup) => zigZag(setup, config));
  }
}

/** {@link ZigZag} in numbers. */
export class FasterZigZag extends NumberSeries<HighLow<number>> {
  constructor(config: ZigZagConfig) {
    super((setup) => zigZag(setup, config));
  }
}
