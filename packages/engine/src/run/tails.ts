import { readBlock } from '../input/read-table.ts';
import type { Table } from '../input/table.ts';
import type { Setup } from '../setup.ts';
import { withRunner } from './allocate.ts';
import { firstGap } from './gaps.ts';
import { compute, type Runner, rewind } from './runner.ts';

/** The last `tail` results of each output, or nothing if the table has a gap. The others are never copied out. */
export function tailsOfWholeBars(setup: Setup, table: Table, tail: number): Float64Array[] | undefined {
  return withRunner(setup, table.length, (runner) => {
    const { length } = table;
    const tails = runner.outputs.map(() => new Float64Array(Math.min(tail, length)));
    for (let at = 0; at < length; at += runner.block) {
      const count = Math.min(runner.block, length - at);
      rewind(runner);
      readBlock(table, at, at + count, runner.inputs, runner.origin);
      if (firstGap(runner, count) < count) return undefined;
      compute(runner, count);
      copyTails(runner, count, tails, Math.max(0, length - tail));
      runner.cursor += count;
      runner.bars += count;
    }
    return tails;
  });
}

/** Copies out those of the `count` bars at the cursor that come at or after bar number `firstKept`. */
function copyTails({ plan, outputs, cursor, bars }: Runner, count: number, tails: Float64Array[], firstKept: number) {
  for (let k = 0; k < tails.length; k++) {
    for (let bar = Math.max(bars, firstKept); bar < bars + count; bar++) {
      tails[k][bar - firstKept] = bar < plan.outputs[k].start ? NaN : outputs[k][cursor + bar - bars];
    }
  }
}
