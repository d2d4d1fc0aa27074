import { type Bars, resample } from '@windrow/ohlcv';
import { lacks, messageOf } from './errors.ts';
import type { RunOptions } from './run-options.ts';
import type { Values } from './study.ts';

/** The bars that the studies see. Each other column of the file keeps its last value in a merged bar. */
export function shapeBars(values: Values<Float64Array>, options: RunOptions): Values<Float64Array> {
  const { resample: interval, timeZone } = options;
  if (interval === undefined) return values;
  if (!values.time) throw lacks('--resample', 'time');
  try {
    const shaped: Values<Float64Array> = resample(values as Bars, interval, { timeZone });
    for (const key of Object.keys(values)) {
      shaped[key] ??= resample({ time: values.time, close: values[key] }, interval, { timeZone }).close;
    }
    return shaped;
  } catch (error) {
    throw new Error(`--${messageOf(error)}.`);
  }
}
