// The parents of the built-in classes: one for each public base, with its abstract methods filled in by a formula.
// `Extras` is what the formula offers beside its results. `Pending` is `never` when `update` always has a value.
import type Big from 'big.js';
import type { BigSource } from 'big.js';
import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import type { Formula } from './formula.ts';
import { PLAIN } from './parts.ts';
import { RUN, Run } from './run.ts';
import {
  BigIndicatorSeries,
  FasterMovingAverage,
  MovingAverage,
  NumberIndicatorSeries,
  OWN_SET_RESULT,
} from './series.ts';
import { Setup } from './setup.ts';
import { TechnicalIndicator } from './technical-indicator.ts';
import { TRACK, type Track } from './track.ts';

type Build<T, Result, Extras> = (setup: Setup<T>) => Formula<unknown, Result> & Extras;
type BuildAverage<T> = (math: Arithmetic<T>, interval: number) => Formula<T, T>;

function start<T, Result, Extras>(
  indicator: { [TRACK]: Track<Result>; [OWN_SET_RESULT]?(): unknown },
  setup: Setup<T>,
  build: Build<T, Result, Extras>,
  plainUpdate: unknown,
): Run<Result, Extras> {
  const run = new Run<Result, Extras>(setup.name, setup.math, () => build(setup), indicator[TRACK]);
  run.plainUpdate = plainUpdate;
  run.hasOwnSetResult = indicator[OWN_SET_RESULT]?.() !== undefined;
  return run;
}

const average =
  <T>(interval: number, build: BuildAverage<T>): Build<T, T, unknown> =>
  (setup) =>
    build(setup.math, setup.interval(interval));

export class Composite<T, Result, Input, Extras = unknown> extends TechnicalIndicator<Result, Input> {
  static readonly [PLAIN] = true;
  override readonly [RUN]: Run<Result, Extras>;
  constructor(math: Arithmetic<T>, build: Build<T, Result, Extras>) {
    super();
    this[RUN] = start(this, new Setup(math, new.target), build, Composite.prototype.update);
  }
  getRequiredInputs(): number {
    return this[RUN].formula.required;
  }
  update(input: Input, replace?: boolean): Result | null {
    return this[RUN].update(input, replace);
  }
}

export class DecimalSeries<
  Input = BigSource,
  Extras = unknown,
  Pending extends null = null,
> extends BigIndicatorSeries<Input> {
  static readonly [PLAIN] = true;
  override readonly [RUN]: Run<Big, Extras>;
  constructor(build: Build<Big, Big, Extras>) {
    super();
    this[RUN] = start(this, new Setup(decimals, new.target), build, DecimalSeries.prototype.update);
  }
  getRequiredInputs(): number {
    return this[RUN].formula.required;
  }
  update(input: Input, replace?: boolean): Big | Pending {
    return this[RUN].update(input, replace, this[OWN_SET_RESULT]()) as Big | Pending;
  }
}

export class NumberSeries<
  Input = number,
  Extras = unknown,
  Pending extends null = null,
> extends NumberIndicatorSeries<Input> {
  static readonly [PLAIN] = true;
  override readonly [RUN]: Run<number, Extras>;
  constructor(build: Build<number, number, Extras>) {
    super();
    this[RUN] = start(this, new Setup(numbers, new.target), build, NumberSeries.prototype.update);
  }
  getRequiredInputs(): number {
    return this[RUN].formula.required;
  }
  update(input: Input, replace?: boolean): number | Pending {
    return this[RUN].update(input, replace, this[OWN_SET_RESULT]()) as number | Pending;
  }
}

export class DecimalAverage<Pending extends null = null> extends MovingAverage {
  static readonly [PLAIN] = true;
  override readonly [RUN]: Run<Big>;
  constructor(interval: number, build: BuildAverage<Big>) {
    super(interval);
    this[RUN] = start(this, new Setup(decimals, new.target), average(interval, build), DecimalAverage.prototype.update);
  }
  getRequiredInputs(): number {
    return this[RUN].formula.required;
  }
  update(price: BigSource, replace?: boolean): Big | Pending {
    return this[RUN].update(price, replace, this[OWN_SET_RESULT]()) as Big | Pending;
  }
}

export class NumberAverage<Pending extends null = null> extends FasterMovingAverage {
  static readonly [PLAIN] = true;
  override readonly [RUN]: Run<number>;
  constructor(interval: number, build: BuildAverage<number>) {
    super(interval);
    this[RUN] = start(this, new Setup(numbers, new.target), average(interval, build), NumberAverage.prototype.update);
  }
  getRequiredInputs(): number {
    return this[RUN].formula.required;
  }
  update(price: number, replace?: boolean): number | Pending {
    return this[RUN].update(price, replace, this[OWN_SET_RESULT]()) as number | Pending;
  }
}
