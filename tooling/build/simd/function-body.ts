import type ts from 'typescript';
import { indexOf } from './indices.ts';
import { bindingOf, type Index, type Scope, type Value } from './scope.ts';
import type { Signature } from './signature.ts';
import { unsupported } from './unsupported.ts';

interface KernelKind extends Pick<Signature, 'inputs' | 'params'> {
  isRecursive: boolean;
  /** It is not recursive and has no inner loop. The linker then keeps the values of its own bar in registers. */
  isElementwise: boolean;
}

/** The code of a kernel as it is being written: its parts, its locals, and its reads and writes of columns. */
export class FunctionBody {
  readonly parts = [''];
  /** Where the code is, in relation to the loop over the bars. */
  stage: 'before' | 'in' | 'after' = 'before';
  /** For each column, the locals that hold its elements, by the code of their index. */
  private readonly loaded = new Map<string, Map<string, Value>>();
  private readonly read = new Set<string>();
  private readonly written = new Set<string>();
  private locals = 0;

  constructor(readonly kind: KernelKind) {}

  emit(code: string): void {
    this.parts[this.parts.length - 1] += ` ${code}`;
  }

  endPart(): void {
    this.parts.push('');
    this.loaded.clear();
  }

  /** A name that nothing else has. Names from the source could clash, with each other or with the linker's. */
  newLocal(): string {
    return `_${this.locals++}`;
  }

  set(local: string, { code, type }: Value): Value {
    this.emit(`${code} {=${local}}`);
    return { code: `{${local}}`, type };
  }

  /** Computes a value once, however often one expression uses it. No variable can change within an expression. */
  hold(value: Value): Value {
    return /^\{\w+\}$/.test(value.code) ? value : this.set(this.newLocal(), value);
  }

  /** An element of a column, loaded once however often it is used. */
  load(element: ts.ElementAccessExpression, scope: Scope): Value {
    const { column, index } = this.locate(element, scope, this.read);
    const value: Value = { code: this.access('', column, index), type: 'number' };
    const ofColumn = this.loaded.get(column) ?? new Map<string, Value>();
    const held = ofColumn.get(index.code) ?? this.hold(value);
    this.loaded.set(column, ofColumn.set(index.code, held));
    return held;
  }

  store(element: ts.ElementAccessExpression, scope: Scope, code: string): void {
    const { column, index } = this.locate(element, scope, this.written);
    if (this.kind.inputs.includes(column)) unsupported(element, 'an input cannot be written');
    if (this.stage === 'before' || (this.stage === 'in' && index.offset !== 0))
      unsupported(element, 'only the bar at hand can be written');
    this.emit(`${code} ${this.access('=', column, index)}`);
    this.loaded.delete(column);
  }

  /** Checks which element is meant, and adds its column to `used`. */
  private locate(element: ts.ElementAccessExpression, scope: Scope, used: Set<string>) {
    const binding = bindingOf(element.expression, scope);
    if (binding?.kind !== 'column') return unsupported(element, 'it is not in a column');
    const index = indexOf(element.argumentExpression, scope, this.kind.isRecursive);
    // The lanes of one load are neighbouring bars, and in a fused loop the later bars have not been computed yet.
    if (index.stride !== 1) unsupported(element, 'an index must move with the bar, one for one');
    if (index.offset > (this.stage === 'after' ? -1 : 0)) unsupported(element, 'it looks ahead');
    const column = binding.name;
    used.add(column);
    if (!this.kind.isRecursive && this.read.has(column) && this.written.has(column))
      unsupported(element, 'only a recursion can read what it writes');
    return { column, index };
  }

  /** In the linker's notation, which is explained at its `Call`. */
  private access(sign: '' | '=', column: string, { code }: Index): string {
    const [, counter] = /^get \$(\w+)$/.exec(code) ?? [];
    if (counter === 'i' && this.kind.isElementwise) return `{${sign}${column}}`;
    return counter ? `{${sign}${column}@${counter}}` : `${code} set $at {${sign}${column}@at}`;
  }
}
