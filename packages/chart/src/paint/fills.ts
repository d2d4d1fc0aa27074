import { signColor } from '../scene/colors.ts';
import { last } from '../scene/merge.ts';
import type { Edge, Fill, Trace } from '../scene/scene.ts';
import { type Frame, Shapes, valueAt } from './frame.ts';

/** An upright cut through a fill, with the place of each edge. */
type Cut = { x: number; first: number; second: number };

const thickness = ({ first, second }: Cut) => second - first;

/** The cut between two others at which the edges cross. */
function crossing(before: Cut, after: Cut): Cut {
  const share = thickness(before) / (thickness(before) - thickness(after));
  const y = before.first + share * (after.first - before.first);
  return { x: before.x + share * (after.x - before.x), first: y, second: y };
}

/** Shades the room between two edges, in patches that end at gaps and where the edges meet. */
export function paintFill(frame: Frame, { between, color }: Fill, traces: Trace[]): void {
  const shapes = new Shapes();
  let patch: Cut[] = [];

  function closePatch(): void {
    const side = patch.map(thickness).find(Boolean);
    if (side) {
      const path = shapes.of(color ?? signColor(side));
      path.moveTo(patch[0].x, patch[0].first);
      for (const { x, first } of patch) path.lineTo(x, first);
      for (const { x, second } of patch.reverse()) path.lineTo(x, second);
    }
    patch = [];
  }

  function add(cut: Cut): void {
    const before = patch.at(-1);
    if (before && thickness(before) !== 0 && thickness(before) * thickness(cut) <= 0) {
      const meeting = crossing(before, cut);
      patch.push(meeting);
      closePatch();
      patch.push(meeting);
    }
    patch.push(cut);
  }

  const edgeAt = (edge: Edge, slot: number) =>
    'level' in edge ? edge.level : valueAt(frame, traces[edge.trace].values, slot, last);
  const isStepped = between.every((edge) => 'level' in edge || ['steps', 'level'].includes(traces[edge.trace].style));
  const reaches = isStepped ? [-frame.spacing / 2, frame.spacing / 2] : [0];
  for (let slot = frame.from; slot <= frame.to; slot += frame.step) {
    const [first, second] = between.map((edge) => edgeAt(edge, slot));
    if (first === null || second === null) closePatch();
    else for (const reach of reaches) add({ x: frame.x(slot) + reach, first: frame.y(first), second: frame.y(second) });
  }
  closePatch();
  shapes.fill(frame, color ? 0.08 : 0.16);
}
