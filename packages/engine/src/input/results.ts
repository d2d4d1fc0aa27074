import { isObject, refuse } from '@windrow/core-empty/internal';
import type { Table } from './table.ts';

export type Result = Float64Array | Record<string, Float64Array>;

const overlap = (array: Float64Array, other: ArrayBufferView): boolean =>
  other.buffer === array.buffer &&
  array.byteOffset < other.byteOffset + other.byteLength &&
  other.byteOffset < array.byteOffset + array.byteLength;

/** The arrays that a call writes its results to, in the order of the plan's outputs. */
export class Results {
  readonly arrays: Float64Array[] = [];
  /** The inputs and the outputs that the caller has given, and the buffer of each. */
  private readonly inUse: ArrayBufferView[] = [];
  private readonly buffers: ArrayBufferLike[] = [];

  constructor(
    private readonly table: Table,
    private readonly input: unknown,
  ) {}

  /** The result for one option set: its `out`, checked, or fresh arrays. There are `names` if it has several outputs. */
  add(names: readonly string[] | undefined, options: unknown): Result {
    const out = isObject(options) ? options.out : undefined;
    if (out === undefined) {
      if (!names) return this.addFresh();
      const result: Record<string, Float64Array> = {};
      for (const key of names) result[key] = this.addFresh();
      return result;
    }
    if (names) for (const key of names) this.addGiven(Object(out)[key], key);
    else this.addGiven(out);
    return out as Result;
  }

  private addFresh(): Float64Array {
    const array = new Float64Array(this.table.length);
    this.arrays.push(array);
    return array;
  }

  private addGiven(given: unknown, key?: string): void {
    const { reading, length } = this.table;
    const label = key === undefined ? 'out' : `out.${key}`;
    const array = given as Float64Array;
    // By its tag, so that one from another realm, such as a test runner's sandbox, passes too.
    if (array?.[Symbol.toStringTag] !== 'Float64Array') refuse(reading.name, label, 'a Float64Array', array);
    if (array.length !== length) refuse(reading.name, `the length of ${label}`, `${length}`, array.length, RangeError);
    if (this.inUse.length === 0) this.markInputs();
    const { buffer } = array;
    if (this.buffers.includes(buffer) && this.inUse.some((other) => overlap(array, other))) {
      refuse(reading.name, label, 'without overlap with inputs or outputs', array, RangeError);
    }
    this.inUse.push(array);
    this.buffers.push(buffer);
    this.arrays.push(array);
  }

  private markInputs(): void {
    const { table, input } = this;
    for (const source of table.sources) this.mark(source);
    this.mark(table.times);
    // Inputs are never changed, and that goes for the columns that are not read too.
    if (table.form === 'columns' && isObject(input)) for (const key in input) this.mark(input[key]);
  }

  private mark(view: unknown): void {
    if (!ArrayBuffer.isView(view) || this.inUse.includes(view)) return;
    this.inUse.push(view);
    this.buffers.push(view.buffer);
  }
}
