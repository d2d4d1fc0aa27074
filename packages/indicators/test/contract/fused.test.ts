import { keltner } from '@windrow/indicators';
import { toRows } from '@windrow/testkit/bars';
import { seededRandom } from '@windrow/testkit/random';
import { describe, expect, test } from 'vitest';
import { withGaps } from './hard-bars.ts';
import {
  barsFor,
  byName,
  columnsOf,
  expectSameResults,
  isWithoutWasm,
  listOf,
  mapColumns,
  optionSetsFor,
  sliceOf,
} from './subject.ts';
import { watchModules } from './watch-modules.ts';

// Longer than the engine's block.
const long = barsFor(9000, 1);
const lateRows = toRows(sliceOf(long, 600, 700));

const unreadable = Object.assign(new Array(1e6), ['no number']);
const refused = { ...mapColumns(long, () => unreadable), time: new Float64Array(1e6) };

/**
 * Options that have run on a million bars are compiled to one fused loop. Bars are counted before they are read, so a
 * call that is refused at its first bar counts in full, and takes no time.
 */
const heat = (call) => expect(() => call(refused)).toThrow('no number');

describe.skipIf(isWithoutWasm)('a fused loop', () => {
  test('is compiled once a refused call has heated the options', () => {
    const call = (bars) => keltner(bars, { multiplier: 1.2345 });
    call(long);
    const modules = watchModules();
    call(long);
    expect(modules).toEqual([]);
    heat(call);
    call(long);
    expect(modules).toContain(true);
  });

  test.each(byName)('%s: gives the bits of the separate steps', (_, definition) => {
    const modules = watchModules();
    const optionSets = optionSetsFor(definition);
    const sets = [optionSets[0], optionSets.at(-1)];
    const calls = [
      ...sets.map((options) => (bars) => listOf(definition(bars, options))),
      (bars) => definition.sweep(bars, sets).flatMap(listOf),
    ];
    const inputs = [
      long,
      withGaps(definition, long, seededRandom(6)).holed,
      sliceOf(long, 0, 3),
      sliceOf(long, 40, 101),
    ];
    const cold = calls.map((call) => inputs.map(call));
    for (const [c, call] of calls.entries()) {
      heat(call);
      for (const [k, bars] of inputs.entries()) expectSameResults(call(bars), cold[c][k], `call ${c}, input ${k}`);
    }
    expect(modules).not.toContain(false);

    // A stream goes on from what the loop has stored.
    const live = definition.stream(sets[0]);
    live.addAll(sliceOf(long, 0, 600));
    const expected = cold[0][0].map((output) => output.subarray(600, 700));
    expectSameResults(columnsOf(lateRows.map((bar) => live.add(bar))), expected, 'add');
  });
});
