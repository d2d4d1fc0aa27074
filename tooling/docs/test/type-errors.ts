import { join, resolve } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../../release/src/workspace.ts';
import { root } from './pages.ts';

/** The settings of the source, with every entry point mapped to its file. An example may leave a name unused. */
function strictOptions() {
  const folder = join(root, 'tooling');
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.source.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  return {
    ...options,
    paths: { ...options.paths, ...Object.fromEntries(entryPoints().map((it) => [it.specifier, [it.source]])) },
    typeRoots: [join(root, 'node_modules/@types')],
    moduleDetection: ts.ModuleDetectionKind.Force,
    noUnusedLocals: false,
    noUnusedParameters: false,
  };
}

/**
 * Takes modules as a map from path to code, and gives a function that prints the type errors of one of them.
 * They share one program, so that the packages are read once.
 */
export function typeErrorsIn(modules) {
  const options = strictOptions();
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => modules.get(resolve(path)) ?? ts.sys.readFile(path);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  const program = ts.createProgram([...modules.keys()], options, host);
  return (path) => {
    const file = program.getSourceFile(path);
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return errors.map((error) => {
      const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(error.start).line];
      return `${line.trim()}\n${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
    });
  };
}
