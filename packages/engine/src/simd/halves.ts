import { type Step, settledAt } from '../run/step.ts';
import type { Compiled } from '../run/workspace.ts';

// A recursion waits on its own previous value, so alone it leaves a lane idle. But an average forgets: started from a
// wrong state, it soon has the very bits of the true one. So the second half of a block runs beside the first, from a
// guess, and the first runs on into it. If it arrives with exactly the state that the second had there, all that
// follows was right. If not, the rest is done again, so the bits never depend on the guess.

/** Enough for a weight of 1/20 to forget all 53 bits. */
const OVERLAP = 720;

/** The steps whose latest guess came right. */
export const forgetful = new WeakSet<Step>();

/** The twin `alone` of a recursive step, sped up. `paired` makes a twin of it and of its copy some bars further on. */
export function inHalves(
  step: Step,
  block: number,
  alone: Compiled,
  paired: (shift: number) => Compiled | undefined,
): Compiled {
  const { node, columns } = step;
  const half = Math.floor((block - settledAt(node) - OVERLAP) / 2);
  const cells = Object.entries(node.kernel.state ?? {}).flatMap(([name, bars]) =>
    Array.from({ length: bars }, (_, k) => ({ column: columns[name], back: k + 1 })),
  );
  let both: Compiled | undefined;
  // A recursion with a long memory is tried ever less often.
  let pause = 0;
  let waiting = 0;

  /** Returns the bar up to which the results are right. */
  function attempt(from: number): number {
    both ??= paired(half);
    if (!both) {
      waiting = Infinity;
      return from;
    }
    const seam = from + half + OVERLAP;
    for (const { column, back } of cells) column[from + half - back] = column[from - back];
    both(from, from + OVERLAP);
    const guessed = cells.map(({ column, back }) => column[seam - back]);
    both(from + OVERLAP, seam);
    const isRight = cells.every(({ column, back }, k) => Object.is(column[seam - back], guessed[k]));
    if (isRight) forgetful.add(step);
    else forgetful.delete(step);
    pause = isRight ? 0 : 2 * pause + 1;
    waiting = pause;
    return isRight ? seam + half : seam;
  }

  if (half < OVERLAP) return alone;
  return (from, to) => {
    const done = to - from >= 2 * half + OVERLAP && waiting-- <= 0 ? attempt(from) : from;
    return done < to ? alone(done, to) : 0;
  };
}
