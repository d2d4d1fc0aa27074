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
