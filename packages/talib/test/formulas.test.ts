import * as talib from '@windrow/talib';
import { randomBars } from '@windrow/testkit/bars';
import { expectClose, scaleOf } from '@windrow/testkit/compare';
import { expect, test } from 'vitest';
import { RECURSIONS } from './formulas/recursions.ts';
import { WINDOWS } from './formulas/windows.ts';
import { inputsFor, listOf, recent, tableOf } from './subject.ts';

const FORMULAS = { ...WINDOWS, ...RECURSIONS };
const bars = randomBars(400, 3);

test('each function since TA-Lib 0.6 has a reference table or a formula', () => {
  expect(recent).toHaveLength(85);
  expect(recent.filter((fn) => !tableOf(fn).length && !FORMULAS[fn.meta.name]).map(({ meta }) => meta.name)).toEqual(
    [],
  );
});

test.each(Object.entries(FORMULAS))(
  "%s follows TA-Lib's formula, at its defaults and at longer periods",
  (name, formula) => {
    const fn = talib[name];
    const inputs = inputsFor(fn, bars);
    const { parameters } = fn.meta;
    const usual = parameters.map((parameter) => parameter.default);
    const longer = usual.map((value, k) => (parameters[k].kind === 'integer' ? value + (k % 4) + 1 : value * 1.25));
    for (const given of [usual, longer]) {
      const expected = listOf(formula(...inputs, ...given));
      for (const [k, output] of listOf(fn(...inputs, ...given)).entries()) {
        expectClose(output, expected[k], { abs: 1e-10 * scaleOf(expected[k]) }, `${fn.meta.outputs[k]} at ${given}`);
      }
    }
  },
);
