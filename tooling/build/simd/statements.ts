import ts from 'typescript';
import { type Context, compute } from './expressions.ts';
import { countedLoop, indexOf } from './indices.ts';
import { codeOf, operation } from './operators.ts';
import { bindingOf, blockScope, declarationsOf, innerScope } from './scope.ts';
import { unsupported } from './unsupported.ts';

/** Compiles a statement, and adds what it declares to the scope. */
export function execute(node: ts.Statement, context: Context): void {
  if (ts.isBlock(node)) {
    const scope = blockScope(context.scope, node.statements);
    for (const statement of node.statements) execute(statement, { ...context, scope });
  } else if (ts.isForStatement(node)) innerLoop(node, context);
  else if (ts.isVariableStatement(node)) declare(node.declarationList, context);
  else if (ts.isExpressionStatement(node) && ts.isBinaryExpression(node.expression)) assign(node.expression, context);
  else unsupported(node);
}

function declare(list: ts.VariableDeclarationList, context: Context): void {
  const { body, scope } = context;
  for (const { name, initializer } of declarationsOf(list)) {
    const local = body.newLocal();
    const value = body.set(local, compute(initializer, context));
    scope.set(name, list.flags & ts.NodeFlags.Const ? { kind: 'constant', value } : { kind: 'variable', value, local });
  }
}

function assign(node: ts.BinaryExpression, context: Context): void {
  const { body, scope } = context;
  const [, operator] = /^([-+*/]?)=$/.exec(node.operatorToken.getText()) ?? unsupported(node);
  const given = compute(node.right, context);
  const value = operator ? operation(node, operator, compute(node.left, context), given) : given;
  const binding = bindingOf(node.left, scope);
  if (ts.isElementAccessExpression(node.left)) body.store(node.left, scope, codeOf(node, 'number', value));
  else if (binding?.kind !== 'variable') unsupported(node, `\`${node.left.getText()}\` cannot change here`);
  else if (binding.value.type !== value.type) unsupported(node, `it needs a ${binding.value.type}`);
  else body.set(binding.local, value);
}

/** The code that opens and closes the loop is shared by all the vectors, so each is a part of its own. */
function innerLoop(node: ts.ForStatement, context: Context): void {
  const { body } = context;
  if (body.kind.isRecursive || body.stage !== 'in')
    unsupported(node, 'a further loop belongs inside the loop over the bars, in a kernel without state');
  const { counter, ...bounds } = countedLoop(node);
  const scope = innerScope(context.scope, [counter]);
  const [first, limit] = [indexOf(bounds.first, scope, false), indexOf(bounds.limit, scope, false)];
  if (first.stride !== limit.stride) unsupported(node, 'it must go round as often for every bar');

  const local = `$${body.newLocal()}`;
  scope.set(counter, { kind: 'counter', index: { code: `get ${local}`, stride: first.stride, offset: NaN } });
  const goesOn = `tee ${local} ${limit.code} i32.lt_s`;
  const share = (code: string) => {
    body.endPart();
    body.emit(code);
    body.endPart();
  };
  share(`${first.code} ${goesOn} if loop`);
  execute(node.statement, { ...context, scope });
  share(`get ${local} i32.const 8 i32.add ${goesOn} repeat_if end end`);
}
