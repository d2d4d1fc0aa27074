import { expectClose } from '@windrow/testkit/compare';
import { ibm } from '@windrow/testkit/ibm';
import { expect, test } from 'vitest';
import { byName, listOf, recent, tableOf } from './subject.ts';

// Every expected value here comes from the tables that TA-Lib publishes. vectors/reference-tables.csv credits them.

const bars = ibm();

test.each(byName(recent.filter((fn) => tableOf(fn).length)))("%s gives the rows of TA-Lib's table", (_, fn) => {
  const table = tableOf(fn);
  const outputs = listOf(fn(...fn.meta.inputs.map((input) => bars[input === 'real' ? 'close' : input])));
  const first = table[0].bar;
  expect(fn.lookback()).toBe(first);
  for (const [k, output] of outputs.entries()) {
    const blank = fn.meta.integerOutputs.includes(fn.meta.outputs[k]) ? 0 : NaN;
    expect([...output.subarray(0, first)]).toEqual(Array(first).fill(blank));
  }
  for (const { bar, values } of table) {
    expectClose(
      outputs.map((output) => output[bar]),
      values,
      { rel: 1e-10 },
      `bar ${bar}`,
    );
  }
});
