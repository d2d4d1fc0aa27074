/** The latest `size` items, in a ring that grows as they arrive. */
export class Recent<Item> {
  private readonly items: Item[] = [];
  private readonly size: number;
  private newest = -1;

  constructor(size: number) {
    this.size = size;
  }

  get length(): number {
    return this.items.length;
  }

  get isFull(): boolean {
    return this.items.length === this.size;
  }

  /** Returns the item that left: the one replaced, or the oldest of a full ring. */
  push(item: Item, replace: boolean): Item | undefined {
    const items = this.items;
    if ((!replace || !items.length) && ++this.newest === this.size) this.newest = 0;
    if (this.newest === items.length) {
      items.push(item);
      return undefined;
    }
    const left = items[this.newest];
    items[this.newest] = item;
    return left;
  }

  clear(): void {
    this.items.length = 0;
    this.newest = -1;
  }

  /** The item `steps` before the newest. */
  back(steps: number): Item {
    const at = this.newest - steps;
    return this.items[at < 0 ? at + this.size : at];
  }

  /** Oldest first. */
  toArray(): Item[] {
    return this.items.slice(this.newest + 1).concat(this.items.slice(0, this.newest + 1));
  }
}
