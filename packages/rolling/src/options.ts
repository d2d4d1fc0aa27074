import { integerOption, type OptionSpec } from '@windrow/engine';

/** A rolling primitive has no customary length, so its period must be given. */
export const period: OptionSpec<number> & { required: true } = {
  kind: 'integer',
  description: 'Number of bars',
  required: true,
  min: 1,
  max: 1e6,
};

export const ddof = integerOption(0, 'The divisor is period - ddof: 0 for a population, 1 for a sample', 0, 1);

/** The period of a statistic that can also take a duration. */
export const periodUnlessWindow = { ...period, unless: 'window' } as const;

export const minPeriods: OptionSpec<number> = {
  kind: 'integer',
  description: 'The fewest bars that give a value. By default the period, or 1 for a window',
  min: 1,
  max: 1e6,
};

export const window: OptionSpec<string> = {
  kind: 'text',
  description: 'A duration such as 15s or 4h, in place of a period. It needs the time of each bar',
};
