import { NEUTRAL } from '../scene/colors.ts';
import type { Layer, Scene, Style, Trace } from '../scene/scene.ts';

/** What one pane shows. */
export interface Picture {
  layers: Layer[];
  /** Its traces but for the markers, from back to front. */
  traces: Trace[];
  /** The trace that markers stand beside, and whose last value the axis shows. */
  host: Trace;
  /** The bars themselves, in the price's pane. */
  price?: Trace;
}

const BACK_TO_FRONT: Style[] = ['histogram', 'candles', 'level', 'steps', 'line', 'zigzag', 'dots'];

const priceOf = ({ candles, close }: Scene): Trace =>
  candles
    ? { name: '', style: 'candles', values: close, parts: candles }
    : { name: '', style: 'line', color: NEUTRAL, values: close, parts: {} };

export function pictureOf(scene: Scene, pane: number): Picture {
  const layers = scene.panes[pane];
  const own = layers.flatMap((layer) => layer.traces);
  const price = pane === 0 ? priceOf(scene) : undefined;
  const ofStyle = (...styles: Style[]) => own.find(({ style }) => styles.includes(style));
  // A study's candles take the place of the price's.
  const host = ofStyle('candles') ?? price ?? ofStyle('line', 'steps', 'dots') ?? ofStyle('histogram') ?? own[0];
  const shown = host === price ? [price, ...own] : own;
  return { layers, host, price, traces: BACK_TO_FRONT.flatMap((style) => shown.filter((t) => t.style === style)) };
}

/** The least and the greatest value that the scale must show of the slots `[from, to]`. */
export function extentOf({ layers, traces, host }: Picture, from: number, to: number, isLog: boolean) {
  let [least, greatest] = [Infinity, -Infinity];
  function include(value: number | null | undefined): void {
    if (value === null || value === undefined || (isLog && value <= 0)) return;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }
  for (const level of layers.flatMap((layer) => layer.levels)) include(level);
  for (const trace of traces) {
    const { style, values, parts } = trace;
    // A far level, or a corner that is out of view, would squash the rest.
    if ((style === 'level' || style === 'zigzag') && trace !== host) continue;
    if (style === 'histogram') include(0);
    for (const column of [values, parts.open, parts.high, parts.low]) {
      for (let slot = from; column && slot <= to; slot++) if (values[slot] !== null) include(column[slot]);
    }
  }
  return least <= greatest ? { least, greatest } : undefined;
}
