import { expect } from 'vitest';

// A check lists its faults as `{ kind, options, output, field, detail }`, where `kind` is the exemption that would excuse
// the fault. Only the first two are required.

/** Whether an exemption's `when` and `unless` take in these options, with the defaults filled in. */
export function appliesTo({ when = {}, unless }, { meta }, options) {
  const holds = (condition) =>
    Object.entries(condition).every(([key, values]) => values.includes(options[key] ?? meta.options[key].default));
  return holds(when) && !(unless && holds(unless));
}

const excuses = (exemption, definition, { kind, options, output, field }) =>
  (exemption.kind === kind || (exemption.kind === 'noValue' && kind === 'startsLate')) &&
  appliesTo(exemption, definition, options) &&
  (exemption.outputs?.includes(output) ?? true) &&
  (exemption.fields?.includes(field) ?? true);

/** Every fault has an exemption that covers it, and every exemption of these `kinds` is needed for some fault. */
export function expectOnlyExempt(definition, kinds, faults) {
  const { exemptions = [] } = definition.meta;
  const unexcused = faults.filter((fault) => !exemptions.some((exemption) => excuses(exemption, definition, fault)));
  expect(unexcused.length, `Faults without an exemption: ${JSON.stringify(unexcused.slice(0, 4))}`).toBe(0);

  const needless = exemptions.filter(
    (exemption) => kinds.includes(exemption.kind) && !faults.some((fault) => excuses(exemption, definition, fault)),
  );
  expect(needless.length, `Exemptions that no check needs: ${JSON.stringify(needless)}`).toBe(0);
}
