import { integerOption, numberOption, type OptionSpec } from '@windrow/engine';

/** One of a function's parameters, under the name that TA-Lib's Python wrapper gives it. */
export interface Parameter<Name extends string = string> extends OptionSpec<number> {
  name: Name;
  default: number;
}

/** A number of bars. TA-Lib wants at least 2 for most. */
export const bars = <const Name extends string>(name: Name, value: number, min = 2): Parameter<Name> => ({
  name,
  ...integerOption(value, 'Number of bars', min),
});

export const timeperiod = (value: number, min = 2) => bars('timeperiod', value, min);

/** A finite number, within the bounds if there are any. */
export const real = <const Name extends string>(
  name: Name,
  value: number,
  description: string,
  bounds?: { min?: number; max?: number },
): Parameter<Name> => ({ name, ...numberOption(value, description, bounds) });

/** A member of `MA_Type`. */
export const maType = <const Name extends string>(name: Name, value = 0): Parameter<Name> => ({
  name,
  ...integerOption(value, 'The kind of moving average, from MA_Type', 0, 16),
});
