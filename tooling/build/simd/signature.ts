import ts from 'typescript';
import { innerScope, namesDeclaredIn, type Scope } from './scope.ts';
import { unsupported } from './unsupported.ts';

/** The names in a parameter such as `{ x, mean }`. The linker takes them as words, and as the keys of plain objects. */
function namesIn({ name, initializer }: ts.ParameterDeclaration): string[] {
  if (initializer) unsupported(initializer);
  if (!ts.isObjectBindingPattern(name)) return [];
  return name.elements.map((element) => {
    const text = element.getText();
    return /^[a-z]\w*$/i.test(text) && !(text in {}) ? text : unsupported(element);
  });
}

/** What the functions and blocks around a kernel declare. It could hide `Math` or a formula. */
function namesAround(run: ts.MethodDeclaration): string[] {
  let outermost: ts.Node | undefined;
  for (let node: ts.Node = run.parent; !ts.isSourceFile(node); node = node.parent)
    if (ts.isFunctionLike(node) || ts.isBlock(node) || ts.isIterationStatement(node, false)) outermost = node;
  return outermost ? namesDeclaredIn(outermost, ts.isMethodDeclaration) : [];
}

function inputsOf({ parent: kernel }: ts.MethodDeclaration): string[] {
  const properties = ts.isObjectLiteralExpression(kernel) ? kernel.properties.filter(ts.isPropertyAssignment) : [];
  const list = properties.find(({ name }) => name.getText() === 'inputs')?.initializer;
  return list && ts.isArrayLiteralExpression(list) ? list.elements.filter(ts.isStringLiteral).map((it) => it.text) : [];
}

/** What a kernel's `run` method is given, and the scope in which it starts. */
export interface Signature {
  columns: string[];
  /** The columns that belong to other kernels. */
  inputs: string[];
  params: string[];
  scope: Scope;
}

export function signatureOf(run: ts.MethodDeclaration): Signature {
  const [, , from, to] = run.parameters.map(({ name }) => name.getText());
  if (from !== 'from' || to !== 'to' || run.modifiers || run.asteriskToken)
    unsupported(run, 'it is written `run(columns, params, from, to)`');
  const [columns, params] = run.parameters.map(namesIn);
  const given = run.parameters.flatMap((parameter) => namesDeclaredIn(parameter, ts.isTypeNode));
  const scope = innerScope(new Map(), [...namesAround(run), ...given]);
  for (const name of columns) scope.set(name, { kind: 'column', name });
  for (const name of params) scope.set(name, { kind: 'param', name });
  return { columns, params, inputs: inputsOf(run), scope };
}
