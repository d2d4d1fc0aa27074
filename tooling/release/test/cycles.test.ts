import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packages } from '../src/workspace.ts';

/** The files of its own package that a source file imports, be it statically, dynamically or only for types. */
const importsOf = (file, code) =>
  ts
    .preProcessFile(code, true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName));

/** Chains of imports that lead back to their first file. `sources` maps each file to its code. */
function cyclesIn(sources) {
  const cycles = [];
  const visited = new Set();
  function visit(file, chain) {
    if (chain.includes(file)) cycles.push([...chain.slice(chain.indexOf(file)), file].join(' > '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of importsOf(file, sources[file] ?? '')) visit(imported, [...chain, file]);
  }
  for (const file of Object.keys(sources)) visit(file, []);
  return cycles;
}

test.each(packages())('imports run one way within $folder', ({ path }) => {
  const files = readdirSync(join(path, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  const sources = Object.fromEntries(files.map((file) => [file, readFileSync(join(path, 'src', file), 'utf8')]));
  expect(cyclesIn(sources)).toEqual([]);
});

test('a cycle through a type is found, and a file that two others import is none', () => {
  const sources = { 'a.ts': "import './b.ts'; import './c.ts';", 'b.ts': "export * from './c.ts';", 'c.ts': '' };
  expect(cyclesIn(sources)).toEqual([]);
  expect(cyclesIn({ ...sources, 'c.ts': "import type { A } from './a.ts';" })).toEqual(['a.ts > b.ts > c.ts > a.ts']);
});
