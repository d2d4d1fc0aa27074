/** Blocks start small, since a file may hold thousands of symbols with a few bars each. */
const FIRST_BLOCK = 8;
const LARGEST_BLOCK = 1 << 14;

/** Blocks that are free again, by size. Over many short files, fresh memory would cost more than the reading. */
const spare = new Map<number, Float64Array[]>();
const SPARE_OF_A_SIZE = 8;

function letGo(block: Float64Array): void {
  const blocks = spare.get(block.length) ?? [];
  if (blocks.length < SPARE_OF_A_SIZE) blocks.push(block);
  spare.set(block.length, blocks);
}

/** Columns that grow by blocks, which are never copied until the end. */
export class ColumnBlocks {
  count = 0;
  private readonly blocks: Float64Array[][];
  private current: Float64Array[] = [];
  private size = 0;
  private filled = 0;

  /** `slots` says where in a row each column finds its value. */
  constructor(private readonly slots: readonly number[]) {
    this.blocks = slots.map(() => []);
  }

  add(row: Float64Array): void {
    if (this.filled === this.size) this.addBlock();
    const { slots, current } = this;
    const at = this.filled++;
    for (let column = 0; column < slots.length; column++) current[column][at] = row[slots[column]];
    this.count++;
  }

  /** Changes the first value of the latest row. */
  amendFirstColumn(value: number): void {
    this.current[0][this.filled - 1] = value;
  }

  /** A column in one piece. Its blocks are let go, so that the whole is never held twice. */
  take(column: number): Float64Array {
    const whole = new Float64Array(this.count);
    let at = 0;
    for (const block of this.blocks[column].splice(0)) {
      whole.set(at + block.length > this.count ? block.subarray(0, this.count - at) : block, at);
      at += block.length;
      letGo(block);
    }
    return whole;
  }

  private addBlock(): void {
    this.size = Math.min(this.size * 8 || FIRST_BLOCK, LARGEST_BLOCK);
    this.filled = 0;
    this.current = this.slots.map(() => spare.get(this.size)?.pop() ?? new Float64Array(this.size));
    for (const [column, block] of this.current.entries()) this.blocks[column].push(block);
  }
}
