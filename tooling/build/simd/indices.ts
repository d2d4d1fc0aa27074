import ts from 'typescript';
import { bindingOf, type Index, type Scope } from './scope.ts';
import { unsupported } from './unsupported.ts';

const BYTES = 8;

function wholeNumber(literal: ts.NumericLiteral): number {
  const number = Number(literal.text);
  return Number.isInteger(number) && number <= 1e6 ? number : unsupported(literal, 'an index is a small whole number');
}

/**
 * Compiles an index or the bound of a loop. One address serves all lanes, so where each lane has parameters of its
 * own, as in a recursion, none can be used. Elsewhere the kernel's options must see to it that they are whole.
 */
export function indexOf(node: ts.Expression, scope: Scope, isRecursive: boolean): Index {
  const of = (child: ts.Expression) => indexOf(child, scope, isRecursive);
  if (ts.isParenthesizedExpression(node)) return of(node.expression);
  if (ts.isNumericLiteral(node)) {
    const offset = wholeNumber(node);
    return { code: `i32.const ${BYTES * offset}`, stride: 0, offset };
  }

  const binding = bindingOf(node, scope);
  if (binding?.kind === 'counter') return binding.index;
  if (binding?.kind === 'param' && !isRecursive)
    return { code: `{%${binding.name}} i32.trunc_sat_f64_s i32.const ${BYTES} i32.mul`, stride: 0, offset: NaN };

  if (!ts.isBinaryExpression(node)) return unsupported(node, 'it is not an index that all lanes share');
  const [operator, a, b] = [node.operatorToken.getText(), of(node.left), of(node.right)];
  if (operator === '+')
    return { code: `${a.code} ${b.code} i32.add`, stride: a.stride + b.stride, offset: a.offset + b.offset };
  if (operator === '-')
    return { code: `${a.code} ${b.code} i32.sub`, stride: a.stride - b.stride, offset: a.offset - b.offset };
  if (operator !== '*' || !ts.isNumericLiteral(node.left)) return unsupported(node);
  const factor = a.offset;
  return { code: `i32.const ${factor} ${b.code} i32.mul`, stride: factor * b.stride, offset: factor * b.offset };
}

/** The parts of `for (let counter = first; counter < limit; counter++)`, the only kind of loop. */
export function countedLoop(node: ts.ForStatement): { counter: string; first: ts.Expression; limit: ts.Expression } {
  const { initializer, condition, incrementor } = node;
  if (initializer && ts.isVariableDeclarationList(initializer) && condition && ts.isBinaryExpression(condition)) {
    const [{ name, initializer: first }, ...others] = initializer.declarations;
    const counter = name.getText();
    const isCounted =
      initializer.getText().startsWith('let ') &&
      condition.left.getText() === counter &&
      condition.operatorToken.getText() === '<' &&
      incrementor?.getText() === `${counter}++`;
    if (isCounted && first && !others.length) return { counter, first, limit: condition.right };
  }
  return unsupported(node, 'a loop is written `for (let k = first; k < limit; k++)`');
}
