import ts from 'typescript';
import { formulaNamed } from './formulas.ts';

/** The names that an expression may use, by what they hold. */
export interface Scope {
  isRecursive: boolean;
  params: Set<string>;
  /** Each index, and the local that holds it. */
  counters: Map<string, string>;
  variables: Set<string>;
  /** The code that gives a condition. A number is no mask, so it cannot stand in for one. */
  masks: Set<string>;
  /** Inside an inlined formula, its arguments and constants, and nothing else. */
  inlined?: Map<string, string>;
  /** An element of a column, loaded once however often it is used. */
  load(element: ts.ElementAccessExpression): string;
  /** A local that holds an expression, so that it is computed once however often it is used. */
  hold(expression: string): string;
}

const OPERATORS: Record<string, string> = {
  '+': 'f64x2.add',
  '-': 'f64x2.sub',
  '*': 'f64x2.mul',
  '/': 'f64x2.div',
  '<': 'f64x2.lt',
  '<=': 'f64x2.le',
  '>': 'f64x2.gt',
  '>=': 'f64x2.ge',
  '===': 'f64x2.eq',
  '!==': 'f64x2.ne',
  '&&': 'v128.and',
  '||': 'v128.or',
};

// Only the functions that IEEE 754 defines to the last bit.
const FUNCTIONS: Record<string, [instruction: string, arity: number]> = {
  'Math.abs': ['f64x2.abs', 1],
  'Math.sqrt': ['f64x2.sqrt', 1],
  'Math.floor': ['f64x2.floor', 1],
  'Math.ceil': ['f64x2.ceil', 1],
  'Math.trunc': ['f64x2.trunc', 1],
  'Math.max': ['f64x2.max', 2],
  'Math.min': ['f64x2.min', 2],
};

/** The host does not fold constant vectors, so `2 / 3` would be worked out on every turn. */
const FOLDED: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

const constant = (value: number) => `f64:${Object.is(value, -0) ? '-0' : value} f64x2.splat`;

export function unsupported(node: ts.Node): never {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(`${file.fileName}:${line + 1}: a SIMD kernel cannot use \`${node.getText()}\``);
}

export function operation(node: ts.Node, operator: string, left: string, right: string, { masks }: Scope): string {
  const [a, b] = [left, right].map((side) => /^f64:(\S+) f64x2.splat$/.exec(side)?.[1]);
  if (a && b && operator in FOLDED) return constant(FOLDED[operator](Number(a), Number(b)));
  if (/[&|]/.test(operator) && !(masks.has(left) && masks.has(right))) unsupported(node);
  const code = `${left} ${right} ${OPERATORS[operator] ?? unsupported(node)}`;
  if (!(operator in FOLDED)) masks.add(code);
  return code;
}

/** One vector of a number or a condition. */
export function value(node: ts.Expression, scope: Scope): string {
  const of = (child: ts.Expression) => value(child, scope);
  const text = node.getText();
  if (ts.isParenthesizedExpression(node)) return of(node.expression);
  if (/^(-?[\d.]+(e-?\d+)?|NaN)$/.test(text)) return constant(Number(text));
  if (scope.inlined && ts.isIdentifier(node)) return scope.inlined.get(text) ?? unsupported(node);
  if (scope.variables.has(text)) return `{_${text}}`;
  if (scope.params.has(text)) return `{${text}}`;
  if (ts.isElementAccessExpression(node)) return scope.load(node);
  if (ts.isPrefixUnaryExpression(node) && text[0] === '-') return `${of(node.operand)} f64x2.neg`;
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    return operation(node, operator, of(node.left), of(node.right), scope);
  }
  if (ts.isConditionalExpression(node)) return choice(node, scope);
  if (ts.isCallExpression(node)) {
    const formula = formulaNamed(node.expression.getText(), node.getSourceFile());
    if (formula)
      return inline(
        formula,
        node.arguments.map((argument) => scope.hold(of(argument))),
        scope,
      );
    const [instruction, arity] = FUNCTIONS[node.expression.getText()] ?? unsupported(node);
    if (node.arguments.length === arity) return `${node.arguments.map(of).join(' ')} ${instruction}`;
  }
  return unsupported(node);
}

