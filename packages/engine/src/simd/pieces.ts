import type { Step } from '../run/step.ts';
import type { Compiled, Instantiate } from '../run/workspace.ts';
import { bindTwin, firstSimdBar } from './twins.ts';

// A recursion waits on its own previous value, so alone it leaves lanes idle. But an average forgets: started from a
// wrong state, it soon has the very bits of the true one. So a block is cut into pieces that run side by side, all but
// the first from a guess, and each runs on into the next. If it arrives with exactly the state that the next had there,
// all that follows was right. If not, the rest is done again, so the bits never depend on the guess.

/** Enough for a weight of 1/20 to forget all 53 bits. */
const OVERLAP = 720;

/** One average of one column mostly waits, which leaves time for four. A larger kernel keeps the processor busy with two. */
const piecesFor = ({ columns }: Step): number => (Object.keys(columns).length === 2 ? 4 : 2);

/** Makes a function that runs the pieces, each `length` bars apart, from a bar on, and returns whether all were right. */
function bindPieces(step: Step, count: number, length: number, instantiate: Instantiate) {
  const uses = Array.from({ length: count }, (_, k) => ({ step, shift: k * length }));
  const all = bindTwin(uses, instantiate);
  if (!all) return undefined;
  const state = Object.entries(step.node.kernel.state ?? {}).flatMap(([name, bars]) =>
    Array.from({ length: bars }, (_, k) => ({ column: step.columns[name], back: k + 1 })),
  );
  const cells = uses.slice(1).flatMap(({ shift }) => state.map((cell) => ({ ...cell, shift, guessed: NaN })));
  return (from: number): boolean => {
    const seam = from + OVERLAP;
    for (const { column, back, shift } of cells) column[from + shift - back] = column[from - back];
    all(from, seam);
    for (const cell of cells) cell.guessed = cell.column[seam + cell.shift - cell.back];
    all(seam, seam + length);
    return cells.every(({ column, back, shift, guessed }) => Object.is(column[seam + shift - back], guessed));
  };
}

/** The loop `alone` of a recursive step, sped up on full blocks. */
export function inPieces(step: Step, block: number, alone: Compiled, instantiate: Instantiate): Compiled {
  const count = piecesFor(step);
  const length = Math.floor((block - firstSimdBar(step.node) - OVERLAP) / count);
  if (length < OVERLAP) return alone;
  let runPieces: ReturnType<typeof bindPieces>;
  // A recursion with a long memory is tried ever less often.
  let pause = 0;
  let blocksToWait = 0;

  return (from, to) => {
    if (to - from < count * length + OVERLAP || blocksToWait-- > 0) return alone(from, to);
    runPieces ??= bindPieces(step, count, length, instantiate);
    if (!runPieces) return alone(from, to);
    step.forgets = runPieces(from);
    pause = step.forgets ? 0 : 2 * pause + 1;
    blocksToWait = pause;
    const done = from + OVERLAP + (step.forgets ? count : 1) * length;
    return done < to ? alone(done, to) : 0;
  };
}
