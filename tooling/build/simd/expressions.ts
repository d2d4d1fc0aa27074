import ts from 'typescript';
import { formulaNamed } from './formulas.ts';
import type { FunctionBody } from './function-body.ts';
import { codeOf, constant, constantIn, mathCall, negation, operation } from './operators.ts';
import { bindingOf, blockScope, declarationsOf, namesDeclaredIn, type Scope, type Value } from './scope.ts';
import { unsupported } from './unsupported.ts';

export interface Context {
  body: FunctionBody;
  scope: Scope;
  /** The formulas that are being inlined, each as its file and position. */
  callers: string[];
}

/** Whether a node is the global of that name: neither the kernel nor its file declares another. */
function isGlobal(node: ts.Node, name: string, scope: Scope): boolean {
  if (!ts.isIdentifier(node) || node.text !== name || scope.has(name)) return false;
  return !namesDeclaredIn(node.getSourceFile(), ts.isFunctionLike).includes(name);
}

/** Compiles an expression. */
export function compute(node: ts.Expression, context: Context): Value {
  const of = (child: ts.Expression) => compute(child, context);
  if (ts.isParenthesizedExpression(node)) return of(node.expression);
  if (ts.isNumericLiteral(node)) return constant(Number(node.text));
  if (ts.isIdentifier(node)) return named(node, context.scope);
  if (ts.isElementAccessExpression(node)) return context.body.load(node, context.scope);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken)
    return negation(node, of(node.operand));
  if (ts.isBinaryExpression(node)) return operation(node, node.operatorToken.getText(), of(node.left), of(node.right));
  if (ts.isConditionalExpression(node)) return choice(node, context);
  if (ts.isCallExpression(node)) return call(node, context);
  return unsupported(node);
}

function named(node: ts.Identifier, scope: Scope): Value {
  const binding = bindingOf(node, scope);
  if (binding?.kind === 'param') return { code: `{${binding.name}}`, type: 'number' };
  if (binding?.kind === 'constant' || binding?.kind === 'variable') return binding.value;
  if (isGlobal(node, 'NaN', scope) || isGlobal(node, 'Infinity', scope)) return constant(Number(node.text));
  return unsupported(node, 'it is no parameter or variable that has a value here');
}

function call(node: ts.CallExpression, context: Context): Value {
  const { body, scope } = context;
  const callee = node.expression;
  const of = (argument: ts.Expression) => compute(argument, context);
  if (ts.isPropertyAccessExpression(callee) && isGlobal(callee.expression, 'Math', scope))
    return mathCall(node, callee.name.text, node.arguments.map(of));
  const formula = ts.isIdentifier(callee) && !scope.has(callee.text) && formulaNamed(callee.text, node.getSourceFile());
  if (!formula) return unsupported(node, 'it calls neither Math nor a top-level constant arrow function');
  if (formula.modifiers || formula.parameters.length !== node.arguments.length) unsupported(node);
  const args = node.arguments.map((argument) => body.hold(of(argument)));
  return inline(formula, args, context);
}

/** A formula is an expression, or constants and a `return`. It sees its arguments, and nothing of the kernel. */
function inline(formula: ts.ArrowFunction, args: Value[], { body, callers }: Context): Value {
  const place = `${formula.getSourceFile().fileName}:${formula.pos}`;
  if (callers.includes(place)) unsupported(formula, 'it calls itself');
  const statements = ts.isBlock(formula.body) ? formula.body.statements : [];
  const scope = blockScope(new Map(), statements);
  for (const [k, parameter] of formula.parameters.entries()) {
    if (!ts.isIdentifier(parameter.name) || parameter.dotDotDotToken) unsupported(parameter);
    scope.set(parameter.name.text, { kind: 'constant', value: args[k] });
  }

  const context = { body, scope, callers: [...callers, place] };
  if (!ts.isBlock(formula.body)) return compute(formula.body, context);
  const last = statements.at(-1);
  if (!last || !ts.isReturnStatement(last) || !last.expression) return unsupported(last ?? formula);
  for (const statement of statements.slice(0, -1)) {
    if (!ts.isVariableStatement(statement)) unsupported(statement);
    for (const { name, initializer } of declarationsOf(statement.declarationList))
      scope.set(name, { kind: 'constant', value: body.hold(compute(initializer, context)) });
  }
  return compute(last.expression, context);
}

function choice(node: ts.ConditionalExpression, context: Context): Value {
  const { body } = context;
  const [yes, no] = [compute(node.whenTrue, context), compute(node.whenFalse, context)];
  const both = codeOf(node, yes.type, yes, no);
  const test = compute(node.condition, context);
  const mask = codeOf(node.condition, 'condition', test);
  const giving = (code: string): Value => ({ code, type: yes.type });

  // `param > 0` is the same on every bar, so the linker keeps only the side that is wanted.
  const param = body.kind.params.find((name) => mask === `{${name}} ${constant(0).code} f64x2.gt`);
  if (param && !body.kind.isRecursive) return giving(`[${param}? ${yes.code} : ${no.code}]`);
  // `a > b ? a : b` and `a < b ? a : b` are single instructions, where Math.max and Math.min take eight.
  if (mask === `${both} f64x2.gt`) return giving(`${no.code} ${yes.code} f64x2.pmax`);
  if (mask === `${both} f64x2.lt`) return giving(`${no.code} ${yes.code} f64x2.pmin`);
  // 0 has no bit set.
  if (Object.is(constantIn(no), 0)) return giving(`${yes.code} ${mask} v128.and`);
  if (Object.is(constantIn(yes), 0)) return giving(`${no.code} ${mask} v128.andnot`);
  // In a recursion a blend would lengthen the chain from bar to bar. Equality is rare, so a branch on it costs nothing.
  if (!body.kind.isRecursive || !mask.includes('f64x2.eq')) return giving(`${both} ${mask} v128.bitselect`);
  const [usual, lanes] = [body.hold(no).code, body.hold(test).code];
  return giving(`${lanes} i64x2.bitmask if.v128 ${yes.code} ${usual} ${lanes} v128.bitselect else ${usual} end`);
}
