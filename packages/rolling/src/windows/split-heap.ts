import { SlotHeap } from './slot-heap.ts';

/**
 * The values of a window, each in a numbered slot, split into the smallest few and the rest. Adding, changing or
 * removing one costs log(size).
 */
export class SplitHeap {
  private readonly places: Int32Array;
  private readonly isLow: Uint8Array;
  private readonly isMissing: Uint8Array;
  private missingCount = 0;
  /** Holds negated values, so that its top is their largest. */
  private readonly low: SlotHeap;
  private readonly high: SlotHeap;

  constructor(slots: number) {
    this.places = new Int32Array(slots);
    this.isLow = new Uint8Array(slots);
    this.isMissing = new Uint8Array(slots);
    this.low = new SlotHeap(this.places);
    this.high = new SlotHeap(this.places);
  }

  /** The value at a rank, counted from 0, or NaN if any value is. A fraction lies between two neighbours. */
  valueAt(rank: number): number {
    if (this.missingCount > 0) return NaN;
    const { low, high } = this;
    const lowerRank = Math.floor(rank);
    if (low.size !== lowerRank + 1) this.splitAt(lowerRank + 1);
    const lower = 0 - low.keys[0];
    return rank === lowerRank ? lower : lower + (high.keys[0] - lower) * (rank - lowerRank);
  }

  /** Fills an empty slot. */
  add(slot: number, given: number): void {
    const value = this.sortable(slot, given);
    const isLow = this.low.size > 0 && -value > this.low.keys[0];
    this.isLow[slot] = isLow ? 1 : 0;
    if (isLow) this.low.push(slot, -value);
    else this.high.push(slot, value);
  }

  remove(slot: number): void {
    this.sortable(slot, 0);
    (this.isLow[slot] === 1 ? this.low : this.high).removeAt(this.places[slot]);
  }

  /** Changes the value in a slot, which is quicker than removing one and adding another. */
  change(slot: number, given: number): void {
    const value = this.missingCount > 0 || Number.isNaN(given) ? this.sortable(slot, given) : given;
    const isLow = this.isLow[slot] === 1;
    const own = isLow ? this.low : this.high;
    const other = isLow ? this.high : this.low;
    const key = isLow ? -value : value;
    // If the value belongs on the other side, the top of that comes over in exchange.
    const crosses = other.size > 0 && other.keys[0] < -key;
    const top = other.slots[0];
    own.put(this.places[slot], crosses ? top : slot, crosses ? -other.keys[0] : key);
    if (!crosses) return;
    other.put(0, slot, -key);
    this.isLow[top] ^= 1;
    this.isLow[slot] ^= 1;
  }

  /** NaN would upset the order for good, so it is counted, and a 0 stands in for it. */
  private sortable(slot: number, value: number): number {
    const isMissing = Number.isNaN(value) ? 1 : 0;
    this.missingCount += isMissing - this.isMissing[slot];
    this.isMissing[slot] = isMissing;
    return isMissing ? 0 : value;
  }

  private splitAt(lowSize: number): void {
    const { low, high } = this;
    while (low.size < lowSize) this.moveTop(high, low);
    while (low.size > lowSize) this.moveTop(low, high);
  }

  private moveTop(from: SlotHeap, to: SlotHeap): void {
    const slot = from.slots[0];
    const key = from.keys[0];
    from.removeAt(0);
    to.push(slot, -key);
    this.isLow[slot] ^= 1;
  }
}
