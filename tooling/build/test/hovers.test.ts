import { fileURLToPath } from 'node:url';
import { catalog } from '@windrow/indicators/catalog';
import { randomBars, toRows } from '@windrow/testkit/bars';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { exampleOf } from '../hovers/facts.ts';

/** What an editor shows on each of the `names` in a file that uses the built umbrella package. */
function hoversIn(file, text, names) {
  const path = fileURLToPath(new URL(`../../../packages/windrow/${file}`, import.meta.url));
  const read = (name) => (name === path ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name)),
  });
  return names.map((name) => {
    const { documentation, tags = [] } = service.getQuickInfoAtPosition(path, text.indexOf(`\n${name}`) + 1);
    return [documentation, ...tags.map((tag) => tag.text)].map((parts) => ts.displayPartsToString(parts)).join('\n');
  });
}

test.each(['user.mts', 'user.cts'])('in %s, a hover on a call of any indicator describes it', (file) => {
  const names = catalog.map(({ meta }) => meta.name);
  const calls = names.map((name) => `${name}(data, 20);`);
  const text = [`import { ${names.join(', ')} } from 'windrow';`, 'declare const data: never;', ...calls].join('\n');
  for (const [k, hover] of hoversIn(file, text, calls).entries()) {
    const { meta } = catalog[k];
    const wanted = [
      meta.formula,
      'Warm-up: ',
      `${meta.name}.stream(`,
      ...Object.keys(meta.options).map((key) => `- \`${key}\``),
    ];
    expect(
      wanted.filter((part) => !hover.includes(part)),
      `${meta.name}: ${hover}`,
    ).toEqual([]);
  }
});

test('the example of every indicator runs', () => {
  const bars = randomBars(3);
  const given = { bars, bar: toRows(bars)[0], close: bars.close, price: 1, xs: bars.close, ys: bars.open, x: 1, y: 2 };
  for (const indicator of catalog) {
    const { meta } = indicator;
    const run = new Function(meta.name, ...Object.keys(given), `${exampleOf(meta)}\nreturn result;`);
    const result = run(indicator, ...Object.values(given));
    expect(result[meta.outputs[0]] ?? result, meta.name).toHaveLength(3);
  }
});
