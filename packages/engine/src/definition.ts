import type { Line } from './graph/line.ts';
import type { Field } from './input/fields.ts';
import type { OptionSpec, OptionSpecs } from './option-specs.ts';

/** How a chart should draw an indicator. */
export interface Plot<Output extends string = string> {
  /** Over the price, or in a pane of its own. */
  pane: 'price' | 'own';
  /** Outputs that are not lines. A `marker` is drawn at the bars where the output is not 0. */
  styles?: Partial<Record<Output, 'histogram' | 'dots' | 'marker' | 'hidden'>>;
  /** Horizontal guides, such as 30 and 70. */
  levels?: readonly number[];
  /**
   * Outputs that charts draw `bars` later (earlier if negative). An `option` replaces the size and keeps the sign; when
   * `centred`, the size is `floor(option / 2) + 1`.
   */
  offsets?: Partial<Record<Output, { bars: number; option?: string; centred?: boolean }>>;
}

/** What an indicator says about itself. Plain JSON. */
export interface Meta {
  name: string;
  title: string;
  group: string;
  /** What it measures. */
  description: string;
  formula: string;
  /** Conventions, neutral values and costs that a user should know of. */
  notes?: string;
  /** `['value']` for one series, `['x', 'y']` for two, else the bar fields used. */
  inputs: string[];
  /** `['value']` when the result is a single array. */
  outputs: string[];
  /** Its own options, in positional order. Every indicator also takes `gaps` and `out`; one of a series, `source`. */
  options: OptionSpecs;
  plot: Plot;
}

export type ValueOf<Spec> = Spec extends OptionSpec<infer Value> ? Value : never;

/** The options as `wire` gets them: checked, with defaults filled in. */
export type Resolved<Specs> = {
  [Key in keyof Specs]: Specs[Key] extends { default: unknown } | { required: true }
    ? ValueOf<Specs[Key]>
    : ValueOf<Specs[Key]> | undefined;
};

/** One thing, or one per output when outputs are named. */
export type PerOutput<Output extends string, Each> = [Output] extends [never] ? Each : Record<Output, Each>;

/** All that `defineIndicator` needs. Only `name`, `inputs` and `wire` are required. */
export interface Definition<In extends Field = Field, Specs = OptionSpecs, Output extends string = string>
  extends Partial<Pick<Meta, 'title' | 'group' | 'description' | 'formula' | 'notes'>> {
  name: string;
  inputs: readonly In[];
  options?: Specs;
  /** Leave out for a single result. */
  outputs?: readonly Output[];
  plot?: Plot<NoInfer<[Output] extends [never] ? 'value' : Output>>;
  /** Says how the outputs follow from the inputs. Bars need a `time` only if the result depends on that line. */
  wire(lines: Record<In | 'time', Line>, options: Resolved<Specs>): PerOutput<NoInfer<Output>, Line>;
  /** @internal Added by Windrow's build: makes a stream's result from the output columns. */
  row?: (columns: ArrayLike<number>[], i: number) => Record<string, number>;
}
