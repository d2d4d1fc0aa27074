import type { Step } from '../run/step.ts';
import type { Compiled, Instantiate } from '../run/workspace.ts';
import { bindTwin, firstSimdBar } from './twins.ts';

// A recursion waits on its own previous value, so alone it leaves a lane idle. But an average forgets: started from a
// wrong state, it soon has the very bits of the true one. So the second half of a block runs beside the first, from a
// guess, and the first runs on into it. If it arrives with exactly the state that the second had there, all that
// follows was right. If not, the rest is done again, so the bits never depend on the guess.

/** Enough for a weight of 1/20 to forget all 53 bits. */
const OVERLAP = 720;

/** Runs two halves from bar `from` on. Returns whether the second was right. */
function runHalves({ node, columns }: Step, both: Compiled, from: number, half: number): boolean {
  const cells = Object.entries(node.kernel.state ?? {}).flatMap(([name, bars]) =>
    Array.from({ length: bars }, (_, k) => ({ column: columns[name], back: k + 1 })),
  );
  const seam = from + half + OVERLAP;
  for (const { column, back } of cells) column[from + half - back] = column[from - back];
  both(from, from + OVERLAP);
  const guessed = cells.map(({ column, back }) => column[seam - back]);
  both(from + OVERLAP, seam);
  return cells.every(({ column, back }, k) => Object.is(column[seam - back], guessed[k]));
}

/** The loop `alone` of a recursive step, sped up on full blocks. */
export function inHalves(step: Step, block: number, alone: Compiled, instantiate: Instantiate): Compiled {
  const half = Math.floor((block - firstSimdBar(step.node) - OVERLAP) / 2);
  if (half < OVERLAP) return alone;
  let both: Compiled | undefined;
  // A recursion with a long memory is tried ever less often.
  let pause = 0;
  let blocksToWait = 0;

  return (from, to) => {
    if (to - from < 2 * half + OVERLAP || blocksToWait-- > 0) return alone(from, to);
    const uses = [0, half].map((shift) => ({ step, shift }));
    both ??= bindTwin(uses, instantiate);
    if (!both) return alone(from, to);
    step.forgets = runHalves(step, both, from, half);
    pause = step.forgets ? 0 : 2 * pause + 1;
    blocksToWait = pause;
    const done = from + OVERLAP + (step.forgets ? 2 * half : half);
    return done < to ? alone(done, to) : 0;
  };
}
