import type { Column } from '../input/column.ts';
import type { SheetStudy } from '../input/sheet.ts';
import type { Part, Style, Trace } from './scene.ts';

/** A trace before it is cut into slots. */
export interface Output extends Omit<Trace, 'values' | 'parts'> {
  /** Its name among the study's outputs. */
  key: string;
  column: Column;
  parts: Partial<Record<Part, Column>>;
  offset: number;
}

export function optionOf({ options, meta }: SheetStudy, name: string): unknown {
  const given = typeof options === 'number' ? { period: options } : options;
  return (given as Record<string, unknown> | undefined)?.[name] ?? meta.options?.[name]?.default;
}

function offsetOf(study: SheetStudy, output: string): number {
  const { bars = 0, option, centred } = study.meta.plot.offsets?.[output] ?? {};
  const given = option ? Number(optionOf(study, option)) : Number.NaN;
  const size = centred ? Math.floor(given / 2) + 1 : given;
  return Math.round(Number.isFinite(size) ? (bars < 0 ? -size : size) : bars) * study.barLength;
}

/** How an output is drawn, and with the help of which others. */
function shapeOf({ meta: { plot }, columns, timeframe }: SheetStudy, key: string): Pick<Output, 'style' | 'parts'> {
  const { candles, zigzag, styles, directions } = plot;
  const way = directions?.[key];
  const parts = typeof way === 'object' ? { sign: columns[way.signOf] } : {};
  const isPart = [candles?.open, candles?.high, candles?.low, zigzag?.turn, zigzag?.age].includes(key);
  const style: Style = isPart ? 'hidden' : (styles?.[key] ?? 'line');
  // The candles and legs of longer bars do not line up with the chart's, so they too are shown as steps.
  if (timeframe) return { style: style === 'line' ? 'steps' : style, parts };
  if (key === candles?.close) {
    const { open, high, low } = candles;
    return { style: 'candles', parts: { open: columns[open], high: columns[high], low: columns[low] } };
  }
  if (key === zigzag?.price)
    return { style: 'zigzag', parts: { turn: columns[zigzag.turn], age: columns[zigzag.age] } };
  return { style, parts };
}

/** The outputs that a study draws. A hidden one is among them only if it is the edge of a fill. */
export function outputsOf(study: SheetStudy): Output[] {
  const { meta, columns, color, dashed } = study;
  const edges = (meta.plot.fills ?? []).flatMap(({ between }) => between);
  return meta.outputs.flatMap((key) => {
    const shape = shapeOf(study, key);
    if (shape.style === 'hidden' && !edges.includes(key)) return [];
    const way = meta.plot.directions?.[key];
    const direction = typeof way === 'string' ? way : undefined;
    const name = key === 'value' ? '' : key;
    return { ...shape, key, name, color, dashed, direction, column: columns[key], offset: offsetOf(study, key) };
  });
}
