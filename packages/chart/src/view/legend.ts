import type { Layer, Scene, Trace, Values } from '../scene/scene.ts';
import { element, NEUTRAL } from './element.ts';
import { signColor } from './points.ts';
import { slotLabel } from './time-labels.ts';
import type { Units } from './units.ts';

/** One line of a legend: what it shows for a slot. */
type Row = (slot: number) => HTMLElement;

const ROW = `width:fit-content;max-width:100%;box-sizing:border-box;padding:1px 4px;border-radius:3px;
  overflow-wrap:anywhere;background:color-mix(in srgb,var(--chart-background) 78%,transparent)`;

const row = (label: string, entries: HTMLElement[]) =>
  element('div', ROW, element('span', 'font-weight:600', label), ...entries.flatMap((entry) => [' ', entry]));

function entry(name: string, value: string, ...swatch: HTMLElement[]): HTMLElement {
  const caption = name ? [element('span', 'opacity:.72', `${name} `)] : [];
  return element('span', 'display:inline-block;margin-left:5px', ...swatch, ...caption, value);
}

const textAt = (values: Values, slot: number, write: (value: number) => string) =>
  values[slot] == null ? '–' : write(values[slot]);

function swatchOf({ style, color, dashed, values }: Trace, slot: number): HTMLElement {
  const shape = style === 'line' ? `width:12px;border-top:2px ${dashed ? 'dotted' : 'solid'}` : 'border:3px solid';
  const swatch = element('span', `display:inline-block;vertical-align:middle;margin-right:4px;${shape}`);
  if (style === 'dots' || style === 'marker') swatch.style.borderRadius = '50%';
  swatch.style.color = color ?? (values[slot] ? signColor(values[slot]) : NEUTRAL);
  return swatch;
}

/** The time and the prices of a bar. */
export function priceRow(scene: Scene, units: Units, volumeUnits: Units): Row {
  const { candles, close, volume } = scene;
  const prices = candles ? { O: candles.open, H: candles.high, L: candles.low, C: close } : { '': close };
  return (slot) =>
    row(slotLabel(scene, slot), [
      ...Object.entries(prices).map(([name, values]) => entry(name, textAt(values, slot, units.text))),
      ...(volume ? [entry('Vol', textAt(volume, slot, volumeUnits.text))] : []),
    ]);
}

/** The values of a study, as they are drawn at a slot. */
export function layerRow({ label, traces }: Layer, units: Units): Row {
  const signal = (value: number) => String(Number(value.toPrecision(6)));
  const entryOf = (trace: Trace, slot: number) => {
    const text = textAt(trace.values, slot, trace.style === 'marker' ? signal : units.text);
    return entry(trace.name, text, swatchOf(trace, slot));
  };
  return (slot) =>
    row(
      label,
      traces.map((trace) => entryOf(trace, slot)),
    );
}

/** The box for the rows of a pane, in its top left corner. */
export function legendBox(): HTMLElement {
  const box = element('div', 'position:absolute;z-index:3;top:4px;left:8px;right:4px;pointer-events:none');
  box.dataset.legend = '';
  return box;
}