/** A formula is an expression, or constants and a `return`. */
function inline({ parameters, body }: ts.ArrowFunction, args: string[], outer: Scope): string {
  const inlined = new Map(
    parameters.map((parameter, k) => [parameter.name.getText(), args[k] ?? unsupported(parameter)]),
  );
  const scope: Scope = Object.assign(Object.create(outer), { inlined });
  if (!ts.isBlock(body)) return value(body, scope);
  for (const statement of body.statements) {
    if (ts.isReturnStatement(statement) && statement.expression) return value(statement.expression, scope);
    if (!ts.isVariableStatement(statement)) unsupported(statement);
    for (const { name, initializer } of statement.declarationList.declarations) {
      inlined.set(name.getText(), scope.hold(value(initializer ?? unsupported(name), scope)));
    }
  }
  return unsupported(body);
}

function choice({ condition: test, whenTrue, whenFalse }: ts.ConditionalExpression, scope: Scope) {
  const [yes, no] = [value(whenTrue, scope), value(whenFalse, scope)];
  // `param > 0` is the same on every bar, so the linker keeps only the side that is wanted.
  const subject =
    ts.isBinaryExpression(test) && /^\w+ > 0$/.test(test.getText()) && value(test.left, scope).slice(1, -1);
  if (subject && scope.params.has(subject) && !scope.isRecursive) {
    const code = `[${subject}? ${yes} : ${no}]`;
    if (scope.masks.has(yes) && scope.masks.has(no)) scope.masks.add(code);
    return code;
  }
  // `a > b ? a : b` and `a < b ? a : b` are single instructions, where Math.max and Math.min take eight.
  if (test.getText() === `${whenTrue.getText()} > ${whenFalse.getText()}`) return `${no} ${yes} f64x2.pmax`;
  if (test.getText() === `${whenTrue.getText()} < ${whenFalse.getText()}`) return `${no} ${yes} f64x2.pmin`;
  const mask = value(test, scope);
  if (!scope.masks.has(mask)) unsupported(test);
  if (whenFalse.getText() === '0') return `${yes} ${mask} v128.and`;
  if (whenTrue.getText() === '0') return `${no} ${mask} v128.andnot`;
  // In a recursion a blend would lengthen the chain from bar to bar. Equality is rare, so a branch on it costs nothing.
  if (!scope.isRecursive || !test.getText().includes('===')) return `${yes} ${no} ${mask} v128.bitselect`;
  const [usual, lanes] = [scope.hold(no), scope.hold(mask)];
  return `${lanes} i64x2.bitmask if.v128 ${yes} ${usual} ${lanes} v128.bitselect else ${usual} end`;
}

/** A whole number that is the same in every lane, as a count of bytes. */
export function index(node: ts.Expression, scope: Scope): string {
  const text = node.getText();
  if (ts.isParenthesizedExpression(node)) return index(node.expression, scope);
  if (ts.isNumericLiteral(node)) return `i32.const ${8 * Number(node.text)}`;
  if (scope.counters.has(text)) return `get $${scope.counters.get(text)}`;
  if (scope.params.has(text) && !scope.isRecursive) return `{%${text}} i32.trunc_sat_f64_s i32.const 8 i32.mul`;
  if (ts.isBinaryExpression(node)) {
    const [operator, right] = [node.operatorToken.getText(), index(node.right, scope)];
    if (operator === '+') return `${index(node.left, scope)} ${right} i32.add`;
    if (operator === '-') return `${index(node.left, scope)} ${right} i32.sub`;
    if (operator === '*' && ts.isNumericLiteral(node.left)) return `i32.const ${node.left.text} ${right} i32.mul`;
  }
  return unsupported(node);
}
