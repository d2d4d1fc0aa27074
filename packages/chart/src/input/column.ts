/** The values of a field or an output, to which a feed can add. The caller's array is never written to. */
export class Column {
  private own?: Float64Array;
  values: ArrayLike<number>;

  constructor(values: ArrayLike<number>) {
    this.values = values;
  }

  get length(): number {
    return this.values.length;
  }

  /** Makes `value` the last one, at `index`. Any that this skips are gaps. */
  setLast(index: number, value: number): void {
    if (!this.own || index >= this.own.length) {
      this.own = new Float64Array(2 * index + 64).fill(NaN);
      this.own.set(this.slice(0, this.length));
    }
    this.own[index] = value;
    this.values = this.own.subarray(0, index + 1);
  }

  slice(from: number, to: number): Float64Array {
    const { values } = this;
    if (values instanceof Float64Array) return values.slice(from, to);
    return Float64Array.from({ length: to - from }, (_, i) => values[from + i] ?? NaN);
  }
}
