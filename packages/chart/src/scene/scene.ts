// What is drawn, as plain JSON. It is worked out wherever the data is, and a page carries only this.

/** A value for each slot of the time axis. `null` is a gap. */
export type Values = (number | null)[];

type Style = 'line' | 'histogram' | 'dots' | 'marker';

/** One output of a study. */
export interface Trace {
  /** Empty for a study's only output. */
  name: string;
  style: Style;
  /** Without one, values above zero are green and those below it red. */
  color?: string;
  dashed?: boolean;
  values: Values;
}

/** A study, as one row of the legend. */
export interface Layer {
  label: string;
  levels: readonly number[];
  traces: Trace[];
}

/** A stretch of bars, cut into slots. Offsets add slots before the first bar and after the last. */
export interface Slots {
  /** The bar at which slot 0 starts. */
  first: number;
  /** Bars per slot. */
  span: number;
  count: number;
}

export interface Scene {
  slots: Slots;
  /** Bars in the whole input. */
  barCount: number;
  time?: Values;
  candles?: Record<'open' | 'high' | 'low', Values>;
  close: Values;
  volume?: Values;
  /** The layers of each pane. The first pane is the price's. */
  panes: Layer[][];
}

export interface Drawing {
  title: string;
  range: 'latest' | 'all';
  /** The latest bars, one to a slot. */
  latest: Scene;
  /** All bars, several to a slot, if `latest` cannot hold them. */
  all?: Scene;
}
