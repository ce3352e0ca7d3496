import { ints } from "../arrays";

/** Items sorted by a small count, in doubly linked lists, so that changing a count takes constant time. */
export class Buckets {
  /** The first item with each count, or −1. */
  readonly first: Int32Array;
  /** The next item with the same count, or −1. */
  readonly next: Int32Array;
  /** The item before, or ~count at the head of a list. */
  private readonly previous: Int32Array;

  constructor(size: number) {
    this.first = ints(size + 1);
    this.next = ints(size);
    this.previous = ints(size);
  }

  clear(): void {
    this.first.fill(-1);
  }

  insert(item: number, count: number): void {
    const head = this.first[count];
    this.next[item] = head;
    this.previous[item] = ~count;
    if (head >= 0) this.previous[head] = item;
    this.first[count] = item;
  }

  remove(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before >= 0) this.next[before] = after;
    else this.first[~before] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
