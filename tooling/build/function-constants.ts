import type { Options } from 'tsup';
import ts from 'typescript';

// The minifier of webpack 5.114 moves a declared function that is called once into its caller. In a chain of three,
// whose outermost is used above its declaration, it loses the innermost: `inner(a, b)` becomes `(a, b)`. It does not do
// this to constants, so the published code declares no functions.

const { factory } = ts;

function asConstant({ name, modifiers, asteriskToken, parameters, body }: Declared): ts.Statement {
  const isAsync = modifiers?.filter((modifier) => modifier.kind === ts.SyntaxKind.AsyncKeyword);
  const value = factory.createFunctionExpression(isAsync, asteriskToken, undefined, [], parameters, undefined, body);
  const declaration = factory.createVariableDeclaration(name, undefined, undefined, value);
  return factory.createVariableStatement([], factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const));
}

type Declared = ts.FunctionDeclaration & { name: ts.Identifier; body: ts.Block };

/** A bundle lists its exports at its end, so a declaration has no modifier but `async`. */
const isDeclared = (node: ts.Statement): node is Declared =>
  ts.isFunctionDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export);

/** A declared function can be called from the start of its block, so that is where its constant goes. */
const hoisted = (statements: readonly ts.Statement[]) => [
  ...statements.filter(isDeclared).map(asConstant),
  ...statements.filter((node) => !isDeclared(node)),
];

/** A JavaScript module with every `function f() {}` written as `const f = function () {}`. */
export function withFunctionConstants(code: string): string {
  function visit(original: ts.Node): ts.Node {
    const node = ts.visitEachChild(original, visit, undefined);
    if (ts.isSourceFile(node)) return factory.updateSourceFile(node, hoisted(node.statements));
    return ts.isBlock(node) && node.statements.some(isDeclared)
      ? factory.updateBlock(node, hoisted(node.statements))
      : node;
  }
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);
  return ts.createPrinter().printFile(visit(file) as ts.SourceFile);
}

export const functionConstants: NonNullable<Options['plugins']>[number] = {
  name: 'function-constants',
  renderChunk: (code) => ({ code: withFunctionConstants(code) }),
};
