// A formula is a top-level `const` that holds an arrow function. Kernels may call one, from any file, and it is inlined.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

/** The source file that `specifier` means in `file`: a relative path, or an entry point of another package. */
function pathOf(specifier: string, { fileName }: ts.SourceFile): string | undefined {
  if (specifier.startsWith('.')) return resolve(dirname(fileName), specifier);
  const [scope, folder, entry = 'index'] = specifier.split('/');
  if (scope !== '@windrow') return undefined;
  return fileName.replace(/[\w-]+[\\/]src[\\/](?!.*[\\/]src[\\/]).*/, `${folder}/src/${entry}.ts`);
}

function declaredIn(statement: ts.Statement, name: string): ts.ArrowFunction | undefined {
  if (!ts.isVariableStatement(statement) || !(statement.declarationList.flags & ts.NodeFlags.Const)) return undefined;
  const found = statement.declarationList.declarations.find((each) => each.name.getText() === name)?.initializer;
  return found && ts.isArrowFunction(found) ? found : undefined;
}

/** Follows an import or an export that lists `name` to the formula behind it. */
function listedIn(statement: ts.ImportDeclaration | ts.ExportDeclaration, name: string): ts.ArrowFunction | undefined {
  const list = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.exportClause;
  const entry = list && 'elements' in list && list.elements.find((each) => each.name.text === name);
  if (!entry) return undefined;
  const [original, file] = [(entry.propertyName ?? entry.name).text, statement.getSourceFile()];
  if (!statement.moduleSpecifier) return formulaNamed(original, file);
  const path = pathOf(statement.moduleSpecifier.getText().slice(1, -1), file);
  if (!path) return undefined;
  return exportedBy(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true), original);
}

function exportedBy(file: ts.SourceFile, name: string): ts.ArrowFunction | undefined {
  return file.statements
    .filter((statement) => statement.getText().startsWith('export '))
    .map((statement) => (ts.isExportDeclaration(statement) ? listedIn(statement, name) : declaredIn(statement, name)))
    .find(Boolean);
}

/** The formula that `name` stands for at the top level of a file. */
export function formulaNamed(name: string, file: ts.SourceFile): ts.ArrowFunction | undefined {
  return file.statements
    .map((statement) => (ts.isImportDeclaration(statement) ? listedIn(statement, name) : declaredIn(statement, name)))
    .find(Boolean);
}
