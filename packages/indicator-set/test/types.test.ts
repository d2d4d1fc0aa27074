import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('the options, bars and results of a set follow from its members', () => {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    path('../../../tooling/tsconfig.source.json'),
    { types: [] },
    ts.sys,
  );
  const file = path('types/usage.ts');
  const program = ts.createProgram([file], options);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
