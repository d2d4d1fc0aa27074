import type { Step } from '../run/step.ts';
import type { Compiled, Instantiate } from '../run/workspace.ts';
import { bindTwin, firstSimdBar } from './twins.ts';

// A recursion waits on its own previous value, so alone it leaves a lane idle. But an average forgets: started from a
// wrong state, it soon has the very bits of the true one. So the second half of a block runs beside the first, from a
// guess, and the first runs on into it. If it arrives with exactly the state that the second had there, all that
// follows was right. If not, the rest is done again, so the bits never depend on the guess.

/** Enough for a weight of 1/20 to forget all 53 bits. */
const OVERLAP = 720;

/** Makes a function that runs two halves from a bar on, and returns whether the second was right. */
function halvesOf(step: Step, half: number, instantiate: Instantiate) {
  const uses = [0, half].map((shift) => ({ step, shift }));
  const both = bindTwin(uses, instantiate);
  if (!both) return undefined;
  const cells = Object.entries(step.node.kernel.state ?? {}).flatMap(([name, bars]) =>
    Array.from({ length: bars }, (_, k) => ({ column: step.columns[name], back: k + 1, guessed: NaN })),
  );
  return (from: number): boolean => {
    const seam = from + half + OVERLAP;
    for (const { column, back } of cells) column[from + half - back] = column[from - back];
    both(from, from + OVERLAP);
    for (const cell of cells) cell.guessed = cell.column[seam - cell.back];
    both(from + OVERLAP, seam);
    return cells.every(({ column, back, guessed }) => Object.is(column[seam - back], guessed));
  };
}

/** The loop `alone` of a recursive step, sped up on full blocks. */
export function inHalves(step: Step, block: number, alone: Compiled, instantiate: Instantiate): Compiled {
  const half = Math.floor((block - firstSimdBar(step.node) - OVERLAP) / 2);
  if (half < OVERLAP) return alone;
  let runHalves: ReturnType<typeof halvesOf>;
  // A recursion with a long memory is tried ever less often.
  let pause = 0;
  let blocksToWait = 0;

  return (from, to) => {
    if (to - from < 2 * half + OVERLAP || blocksToWait-- > 0) return alone(from, to);
    runHalves ??= halvesOf(step, half, instantiate);
    if (!runHalves) return alone(from, to);
    step.forgets = runHalves(from);
    pause = step.forgets ? 0 : 2 * pause + 1;
    blocksToWait = pause;
    const done = from + OVERLAP + (step.forgets ? 2 * half : half);
    return done < to ? alone(done, to) : 0;
  };
}
