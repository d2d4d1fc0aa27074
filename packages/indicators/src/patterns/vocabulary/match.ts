import { defineKernel, type Line } from '@windrow/engine';

/** `greater > lesser`, or `greater >= lesser`. */
export interface Comparison {
  greater: Line;
  lesser: Line;
  orEqual: boolean;
}

// A pass makes several comparisons. If it is `gated`, the `gate` carries the verdict of the passes before.

const holds = (x: number, y: number, orEqual: number): boolean => (orEqual > 0 ? x >= y : x > y);

const verdict = (allHold: boolean, gate: number, gated: number, value: number): number =>
  (gated > 0 ? allHold && gate > 0 : allHold) ? value : 0;

const ofTwo = defineKernel({
  inputs: ['gate', 'x0', 'y0', 'x1', 'y1'],
  outputs: ['result'],
  params: ['value', 'gated', 'orEqual0', 'orEqual1'],
  simd: 'bars',
  run({ gate, x0, y0, x1, y1, result }, { value, gated, orEqual0, orEqual1 }, from, to) {
    for (let i = from; i < to; i++) {
      result[i] = verdict(holds(x0[i], y0[i], orEqual0) && holds(x1[i], y1[i], orEqual1), gate[i], gated, value);
    }
  },
});

const ofFour = defineKernel({
  inputs: ['gate', 'x0', 'y0', 'x1', 'y1', 'x2', 'y2', 'x3', 'y3'],
  outputs: ['result'],
  params: ['value', 'gated', 'orEqual0', 'orEqual1', 'orEqual2', 'orEqual3'],
  simd: 'bars',
  run(
    { gate, x0, y0, x1, y1, x2, y2, x3, y3, result },
    { value, gated, orEqual0, orEqual1, orEqual2, orEqual3 },
    from,
    to,
  ) {
    for (let i = from; i < to; i++) {
      const firstTwo = holds(x0[i], y0[i], orEqual0) && holds(x1[i], y1[i], orEqual1);
      const lastTwo = holds(x2[i], y2[i], orEqual2) && holds(x3[i], y3[i], orEqual3);
      result[i] = verdict(firstTwo && lastTwo, gate[i], gated, value);
    }
  },
});

function pass(comparisons: Comparison[], value: number, gate?: Line): Line {
  // The first pass has no gate, so any line stands in for it.
  const lines: Record<string, Line> = { gate: gate ?? comparisons[0].greater };
  const params: Record<string, number> = { value, gated: gate ? 1 : 0 };
  for (let k = 0; k < 4; k++) {
    const { greater, lesser, orEqual } = comparisons[k] ?? comparisons[0];
    lines[`x${k}`] = greater;
    lines[`y${k}`] = lesser;
    params[`orEqual${k}`] = orEqual ? 1 : 0;
  }
  return (comparisons.length > 2 ? ofFour : ofTwo)(lines, params).result;
}

/** `value` on the bars where every comparison holds and `gate`, if there is one, is positive. Elsewhere 0. */
export const match = (comparisons: Comparison[], value: number, gate?: Line): Line =>
  comparisons.length > 4
    ? match(comparisons.slice(4), value, pass(comparisons.slice(0, 4), 1, gate))
    : pass(comparisons, value, gate);
