import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { pages, root } from './pages.ts';
import { typeErrorsIn } from './type-errors.ts';

// Each `ts` block of the manual is a module, which must run and compile in strict TypeScript.
// A statement that ends in `// => value` is checked against the value.

const examples = pages.flatMap((page) =>
  [...readFileSync(join(root, page), 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], k) => [
    page,
    k + 1,
    code,
  ]),
);

function withChecks(code) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const claim = ts.isExpressionStatement(node) && /^ *\/\/ => (.*)/.exec(code.slice(node.end))?.[1];
    if (claim) edits.unshift([node.getStart(), node.end, `checkExample(${node.expression.getText()}, (${claim}));`]);
    ts.forEachChild(node, visit);
  };
  visit(file);
  expect(edits.length, 'every `// =>` follows an expression').toBe(code.split('// =>').length - 1);
  return edits.reduce((text, [from, to, check]) => text.slice(0, from) + check + text.slice(to), code);
}

/** `got` as the page would show it: typed arrays as arrays, and fractions to the digits of the claim. */
function asShown(got, claim) {
  if (typeof got === 'number') {
    const [, decimals, exponent = 0] = /\.(\d+)(?:e(.*))?/.exec(String(claim)) ?? [];
    return decimals && Math.abs(got - claim) < 10 ** (exponent - decimals.length) ? claim : got + 0;
  }
  if (ArrayBuffer.isView(got) || Array.isArray(got)) return Array.from(got, (item, i) => asShown(item, claim?.[i]));
  if (got?.constructor !== Object) return got;
  return Object.fromEntries(Object.entries(got).map(([key, item]) => [key, asShown(item, claim?.[key])]));
}

const cache = join(root, 'tooling/docs/.examples');
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, 'run-'));
afterAll(() => rmSync(folder, { recursive: true }));

const pathOf = (page, k) => join(folder, `${page.replace(/\W/g, '-')}-${k}.ts`);

test.each(examples)('%s, example %i', async (page, k, code) => {
  const file = pathOf(page, k);
  writeFileSync(file, withChecks(code));
  vi.stubGlobal('checkExample', (got, claim) => expect(asShown(got, claim)).toEqual(claim));
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await expect(import(file).finally(() => log.mockRestore())).resolves.toBeDefined();
});

describe('in strict TypeScript', () => {
  const mistake = join(folder, 'mistake.ts');
  let errorsOf;
  beforeAll(() => {
    const modules = new Map(examples.map(([page, k, code]) => [pathOf(page, k), code]));
    errorsOf = typeErrorsIn(modules.set(mistake, "import { sma } from 'windrow';\nsma([1, 2], 2).at(0).toFixed();"));
  });

  test.each(examples)('%s, example %i', (page, k) => {
    expect(errorsOf(pathOf(page, k))).toEqual([]);
  });

  test('a mistake is found', () => {
    expect(errorsOf(mistake)).toEqual([expect.stringContaining("possibly 'undefined'")]);
  });
});
