import { colorAt, signAt } from '../scene/colors.ts';
import { last } from '../scene/merge.ts';
import type { Trace } from '../scene/scene.ts';
import { type Frame, Shapes, valueAt } from './frame.ts';

export const LINE_WIDTH = 1.5;

/** A line, or steps. It breaks at gaps, and where the sign that colours it flips. */
export function paintLine(frame: Frame, trace: Trace): void {
  const { values, parts, style, dashed } = trace;
  const { from, to, step, spacing, ratio } = frame;
  const shapes = new Shapes();
  const isJoined = (slot: number) =>
    valueAt(frame, values, slot - step, last) !== null &&
    valueAt(frame, values, slot, last) !== null &&
    (!parts.sign || signAt(trace, slot - step) === signAt(trace, slot));
  let pen: { path: Path2D; x: number; y: number } | undefined;

  for (let slot = from; slot <= to; slot += step) {
    const value = valueAt(frame, values, slot, last);
    if (value === null) continue;
    const [path, x, y] = [shapes.of(colorAt(trace, slot)), frame.x(slot), frame.y(value)];
    // A step is as wide as its slot, and a value that stands alone needs some width to be seen.
    const joined = isJoined(slot);
    const reach = style === 'steps' ? spacing / 2 : joined || isJoined(slot + step) ? 0 : 1.5 * ratio;
    if (!pen || !joined) path.moveTo(x - reach, y);
    else if (pen.path !== path) path.moveTo(pen.x, pen.y);
    if (reach > 0) path.lineTo(x - reach, y);
    // Slots that share a pixel keep their extremes.
    if (step > 1)
      for (const merge of [Math.min, Math.max]) path.lineTo(x, frame.y(valueAt(frame, values, slot, merge) ?? value));
    path.lineTo(x + reach, y);
    pen = { path, x: x + reach, y };
  }
  shapes.stroke(frame, LINE_WIDTH, dashed);
}

export function addDot(path: Path2D, x: number, y: number, radius: number): void {
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, 2 * Math.PI);
}

export function paintDots(frame: Frame, trace: Trace): void {
  const shapes = new Shapes();
  for (let slot = frame.from; slot <= frame.to; slot += frame.step) {
    const value = valueAt(frame, trace.values, slot, last);
    if (value !== null) addDot(shapes.of(colorAt(trace, slot)), frame.x(slot), frame.y(value), 1.7 * frame.ratio);
  }
  shapes.fill(frame);
}
