import { refuse } from '@windrow/core-empty/internal';
import { DecimalSeries, NumberSeries } from '../core/built-in.ts';
import { type HighLow, readHighLow } from '../core/candles.ts';
import { Carry } from '../core/carry.ts';
import { checkObject } from '../core/checks.ts';
import type { Formula } from '../core/formula.ts';
import { Recent } from '../core/recent.ts';
import type { Setup } from '../core/setup.ts';

export interface PSARConfig {
  /** What the acceleration starts at, and gains with each new extreme. Above 0; usually 0.02. */
  accelerationStep: number;
  /** Its limit. Above the step; usually 0.2. */
  accelerationMax: number;
}

interface Trend<T> {
  isLong: boolean;
  stop: T;
  extreme: T;
  acceleration: T;
}

function readAcceleration<T>(setup: Setup<T>, config: PSARConfig): [step: T, max: T] {
  const { math, name } = setup;
  const { accelerationStep, accelerationMax } = checkObject(name, 'config', config);
  const step = math.read(accelerationStep, name, 'accelerationStep');
  const max = math.read(accelerationMax, name, 'accelerationMax');
  if (!math.isAbove(step, math.zero)) refuse(name, 'accelerationStep', 'above 0', accelerationStep, RangeError);
  if (!math.isAbove(max, step)) refuse(name, 'accelerationMax', 'above accelerationStep', accelerationMax, RangeError);
  return [step, max];
}

function psar<T>(setup: Setup<T>, config: PSARConfig): Formula<HighLow<T>, T> {
  const { math } = setup;
  const [step, max] = readAcceleration(setup, config);
  const cent = math.of(0.01);
  const candles = new Recent<HighLow<T>>(3);
  const trend = new Carry<Trend<T> | null>(null);

  // The rules for a short trend mirror those for a long one.
  const front = (isLong: boolean, candle: HighLow<T>) => (isLong ? candle.high : candle.low);
  const isPast = (isLong: boolean, a: T, b: T) => (isLong ? math.isAbove(a, b) : math.isAbove(b, a));
  const begin = (isLong: boolean, stop: T, candle: HighLow<T>): Trend<T> => ({
    isLong,
    stop,
    extreme: front(isLong, candle),
    acceleration: step,
  });

  function first(candle: HighLow<T>, previous: HighLow<T>): Trend<T> {
    const isLong = !math.isAbove(math.add(previous.high, previous.low), math.add(candle.high, candle.low));
    return begin(isLong, front(!isLong, previous), candle);
  }

  function advance({ isLong, stop, extreme, acceleration }: Trend<T>, candle: HighLow<T>): Trend<T> {
    const rear = front(!isLong, candle);
    stop = math.round(math.add(math.multiply(math.subtract(extreme, stop), acceleration), stop));
    // The candle two back limits the stop only when this one would breach it otherwise.
    for (let back = isPast(isLong, stop, rear) ? 2 : 1; back > 0; back--) {
      const limit = front(!isLong, candles.back(back));
      if (isPast(isLong, stop, limit)) stop = limit;
    }
    if (isPast(isLong, front(isLong, candle), extreme)) {
      extreme = front(isLong, candle);
      acceleration = math.smaller(math.add(acceleration, step), max);
    }
    if (!isPast(isLong, stop, rear)) return { isLong, stop, extreme, acceleration };
    const startsClear = isLong || math.isAbove(candle.low, extreme);
    return begin(!isLong, startsClear ? extreme : math.subtract(candle.low, cent), candle);
  }

  return {
    required: 2,
    read: readHighLow,
    step(candle, replace) {
      candles.push(candle, replace);
      const before = trend.open(replace);
      if (trend.count === 1) return null;
      trend.now = before ? advance(before, candle) : first(candle, candles.back(1));
      return trend.now.stop;
    },
  };
}

/**
 * Parabolic stop and reverse, by the rules of trading-signals 6.9.1, which differ a little from Wilder's: a turn
 * upwards whose stop would not be below the low starts 0.01 under it.
 */
export class PSAR extends DecimalSeries<HighLow> {
  constructor(config: PSARConfig) {
    super((setup) => psar(setup, config));
  }
}

/** {@link PSAR} in numbers. */
export class FasterPSAR extends NumberSeries<HighLow<number>> {
  constructor(config: PSARConfig) {
    super((setup) => psar(setup, config));
  }
}
