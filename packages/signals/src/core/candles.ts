import type { BigSource } from 'big.js';
import type { ValueReader } from '../arithmetic/value-reader.ts';
import { checkObject } from './checks.ts';

export type HighLow<T = BigSource> = { high: T; low: T };
export type HighLowClose<T = BigSource> = HighLow<T> & { close: T };
export type HighLowCloseVolume<T = BigSource> = HighLowClose<T> & { volume: T };
export type OpenHighLowClose<T = BigSource> = HighLowClose<T> & { open: T };
export type OpenHighLowCloseVolume<T = BigSource> = OpenHighLowClose<T> & { volume: T };

// Each reader returns a copy, so a live feed may keep changing the object that it passed.

const fieldsOf = (candle: unknown, caller: string) =>
  checkObject(caller, 'candle', candle) as OpenHighLowCloseVolume<unknown>;

export const readPrice = <T>(math: ValueReader<T>, price: unknown, caller: string): T =>
  math.read(price, caller, 'price');

export function readHighLow<T>(math: ValueReader<T>, candle: unknown, caller: string): HighLow<T> {
  const { high, low } = fieldsOf(candle, caller);
  return { high: math.read(high, caller, 'high'), low: math.read(low, caller, 'low') };
}

export function readHighLowClose<T>(math: ValueReader<T>, candle: unknown, caller: string): HighLowClose<T> {
  const { high, low, close } = fieldsOf(candle, caller);
  return {
    high: math.read(high, caller, 'high'),
    low: math.read(low, caller, 'low'),
    close: math.read(close, caller, 'close'),
  };
}

export function readHighLowCloseVolume<T>(
  math: ValueReader<T>,
  candle: unknown,
  caller: string,
): HighLowCloseVolume<T> {
  const { high, low, close } = readHighLowClose(math, candle, caller);
  return { high, low, close, volume: math.read(fieldsOf(candle, caller).volume, caller, 'volume') };
}

/** Checks only the close and the volume. The other fields are passed on as they are. */
export function readCloseVolume<T>(math: ValueReader<T>, candle: unknown, caller: string) {
  const { open, high, low, close, volume } = fieldsOf(candle, caller);
  return { open, high, low, close: math.read(close, caller, 'close'), volume: math.read(volume, caller, 'volume') };
}
