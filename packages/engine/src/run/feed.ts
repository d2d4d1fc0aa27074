import { readColumn, type Table } from '../input/table.ts';
import type { Setup } from '../setup.ts';
import { fillGap, isGap, refuseGap } from './gaps.ts';
import { compute, type Runner, restart, takePast } from './runner.ts';

/**
 * Runs bars `[from, to)` of a table through a runner, a block at a time, and writes their results.
 * Kernels never see a gap: each run of whole bars is moved up against the one before it.
 */
export function feed(
  setup: Setup,
  runner: Runner,
  table: Table,
  results: Float64Array[],
  from: number,
  to: number,
): void {
  const { name, fields, gaps, blank } = setup;
  const { inputs, origin, block, workspace } = runner;
  for (let at = from; at < to; at += block) {
    const count = Math.min(block, to - at);
    if (runner.bars) takePast(runner, runner);
    runner.cursor = origin;
    let isGapless = true;
    for (let k = 0; k < inputs.length; k++) {
      readColumn(table, fields[k], at, at + count, inputs[k], origin);
      const address = inputs[k].byteOffset + 8 * origin;
      isGapless &&= Number.isFinite(workspace.scan?.(address, address + 8 * count));
    }

    let first = 0;
    for (let i = isGapless ? count : 0; i < count; i++) {
      if (!isGap(inputs, origin + i)) continue;
      if (gaps === 'throw') refuseGap(name, at + i);
      if (!fillGap(setup, inputs, origin + i, runner.bars + i - first)) {
        emit(runner, results, blank, at, first, i);
        first = i + 1;
        for (const result of results) result[at + i] = blank;
        if (gaps === 'reset') restart(runner);
      }
    }
    emit(runner, results, blank, at, first, count);
  }
}

/** Computes bars `[from, to)` of the block that starts at `at`, copies their results out and moves on. */
function emit(runner: Runner, results: Float64Array[], blank: number, at: number, from: number, to: number): void {
  const { plan, origin, cursor, bars, outputs } = runner;
  const count = to - from;
  if (!count) return;
  if (from) for (const input of runner.inputs) input.copyWithin(cursor, origin + from, origin + to);
  compute(runner, count);
  for (let k = 0; k < results.length; k++) {
    results[k].set(outputs[k].subarray(cursor, cursor + count), at + from);
    for (let i = Math.min(count, plan.outputs[k].start - bars); i > 0; i--) results[k][at + from + i - 1] = blank;
  }
  runner.cursor += count;
  runner.bars += count;
}
