import { existsSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { AnyIndicator } from '@windrow/engine';
import ts from 'typescript';
import { commentFor } from './comment.ts';

/** The statement that declares each export of a declaration file, which may be in another file. */
function declarationsOf(path: string): Map<string, ts.Node> {
  const program = ts.createProgram([path], { noLib: true, types: [], module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile) as ts.Symbol;
  const statements = new Map<string, ts.Node>();
  for (const exported of checker.getExportsOfModule(module)) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const statement = ts.findAncestor(symbol.valueDeclaration, ts.isVariableStatement);
    if (statement) statements.set(exported.name, statement);
  }
  return statements;
}

function rewriteComments(path: string, indicators: AnyIndicator[]): void {
  const declarations = declarationsOf(path);
  const edits = indicators.map((indicator) => {
    const statement = declarations.get(indicator.meta.name);
    if (!statement) throw new Error(`${path} does not declare ${indicator.meta.name}`);
    return { statement, comment: commentFor(indicator) };
  });
  // From the end of each file, so that earlier positions stay true.
  edits.sort((a, b) => b.statement.pos - a.statement.pos);
  const texts = new Map<string, string>();
  for (const { statement, comment } of edits) {
    const { fileName, text: original } = statement.getSourceFile();
    const text = texts.get(fileName) ?? original;
    texts.set(fileName, `${text.slice(0, statement.pos)}\n\n${comment}\n${text.slice(statement.getStart())}`);
  }
  for (const [fileName, text] of texts) writeFileSync(fileName, text);
}

/** Gives each indicator that a built module exports its full comment, in the declarations beside that module. */
export async function writeHovers(modulePath: string): Promise<void> {
  const paths = ['.d.ts', '.d.cts'].map((extension) => modulePath.replace(/\.js$/, extension)).filter(existsSync);
  // A build without declarations has nothing to rewrite.
  if (!paths.length) return;
  const exports: Record<string, unknown> = await import(pathToFileURL(modulePath).href);
  const indicators = Object.values(exports).filter(
    (value): value is AnyIndicator => typeof value === 'function' && 'meta' in value,
  );
  for (const path of paths) rewriteComments(path, indicators);
}
