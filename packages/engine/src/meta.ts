import type { OptionSpecs } from './option-specs.ts';
import type { Plot } from './plot.ts';

/** What a definition tells its users. None of it changes a result. */
export interface About {
  title: string;
  group: string;
  /** What it measures. */
  description: string;
  formula: string;
  /** Conventions, neutral values and costs that a user should know of. */
  notes?: string;
}

/** What an indicator says about itself. Plain JSON. */
export interface Meta extends About {
  name: string;
  /** `['value']` for one series, `['x', 'y']` for two, else the bar fields used. */
  inputs: string[];
  /** `['value']` when the result is a single array. */
  outputs: string[];
  /** Its own options, in positional order. Every indicator also takes `gaps` and `out`; one of a series, `source`. */
  options: OptionSpecs;
  plot: Plot;
}
