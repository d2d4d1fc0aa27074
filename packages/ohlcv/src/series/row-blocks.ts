/** Rows in a block. Blocks start small and double, since a file may hold thousands of symbols with a few bars each. */
const FIRST_BLOCK = 16;
const LARGEST_BLOCK = 8192;

/** A free block of each length that has been used. Over many short files, fresh memory would cost more than the reading. */
const spare = new Map<number, Float64Array>();

function blockOf(length: number): Float64Array {
  const block = spare.get(length) ?? new Float64Array(length);
  spare.delete(length);
  return block;
}

/** Rows of numbers in blocks, which are never copied as more come, and are turned into columns at the end. */
export class RowBlocks {
  count = 0;
  private readonly blocks: Float64Array[] = [];
  private current: Float64Array = new Float64Array(0);
  private filled = 0;

  /** `slots` says where in a parsed row each column finds its value. */
  constructor(private readonly slots: readonly number[]) {}

  add(row: Float64Array): void {
    if (this.filled === this.current.length) this.addBlock();
    const { slots, current, filled } = this;
    for (let column = 0; column < slots.length; column++) current[filled + column] = row[slots[column]];
    this.filled += slots.length;
    this.count++;
  }

  /** Changes the first value of the latest row. */
  amendFirstColumn(value: number): void {
    this.current[this.filled - this.slots.length] = value;
  }

  /** The columns. The blocks are let go, so this works once. */
  takeColumns(): Float64Array[] {
    const { count, slots } = this;
    const columns = slots.map(() => new Float64Array(count));
    let first = 0;
    for (const block of this.blocks.splice(0)) {
      const end = Math.min(count, first + block.length / slots.length);
      for (const [at, column] of columns.entries()) {
        for (let row = first, from = at; row < end; row++, from += slots.length) column[row] = block[from];
      }
      first = end;
      spare.set(block.length, block);
    }
    return columns;
  }

  private addBlock(): void {
    const rows = Math.min(Math.max(FIRST_BLOCK, this.count), LARGEST_BLOCK);
    this.current = blockOf(rows * this.slots.length);
    this.filled = 0;
    this.blocks.push(this.current);
  }
}
