/** A binary min-heap of a window's slots. It notes in `places` where each slot is, so that its key can be changed. */
export class SlotHeap {
  readonly keys: Float64Array;
  readonly slots: Int32Array;
  size = 0;

  constructor(private readonly places: Int32Array) {
    this.keys = new Float64Array(places.length);
    this.slots = new Int32Array(places.length);
  }

  push(slot: number, key: number): void {
    this.put(this.size++, slot, key);
  }

  removeAt(place: number): void {
    const last = --this.size;
    if (place < last) this.put(place, this.slots[last], this.keys[last]);
  }

  /** Puts a slot and its key at `place`, then moves it up or down to where it belongs. */
  put(place: number, slot: number, key: number): void {
    const { keys, slots, places, size } = this;
    let at = place;
    for (let parent = (at - 1) >> 1; at > 0 && key < keys[parent]; parent = (at - 1) >> 1) {
      keys[at] = keys[parent];
      slots[at] = slots[parent];
      places[slots[at]] = at;
      at = parent;
    }
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      // Which child is smaller cannot be predicted, so the comparison is added as 0 or 1, where a branch would be slow.
      if (child + 1 < size) child += +(keys[child + 1] < keys[child]);
      if (!(keys[child] < key)) break;
      keys[at] = keys[child];
      slots[at] = slots[child];
      places[slots[at]] = at;
      at = child;
    }
    keys[at] = key;
    slots[at] = slot;
    places[slot] = at;
  }
}
