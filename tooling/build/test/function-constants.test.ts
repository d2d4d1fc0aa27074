import { expect, test } from 'vitest';
import { withFunctionConstants } from '../function-constants.ts';

test('declared functions become constants that work as they did', async () => {
  const code = withFunctionConstants(`
    const early = twice(2);
    function twice(x) { return inner(); function inner() { return 2 * x; } }
    async function later() { return this; }
    function* counting() { yield arguments.length; }
    const marked = /* @__PURE__ */ twice(3);
    export { counting, early, later, marked, twice };`);
  expect(code).not.toMatch(/function\*? \w/);
  expect(code).toContain('/* @__PURE__ */ twice(3)');
  const { counting, early, later, twice } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect([early, twice.name, await later.call(5), [...counting(7, 8)]]).toEqual([4, 'twice', 5, [2]]);
});
