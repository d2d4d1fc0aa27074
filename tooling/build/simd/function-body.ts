import ts from 'typescript';
import { index, operation, type Scope, unsupported, value } from './expressions.ts';

/** The loop over a kernel's bars. */
export const isBarLoop = (node: ts.Statement): node is ts.ForStatement =>
  /^for \(let i = from; i < to; i\+\+\)/.test(node.getText());

/** Translates a kernel's statements. */
export class FunctionBody implements Scope {
  readonly parts = [''];
  readonly params: Set<string>;
  readonly counters: Map<string, string>;
  readonly variables = new Set<string>();
  readonly masks = new Set<string>();
  private readonly loaded = new Map<string, string>();
  private held = 0;

  /** An elementwise kernel leaves it to the engine to keep the values of its own bar in registers. */
  constructor(
    params: string[],
    readonly isRecursive: boolean,
    private readonly isElementwise: boolean,
  ) {
    this.params = new Set(params);
    this.counters = new Map(Object.entries({ from: 'from', to: 'to', i: isRecursive ? 'bar' : 'i' }));
  }

  endPart(): void {
    this.parts.push('');
    this.loaded.clear();
  }

  statements(nodes: readonly ts.Statement[]): void {
    for (const node of nodes) {
      if (ts.isBlock(node)) this.statements(node.statements);
      else if (ts.isForStatement(node)) this.loop(node);
      else if (ts.isVariableStatement(node)) this.declaration(node);
      else if (ts.isExpressionStatement(node) && ts.isBinaryExpression(node.expression))
        this.assignment(node.expression);
      else unsupported(node);
    }
  }

  load(element: ts.ElementAccessExpression): string {
    const text = element.getText();
    if (this.isElementwise && text.endsWith('[i]')) return this.access(element, '');
    const held = this.loaded.get(text) ?? this.hold(this.access(element, ''));
    this.loaded.set(text, held);
    return held;
  }

  hold(expression: string): string {
    if (/^\{\w+\}$/.test(expression)) return expression;
    return this.set(`${this.held++}`, expression);
  }

  private set(variable: string, expression: string): string {
    this.emit(`${expression} {=_${variable}}`);
    if (this.masks.has(expression)) this.masks.add(`{_${variable}}`);
    return `{_${variable}}`;
  }

  /** Code that all the vectors share. */
  private once(code: string): void {
    this.endPart();
    this.emit(code);
    this.endPart();
  }

  private emit(code: string): void {
    this.parts[this.parts.length - 1] += ` ${code}`;
  }

  private access({ expression, argumentExpression }: ts.ElementAccessExpression, sign: string): string {
    const [column, counter] = [expression.getText(), this.counters.get(argumentExpression.getText())];
    if (counter === 'i' && this.isElementwise) return `{${sign}${column}}`;
    return counter
      ? `{${sign}${column}@${counter}}`
      : `${index(argumentExpression, this)} set $at {${sign}${column}@at}`;
  }

  private declaration(node: ts.VariableStatement): void {
    for (const { name, initializer } of node.declarationList.declarations) {
      if (!initializer) unsupported(node);
      this.set(name.getText(), value(initializer, this));
      this.variables.add(name.getText());
    }
  }

  private assignment(node: ts.BinaryExpression): void {
    const { left, right } = node;
    const operator = node.operatorToken.getText().slice(0, -1);
    const given = value(right, this);
    const assigned = operator ? operation(node, operator, value(left, this), given, this) : given;
    if (this.variables.has(left.getText())) this.set(left.getText(), assigned);
    else if (ts.isElementAccessExpression(left)) {
      this.emit(`${assigned} ${this.access(left, '=')}`);
      for (const text of this.loaded.keys())
        if (text.startsWith(`${left.expression.getText()}[`)) this.loaded.delete(text);
    } else unsupported(node);
  }

  /** `for (let k = first; k < limit; k++)`, shared by all the vectors. */
  private loop(node: ts.ForStatement): void {
    const { initializer, condition, incrementor, statement: body } = node;
    if (!initializer || !ts.isVariableDeclarationList(initializer)) unsupported(node);
    const [{ name, initializer: first }] = initializer.declarations;
    const counter = name.getText();
    if (!first || !condition || !ts.isBinaryExpression(condition)) unsupported(node);
    if (!condition.getText().startsWith(`${counter} < `) || incrementor?.getText() !== `${counter}++`)
      unsupported(node);
    this.counters.set(counter, counter);
    const goesOn = `tee $${counter} ${index(condition.right, this)} i32.lt_s`;
    this.once(`${index(first, this)} ${goesOn} if loop`);
    this.statements([body]);
    this.once(`get $${counter} i32.const 8 i32.add ${goesOn} repeat_if end end`);
  }
}
