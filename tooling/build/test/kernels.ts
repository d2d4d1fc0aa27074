import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { transformSource } from '../transform-source.ts';

/** The source of a kernel from `x` and `y` to `out`, which can read 8 bars back. `body` is that of its `run`. */
export const kernel = (body, lanes = 'bars') => `defineKernel({
  name: 'example', inputs: ['x', 'y'], outputs: ['out'], params: ['p', 'q', 'span'], history: () => ({ x: 8, y: 8 }),
  ${lanes === 'calls' ? 'state: { out: 2, kept: 1 },' : ''}
  simd: '${lanes}',
  run({ x, y, out${lanes === 'calls' ? ', kept' : ''} }, { p, q, span }, from, to) { ${body} },
})`;

export const eachBar = (body) => `for (let i = from; i < to; i++) { ${body} }`;

/**
 * Makes an indicator of each kernel, twice: `compiled` as the build would, and `plain` from the source as it stands,
 * which is the JavaScript to compare with. Each uses its kernel three times, side by side and one after another, so
 * that the linker has lanes to fill and loops to fuse. `files` are further modules beside it, by name.
 */
export async function indicatorsOf(kernels, top = '', files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'windrow-simd-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const source = `
    import { defineIndicator, defineKernel } from '@windrow/engine';
    ${top}
    export default [${kernels.join(',\n')}].map((apply) => defineIndicator({
      name: 'example', inputs: ['high', 'low'], outputs: ['first', 'second', 'third'],
      wire({ high, low }) {
        const first = apply({ x: high, y: low }, { p: 1, q: -1, span: 3 }).out;
        const second = apply({ x: low, y: low }, { p: 0, q: 0.75, span: 1 }).out;
        return { first, second, third: apply({ x: high, y: second }, { p: -2.5, q: 1, span: 6 }).out };
      },
    }));`;
  const load = async (name, code) => {
    writeFileSync(join(folder, name), code);
    return (await import(join(folder, name))).default;
  };
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  const compiled = await load('compiled.ts', await transformSource(source, join(folder, 'compiled.ts')));
  return { compiled, plain: await load('plain.ts', source) };
}
