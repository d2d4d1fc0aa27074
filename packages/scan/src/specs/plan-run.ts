import type { Catalogue } from './load-catalogue.ts';
import { parseStudies } from './parse-studies.ts';
import { checkOptions, type RunOptions } from './run-options.ts';
import { shapeBars } from './shape-bars.ts';
import { applyStudy, type Study, type Values } from './study.ts';

/** Specs and options, checked and ready for any number of inputs. */
export interface Plan {
  studies: readonly Study[];
  /** Takes the columns of one input. Gives the bars as the options shape them, and a column for each result. */
  compute(input: Values<Float64Array>): Values<Float64Array>;
}

/** Checks specs and options before any input is read. A fault in them is a `UsageError`. */
export function planRun(specs: readonly string[], catalogue: Catalogue, options: RunOptions): Plan {
  checkOptions(options);
  const studies = parseStudies(specs, catalogue, options.gaps);
  return {
    studies,
    compute(input) {
      const values = { ...shapeBars(input, options) };
      const constant = (level: number) => new Float64Array(values.close.length).fill(level);
      for (const study of studies) applyStudy(study, values, constant, (bars) => study.indicator(bars, study.options));
      return values;
    },
  };
}
