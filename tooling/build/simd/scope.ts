import ts from 'typescript';
import { unsupported } from './unsupported.ts';

/** The code for one vector. A condition has all the bits of a lane set or clear, so it cannot stand in for a number. */
export interface Value {
  code: string;
  type: 'number' | 'condition';
}

/** A whole number of bars, held as bytes: `stride` times the bar at hand, plus `offset`, which is NaN if it varies. */
export interface Index {
  code: string;
  stride: number;
  offset: number;
}

export type Binding =
  | { kind: 'column' | 'param'; name: string }
  | { kind: 'constant'; value: Value }
  | { kind: 'variable'; value: Value; local: string }
  | { kind: 'counter'; index: Index }
  /** A name that JavaScript would find here, but that means nothing to the compiler. It hides any outer one. */
  | { kind: 'hidden' };

/** The names that are visible at some point of a kernel. A block works on a copy. */
export type Scope = Map<string, Binding>;

/** A scope within `outer`. Its own names hide outer ones from its start, even before they have a value. */
export function innerScope(outer: Scope, names: string[]): Scope {
  const scope = new Map(outer);
  for (const name of names) scope.set(name, { kind: 'hidden' });
  return scope;
}

export const bindingOf = (node: ts.Node, scope: Scope): Binding | undefined =>
  ts.isIdentifier(node) ? scope.get(node.text) : undefined;

/** Every name that is declared anywhere in `node`, leaving out what is inside the nodes that `isSkipped` picks. */
export function namesDeclaredIn(node: ts.Node, isSkipped: (node: ts.Node) => boolean): string[] {
  const { name } = node as ts.NamedDeclaration;
  const isProperty = ts.isPropertyAccessExpression(node) || ts.isObjectLiteralElement(node) || ts.isTypeElement(node);
  const names = name && ts.isIdentifier(name) && !isProperty ? [name.text] : [];
  if (!isSkipped(node)) ts.forEachChild(node, (child) => void names.push(...namesDeclaredIn(child, isSkipped)));
  return names;
}

/** The names and values of a `const` or `let`. */
export function declarationsOf(list: ts.VariableDeclarationList): { name: string; initializer: ts.Expression }[] {
  if (!/^(const|let)\s/.test(list.getText())) unsupported(list);
  return list.declarations.map(({ name, initializer }) =>
    ts.isIdentifier(name) && initializer ? { name: name.text, initializer } : unsupported(list),
  );
}

/** The scope of a list of statements. */
export function blockScope(outer: Scope, statements: readonly ts.Statement[]): Scope {
  const declarations = statements.filter(ts.isVariableStatement).flatMap((it) => declarationsOf(it.declarationList));
  return innerScope(
    outer,
    declarations.map(({ name }) => name),
  );
}
