import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { typeErrorsIn } from '../../tooling/docs/test/type-errors.ts';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// Reading the packages takes seconds, so the types of sets are checked in the same program as the examples.
const examples = readdirSync(path('..')).filter((file) => file.endsWith('.ts'));
const files = [...examples.map((file) => path(`../${file}`)), path('set-types.ts')];

test('the examples compile in strict TypeScript, and the types of a set follow from its members', () => {
  const errorsOf = typeErrorsIn(new Map(files.map((file) => [file, readFileSync(file, 'utf8')])));
  expect(files.flatMap(errorsOf)).toEqual([]);
});
