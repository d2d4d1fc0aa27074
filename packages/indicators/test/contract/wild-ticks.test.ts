import { scaleOf } from '@windrow/testkit/compare';
import { describe, test } from 'vitest';
import { expectOnlyExempt } from './exemptions.ts';
import {
  barsFor,
  byName,
  expectSameResults,
  fieldsRead,
  isWithoutWasm,
  listOf,
  manyOptionSetsFor,
  mapColumns,
  sliceOf,
} from './subject.ts';

const TICK = 100;
const FACTORS = [1e15, 1e-15];

// Long enough for the slowest averages to lose 21 digits.
const long = barsFor(8000, 6);
const short = sliceOf(long, 0, 600);
const afterTick = sliceOf(short, TICK + 1);

/** For each field, the bars with a far too high and with a far too low value in it. */
const ticksIn = (bars) =>
  mapColumns(bars, (column, field) =>
    FACTORS.map((factor) => ({ factor, spiked: { ...bars, [field]: column.with(TICK, column[TICK] * factor) } })),
  );
const [longTicks, shortTicks] = [long, short].map(ticksIn);

/** Whether it carries anything from bar to bar but its inputs. Snapshots store that under names with a dot. */
function isRecursive(definition, options) {
  const live = definition.stream(options);
  live.addAll(sliceOf(short, 0, definition.lookback(options) + 3));
  return Object.keys(live.snapshot().recent).some((key) => key.includes('.'));
}

/** The same bits as a run that starts after the tick: nothing older than the window can matter, so nothing drifts. */
function expectNoTrace(definition, options) {
  const from = Math.max(definition.lookback(options), 1);
  const fresh = listOf(definition(afterTick, options)).map((output) => output.subarray(from));
  for (const field of fieldsRead(definition)) {
    for (const { factor, spiked } of shortTicks[field]) {
      const outputs = listOf(definition(spiked, options)).map((output) => output.subarray(TICK + 1 + from));
      expectSameResults(outputs, fresh, `${field} times ${factor} ${JSON.stringify(options)}`);
    }
  }
}

/** The outputs whose last bars still differ from those of a clean run by a millionth of their scale. */
function lastingTraces(definition, options) {
  const endsOf = (bars) => listOf(definition(bars, options)).map((output) => output.subarray(-50));
  const clean = endsOf(long);
  return fieldsRead(definition).flatMap((field) =>
    longTicks[field].flatMap(({ factor, spiked }) =>
      endsOf(spiked).flatMap((end, k) => {
        const tolerance = 1e-6 * scaleOf(clean[k]);
        const at = end.findIndex(
          (value, i) => !Object.is(value, clean[k][i]) && !(Math.abs(value - clean[k][i]) <= tolerance),
        );
        if (at < 0) return [];
        // No exemption excuses a result that is lost altogether.
        const kind = Number.isFinite(end[at]) ? 'neverForgets' : 'notFinite';
        const detail = `${end[at]} for ${clean[k][at]} after a tick times ${factor}`;
        return [{ kind, options, output: definition.meta.outputs[k], field, detail }];
      }),
    ),
  );
}

describe.skipIf(isWithoutWasm)('a wild tick, high or low, in any field', () => {
  test.each(byName)('%s: leaves no trace in a window, and fades from a recursion', (_, definition) => {
    const faults = [];
    for (const options of manyOptionSetsFor(definition)) {
      if (isRecursive(definition, options)) faults.push(...lastingTraces(definition, options));
      else expectNoTrace(definition, options);
    }
    expectOnlyExempt(definition, ['neverForgets'], faults);
  });
});
