import { PALETTE } from '../scene/colors.ts';
import type { ProfileRows } from '../scene/scene.ts';
import { type Frame, Shapes } from './frame.ts';

/** The share of the pane's width that the longest row takes. */
const WIDTH = 0.25;

/** Rows that grow from the price axis, blue for rising bars and orange for the rest. A line marks the longest. */
export function paintProfile(frame: Frame, rows: ProfileRows): void {
  const longest = rows.reduce((held, row) => (row.volume > held.volume ? row : held), rows[0]);
  if (!(longest?.volume > 0)) return;
  const lengthOf = (volume: number) => (WIDTH * frame.width * volume) / longest.volume;
  const [bars, line] = [new Shapes(), new Shapes()];
  for (const { low, high, volume, up } of rows) {
    const top = Math.round(frame.y(high));
    const height = Math.max(Math.round(frame.y(low)) - top - frame.ratio, frame.ratio);
    const [whole, rising] = [lengthOf(volume), lengthOf(up ?? volume)];
    bars.of(PALETTE[0]).rect(frame.width - rising, top, rising, height);
    bars.of(PALETTE[1]).rect(frame.width - whole, top, whole - rising, height);
  }
  bars.fill(frame, 0.28);
  line.of(PALETTE[1]).rect(0, Math.round(frame.y((longest.low + longest.high) / 2)), frame.width, frame.ratio);
  line.fill(frame, 0.7);
}
