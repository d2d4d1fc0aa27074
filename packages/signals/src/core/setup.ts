import { refuse } from '@windrow/core-empty/internal';
import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { checkInterval } from './checks.ts';
import type { Formula } from './formula.ts';
import { type AverageClass, fromPart, type Part, plainRunOf } from './parts.ts';
import { RUN } from './run.ts';
import { TRACK } from './track.ts';

/** The key of a class's list of subclasses to use for its visible parts. The older API lists its own there. */
export const PARTS = Symbol('parts');

/** The class that is being constructed. */
interface Target {
  readonly name: string;
  readonly [PARTS]?: readonly { prototype: unknown }[];
}

/** What a formula is built with: its arithmetic, and checks of arguments whose errors name its class. */
export class Setup<T> {
  readonly name: string;
  private readonly target: Target;

  constructor(
    readonly math: Arithmetic<T>,
    target: Target,
  ) {
    this.name = target.name;
    this.target = target;
  }

  interval(interval: number, subject = 'interval'): number {
    return checkInterval(this.name, subject, interval);
  }

  /** A setting such as a width, which must not be negative. */
  amount(value: unknown, subject: string): T {
    const amount = this.math.read(value, this.name, subject);
    if (this.math.isAbove(this.math.zero, amount)) refuse(this.name, subject, 'at least 0', value, RangeError);
    return amount;
  }

  /** Checks that a user's object is an indicator, and not one in the other arithmetic. */
  part<Given>(given: Given, subject: string): Given {
    const part = given as Partial<Part<T, T>>;
    if (typeof part?.update !== 'function') refuse(this.name, subject, 'an indicator', given);
    const math = part[RUN]?.math ?? part[TRACK]?.math ?? this.math;
    // Behind a Proxy, the same arithmetic is another object.
    if (typeof math.zero !== typeof this.math.zero)
      refuse(this.name, subject, 'Faster if and only if this class is', given);
    return given;
  }

  /** Makes a part that users can see. */
  make<Args extends unknown[], Made>(subject: string, Class: new (...args: Args) => Made, ...args: Args): Made {
    if (typeof Class !== 'function') refuse(this.name, subject, 'an indicator class', Class);
    const Substitute = this.target[PARTS]?.find(({ prototype }) => prototype instanceof Class) as typeof Class;
    return this.part(new (Substitute ?? Class)(...args), subject);
  }

  /** Makes an average that nobody sees. Of a built-in class, only the formula is needed. */
  smoothing(Class: AverageClass<T>, interval: number): Formula<T, T> {
    const average = this.make('smoothing', Class, this.interval(interval));
    return plainRunOf<T>(average)?.formula ?? fromPart(average);
  }
}
