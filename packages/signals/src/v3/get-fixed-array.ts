import { checkInterval } from '../core/checks.ts';

/** An array whose `push` drops the oldest items, so that it never holds more than `length`. */
export function getFixedArray<Item>(length: number): Item[] {
  checkInterval('getFixedArray', 'length', length);
  function push(this: Item[], ...items: Item[]): number {
    Array.prototype.push.apply(this, items);
    this.splice(0, this.length - length);
    return this.length;
  }
  return Object.defineProperty([], 'push', { value: push, writable: true, configurable: true });
}
