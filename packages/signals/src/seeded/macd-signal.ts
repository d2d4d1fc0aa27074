import { refuse } from '@windrow/core-empty/internal';
import type Big from 'big.js';
import type { BigSource } from 'big.js';
import type { Arithmetic } from '../arithmetic/arithmetic.ts';
import { decimals } from '../arithmetic/decimals.ts';
import { numbers } from '../arithmetic/numbers.ts';
import { readPrice } from '../core/candles.ts';
import { BigEMA, EMA, type SeededEMA } from './ema.ts';
import { BigMACD, MACD, type MACDResults, type SeededMACD } from './macd.ts';

export interface MACDSignalResults<T = number> {
  /** True when the MACD has just risen above the signal, false when it has just stopped being above, else null. */
  buySignal: boolean | null;
  macd: MACDResults<T>;
  signalEMA: T;
}

export type BigMACDSignalResults = MACDSignalResults<Big>;

type Class = abstract new (...args: never[]) => unknown;

class SeededMACDSignal<T, Input> {
  private readonly math: Arithmetic<T>;
  private readonly macd: SeededMACD<T, Input>;
  private readonly signal: SeededEMA<T, Input | T>;
  private wasAbove: boolean | undefined;
  private latest: MACDSignalResults<T>;

  constructor(
    math: Arithmetic<T>,
    [Lines, Average]: Class[],
    macd: SeededMACD<T, Input>,
    signalEMA: SeededEMA<T, Input | T>,
    next: Input,
  ) {
    const { name } = new.target;
    if (!(macd instanceof Lines)) refuse(name, 'macd', `an instance of ${Lines.name}`, macd);
    if (!(signalEMA instanceof Average)) refuse(name, 'signalEMA', `an instance of ${Average.name}`, signalEMA);
    this.math = math;
    this.macd = macd;
    this.signal = signalEMA;
    this.latest = this.advance(next);
  }

  /** The latest results: at first, those of the constructor's price, which never signals. */
  get result(): MACDSignalResults<T> {
    return this.latest;
  }

  /** Advances the MACD and its signal by a price. */
  calculate(next: Input): MACDSignalResults<T> {
    this.latest = this.advance(next);
    return this.latest;
  }

  private advance(next: Input): MACDSignalResults<T> {
    const macd = this.macd.calculate(readPrice(this.math, next, this.constructor.name));
    const signalEMA = this.signal.calculate(macd.result);
    const isAbove = this.math.isAbove(macd.result, signalEMA);
    const buySignal = this.wasAbove === !isAbove ? isAbove : null;
    this.wasAbove = isAbove;
    return { buySignal, macd, signalEMA };
  }
}

/** A MACD and its signal EMA, whose crossings are buy and sell signals. The price `next` sets the first side. */
export class MACDSignal extends SeededMACDSignal<number, number> {
  constructor(macd: MACD, signalEMA: EMA, next: number) {
    super(numbers, [MACD, EMA], macd, signalEMA, next);
  }
}

/** {@link MACDSignal} in decimals. */
export class BigMACDSignal extends SeededMACDSignal<Big, BigSource> {
  constructor(macd: BigMACD, signalEMA: BigEMA, next: BigSource) {
    super(decimals, [BigMACD, BigEMA], macd, signalEMA, next);
  }
}
