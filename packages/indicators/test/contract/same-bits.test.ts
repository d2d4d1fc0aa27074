import { toRows } from '@windrow/testkit/bars';
import { seededRandom } from '@windrow/testkit/random';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  barAt,
  barsFor,
  definitions,
  expectSameResults,
  fieldsRead,
  listOf,
  mapColumns,
  optionSetsFor,
  sliceOf,
  throughJson,
} from './subject.ts';

// Batch calls run on SIMD where there is WebAssembly, and streams always in JavaScript: agreeing, they check each other.

// Longer than the engine's block.
const LENGTH = 9000;
const long = barsFor(LENGTH, 1);
const longRows = toRows(sliceOf(long, 0, 700));
// A plan that has run on a million bars is compiled to one fused loop. Missing bars count too, and cost least.
const nothing = new Float64Array(1e6).fill(NaN);
const heating = mapColumns(long, () => nothing);
const other = toRows(barsFor(400, 2));

const columnsOf = (values) => listOf(values[0]).map((_, k) => values.map((value) => listOf(value)[k]));

function withGaps(definition, bars, random) {
  const holed = mapColumns(bars, (column) => column.slice());
  const fields = fieldsRead(definition);
  const gaps = [0, 5, 6, 150, 151, 152, 170 + Math.floor(random() * 50)];
  for (const i of gaps) holed[fields[i % fields.length]][i] = i % 2 ? NaN : Infinity;
  return { holed, gaps };
}

/** The engine does without a module that the host refuses, which would hide a fault in the linker. */
function watchModules() {
  const { Module } = WebAssembly;
  const refused = [];
  const spy = vi.spyOn(WebAssembly, 'Module').mockImplementation(function Watched(bytes) {
    if (!WebAssembly.validate(bytes)) refused.push(bytes.length);
    return new Module(bytes);
  });
  onTestFinished(() => spy.mockRestore());
  return refused;
}

describe.each(definitions.map((definition) => [definition.meta.name, definition]))('%s', (_, definition) => {
  const optionSets = optionSetsFor(definition);

  test('batch, bar by bar, chunks and sweep give the same bits', () => {
    const random = seededRandom(3);
    const swept = definition.sweep(long, optionSets);
    for (const [set, options] of optionSets.entries()) {
      const label = JSON.stringify(options);
      const expected = listOf(definition(long, options));
      expectSameResults(listOf(swept[set]), expected, `sweep ${label}`);

      const live = definition.stream(options);
      const rows = set ? longRows.slice(0, 300) : longRows;
      const streamed = columnsOf(rows.map((bar) => live.add(bar)));
      expectSameResults(
        streamed,
        expected.map((output) => output.subarray(0, rows.length)),
        `add ${label}`,
      );

      const chunked = definition.stream(options);
      for (let from = 0, to = 0; from < LENGTH; from = to) {
        to = Math.min(LENGTH, from + Math.floor(random() * (from < 20 ? 8 : from < 300 ? 200 : 3000)));
        const got = listOf(chunked.addAll(sliceOf(long, from, to)));
        expectSameResults(
          got,
          expected.map((output) => output.subarray(from, to)),
          `addAll ${label}`,
        );
      }
      expect(listOf(chunked.value)).toEqual(expected.map((output) => output.at(-1)));
    }
  });

  test.skipIf(process.env.WINDROW_TEST_WITHOUT_WASM)('a fused loop gives the bits of the separate steps', () => {
    const refused = watchModules();
    const { holed } = withGaps(definition, long, seededRandom(6));
    const sets = [optionSets[0], optionSets.at(-1)];
    const inputs = [long, holed, sliceOf(long, 0, 3), sliceOf(long, 40, 101)];
    const runOn = (bars) => [...sets.map((options) => definition(bars, options)), ...definition.sweep(bars, sets)];
    const cold = inputs.map(runOn);
    runOn(heating);
    for (const [k, bars] of inputs.entries()) {
      expectSameResults(runOn(bars).flatMap(listOf), cold[k].flatMap(listOf), `input ${k}`);
    }
    expect(refused).toEqual([]);

    // A stream goes on from what the loop has stored.
    const live = definition.stream(sets[0]);
    live.addAll(sliceOf(long, 0, 600));
    const expected = listOf(cold[0][0]).map((output) => output.subarray(600, 700));
    expectSameResults(columnsOf(longRows.slice(600).map((bar) => live.add(bar))), expected, 'add');
  });

  test('each gap policy equals a gapless run on the bars that it stands for', () => {
    const options = optionSets.at(-1);
    const { holed, gaps } = withGaps(definition, sliceOf(long, 0, 260), seededRandom(4));
    const present = [...holed.close.keys()].filter((i) => !gaps.includes(i));
    const runs = {
      skip: [present],
      fill: [[...holed.close.keys()].slice(1)],
      reset: gaps.map((gap, k) => present.filter((i) => i > gap && !(i > gaps[k + 1]))),
    };
    for (const [policy, indexLists] of Object.entries(runs)) {
      const expected = definition.meta.outputs.map(() => new Float64Array(260).fill(NaN));
      for (const indices of indexLists) {
        const source = (i, field) => (field === 'time' || !gaps.includes(i) ? i : present.findLast((k) => k < i));
        const gapless = mapColumns(holed, (column, field) => indices.map((i) => column[source(i, field)]));
        for (const [k, output] of listOf(definition(gapless, options)).entries()) {
          for (const [at, i] of indices.entries()) expected[k][i] = output[at];
        }
      }
      expectSameResults(listOf(definition(holed, { ...options, gaps: policy })), expected, policy);
    }
    expect(() => definition(holed, { ...options, gaps: 'throw' })).toThrow('bar[0]');
  });

  test('replace leaves no trace, and a clone or a restored stream goes on as the original', () => {
    const random = seededRandom(5);
    for (const [set, chosen] of optionSets.entries()) {
      const options = { ...chosen, gaps: ['skip', 'reset', 'fill'][set % 3] };
      const { holed } = withGaps(definition, sliceOf(long, 0, 230), random);
      const plain = definition.stream(options);
      let live = definition.stream(options);
      const values = Array.from(holed.close, (_, i) => {
        const bar = barAt(holed, i);
        live.add(random() < 0.2 ? null : { ...other[i], time: bar.time });
        const isChecked = random() < (i < 12 ? 0.3 : 0.04);
        if (isChecked) live = definition.restore(throughJson(live.snapshot()));
        else if (random() < 0.02) live = live.clone();
        if (random() < 0.3) live.replace(random() < 0.5 ? null : { ...other[i + 1], time: bar.time });
        plain.add(bar);
        const value = live.replace(bar);
        if (isChecked) expect(live.snapshot()).toEqual(plain.snapshot());
        return value;
      });
      expectSameResults(columnsOf(values), listOf(definition(holed, options)), JSON.stringify(options));
    }
  });
});
