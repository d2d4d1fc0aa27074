import { catalog } from '@windrow/indicators/catalog';
import { describe, expect, test } from 'vitest';
import { barsFor, byName, fieldsRead, isWithoutWasm, throughJson, usualOptions } from './subject.ts';

const bars = barsFor(10, 6);

const expectAmong = (names, known, label) =>
  expect(
    names.filter((name) => !known.includes(name)),
    label,
  ).toEqual([]);

describe.skipIf(isWithoutWasm)('meta', () => {
  test('every name and alias stands for one definition', () => {
    const names = catalog.flatMap(({ meta }) => [meta.name.toLowerCase(), ...(meta.aliases ?? [])]);
    expect(names.filter((name, k) => names.indexOf(name) !== k)).toEqual([]);
    expect(names.filter((name) => !/^[a-z][a-z\d_]*$/.test(name))).toEqual([]);
  });

  test.each(byName)('%s: describes itself, and names only what it has', (_, definition) => {
    const { meta } = definition;
    expect(Boolean(meta.description && meta.formula && meta.title !== meta.name && meta.group !== 'custom')).toBe(true);
    expect(throughJson(meta)).toEqual(meta);
    const result = definition(bars, usualOptions(definition));
    expect(ArrayBuffer.isView(result) ? ['value'] : Object.keys(result)).toEqual(meta.outputs);

    const optionNames = Object.keys(meta.options);
    expectAmong(Object.keys(meta.ranges ?? {}), meta.outputs, 'outputs in ranges');
    for (const [smaller, larger] of Object.entries(meta.usuallyBelow ?? {})) {
      expect(meta.options[smaller].default).toBeLessThanOrEqual(meta.options[larger].default);
    }
    for (const { kind, when, unless, options = [], outputs = [], fields = [] } of meta.exemptions ?? []) {
      // The cost of an average that an option chooses is explained where that average is.
      if (kind !== 'linearCost') expect(meta.notes, `notes that explain ${kind}`).toBeTruthy();
      expectAmong([...Object.keys({ ...when, ...unless }), ...options], optionNames, `options in ${kind}`);
      expectAmong(outputs, meta.outputs, `outputs in ${kind}`);
      expectAmong(fields, fieldsRead(definition), `fields in ${kind}`);
    }
  });
});
