import type Big from 'big.js';
import type { BigSource } from 'big.js';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import { TechnicalIndicator } from './technical-indicator.ts';
import { TRACK } from './track.ts';

/** The key of a method for the built-in classes. A symbol cannot clash with the members of a user's subclass. */
export const OWN_SET_RESULT = Symbol('own setResult');

/** An indicator with a single value, whose highest and lowest results are kept. */
export abstract class BaseIndicatorSeries<Result, Input> extends TechnicalIndicator<Result, Input> {
  /** The highest result so far. Assign `undefined` to start afresh. */
  get highest(): Result | undefined {
    return this[TRACK].highest;
  }
  set highest(value: Result | undefined) {
    this[TRACK].highest = value;
  }

  /** The lowest result so far. Assign `undefined` to start afresh. */
  get lowest(): Result | undefined {
    return this[TRACK].lowest;
  }
  set lowest(value: Result | undefined) {
    this[TRACK].lowest = value;
  }

  /** The result before the latest, from which a replacement starts. */
  protected get previousResult(): Result | undefined {
    return this[TRACK].previousResult;
  }
  protected set previousResult(value: Result | undefined) {
    this[TRACK].previousResult = value;
  }

  protected get previousHighest(): Result | undefined {
    return this[TRACK].previousHighest;
  }
  protected set previousHighest(value: Result | undefined) {
    this[TRACK].previousHighest = value;
  }

  protected get previousLowest(): Result | undefined {
    return this[TRACK].previousLowest;
  }
  protected set previousLowest(value: Result | undefined) {
    this[TRACK].previousLowest = value;
  }

  /** Records a result, new or in place of the latest, and returns it. */
  protected setResult(value: Result, replace = false): Result {
    this[TRACK].open(replace);
    this[TRACK].record(value);
    return value;
  }

  /** @internal The `setResult` of a subclass that overrides it. Without one, a result is recorded by a quicker way. */
  [OWN_SET_RESULT](): ((value: Result, replace: boolean) => Result) | undefined {
    return this.setResult === BaseIndicatorSeries.prototype.setResult ? undefined : this.setResult.bind(this);
  }
}

/** The base of single-valued indicators in decimals. */
export abstract class BigIndicatorSeries<Input = BigSource> extends BaseIndicatorSeries<Big, Input> {
  constructor() {
    super();
    this[TRACK].math = decimals;
  }
}

/** The base of single-valued indicators in numbers. */
export abstract class NumberIndicatorSeries<Input = number> extends BaseIndicatorSeries<number, Input> {
  constructor() {
    super();
    this[TRACK].math = numbers;
  }
}

/** The base of averages in decimals. Any subclass can be passed as the smoothing of another indicator. */
export abstract class MovingAverage extends BigIndicatorSeries {
  constructor(readonly interval: number) {
    super();
  }
}

/** The base of averages in numbers. Any subclass can be passed as the smoothing of another indicator. */
export abstract class FasterMovingAverage extends NumberIndicatorSeries {
  constructor(readonly interval: number) {
    super();
  }
}

/** A smoothing class in decimals. */
export type MovingAverageTypes = new (interval: number) => MovingAverage;

/** A smoothing class in numbers. */
export type FasterMovingAverageTypes = new (interval: number) => FasterMovingAverage;
