import { readBlock } from '../input/read-table.ts';
import type { Table } from '../input/table.ts';
import type { Setup } from '../setup.ts';
import { withRunner } from './allocate.ts';
import { firstGap } from './gaps.ts';
import { compute, type Runner, rewind } from './runner.ts';

/**
 * Runs tables of one length side by side, each with an equal share of the inputs, and fills `tails` with the last
 * results of each output. The others are never copied out. Returns false if a table has a gap.
 */
export function fillTails(setup: Setup, tables: Table[], tails: Float64Array[]): boolean {
  const [{ length, sources }] = tables;
  for (const table of tables) table.latestTime = NaN;
  return withRunner(setup, length * tables.length, (runner) => {
    for (let at = 0; at < length; at += runner.block) {
      const count = Math.min(runner.block, length - at);
      rewind(runner);
      for (let k = 0; k < tables.length; k++) {
        const inputs = runner.inputs.slice(k * sources.length, (k + 1) * sources.length);
        readBlock(tables[k], at, at + count, inputs, runner.origin);
      }
      if (firstGap(runner, count) < count) return false;
      compute(runner, count);
      copyTails(runner, count, tails, length - tails[0].length);
      runner.cursor += count;
      runner.bars += count;
    }
    return true;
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
