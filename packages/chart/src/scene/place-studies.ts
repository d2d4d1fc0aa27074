import type { Study } from '../chart-input.ts';
import { outputOf } from './check-input.ts';
import type { Layer, Trace } from './scene.ts';

/** A trace before it is cut into slots. */
export type Output = Omit<Trace, 'values'> & { column: ArrayLike<number>; offset: number };
export type Placed = Omit<Layer, 'traces'> & { outputs: Output[] };

// Legible on light and dark pages, and unlike the green and red of the candles.
const COLORS = ['#2f7ded', '#f08c1a', '#a55eea', '#12a9c9', '#e0559f', '#8fa31e', '#b0784a', '#6f78d8'];

function optionOf({ options, meta }: Study, name: string): unknown {
  const given = typeof options === 'number' ? { period: options } : options;
  return (given as Record<string, unknown> | undefined)?.[name] ?? meta.options?.[name]?.default;
}

function offsetOf(study: Study, output: string): number {
  const { bars = 0, option, centred } = study.meta.plot.offsets?.[output] ?? {};
  const given = option ? Number(optionOf(study, option)) : Number.NaN;
  const size = centred ? Math.floor(given / 2) + 1 : given;
  return Math.round(Number.isFinite(size) ? (bars < 0 ? -size : size) : bars);
}

function outputsOf(study: Study): Output[] {
  const { meta, color, dashed } = study;
  return meta.outputs.flatMap((output) => {
    const style = meta.plot.styles?.[output] ?? 'line';
    if (style === 'hidden') return [];
    const name = output === 'value' ? '' : output;
    const drawn = style === 'steps' || style === 'level' ? 'line' : style;
    return { name, style: drawn, color, dashed, column: outputOf(study, output), offset: offsetOf(study, output) };
  });
}

/** Markers alone have no scale to fill a pane with, and an average of volume would flatten the candles. */
const needsPane = (study: Study, outputs: Output[]): boolean =>
  outputs.some(({ style }) => style !== 'marker') &&
  (study.meta.plot.pane === 'own' || optionOf(study, 'source') === 'volume');

/** Tells a pane's outputs apart. A lone histogram, and lone markers on the price, are left to be coloured by sign. */
function paint(pane: Placed[], index: number): void {
  const outputs = pane.flatMap((study) => study.outputs);
  const bySign = ({ style }: Output) =>
    (style === 'histogram' || (style === 'marker' && index === 0)) &&
    outputs.filter((other) => other.style === style).length === 1;
  outputs
    .filter((output) => !output.color && !bySign(output))
    .forEach((output, k) => {
      output.color = COLORS[k % COLORS.length];
    });
}

/** The studies of each pane, as `meta.plot` asks. The first pane is the price's. */
export function placeStudies(studies: readonly Study[]): Placed[][] {
  const panes: Placed[][] = [[]];
  for (const study of studies) {
    const outputs = outputsOf(study);
    const placed = {
      label: String(study.label ?? study.meta.name ?? ''),
      levels: study.meta.plot.levels ?? [],
      outputs,
    };
    if (needsPane(study, outputs)) panes.push([placed]);
    else panes[0].push(placed);
  }
  panes.forEach(paint);
  return panes;
}
