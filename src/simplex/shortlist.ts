import { floats, ints } from "./arrays";

// A list this short is scanned faster than it could be cut.
const SHORT = 48;
// Enough merits to place the cut-off roughly.
const SAMPLE = 32;
const DEMOTION = 1e-6;

/** Finds the item with the greatest merit without looking at all of them, by listing only those above a cut-off. */
export class Shortlist {
  private readonly merit: Float64Array;
  private readonly listed: Uint8Array;
  private readonly items: Int32Array;
  private readonly sample = floats(SAMPLE);
  /** Balances the scan of the list at each choice against the scan of everything when the list runs dry. */
  private readonly longest: number;
  private count = 0;
  private cutOff = 0;

  constructor(size: number) {
    this.merit = floats(size);
    this.listed = new Uint8Array(size);
    this.items = ints(size);
    this.longest = SHORT + 4 * Math.ceil(Math.sqrt(size));
  }

  /** An item with no merit is never chosen. */
  set(item: number, merit: number): void {
    this.merit[item] = merit;
    if (merit > this.cutOff && this.listed[item] === 0) {
      this.listed[item] = 1;
      this.items[this.count++] = item;
    }
  }

  /** Puts an item behind the others, until its merit is next set. */
  demote(item: number): void {
    this.merit[item] = Math.max(DEMOTION * this.merit[item], Number.MIN_VALUE);
  }

  /** The best item, or −1 if none has merit. */
  best(): number {
    let best = this.scan();
    if (best < 0 && this.cutOff > 0) {
      this.cutOff = 0;
      for (let item = 0; item < this.merit.length; item++) this.set(item, this.merit[item]);
      best = this.scan();
    }
    if (this.count > this.longest) this.raiseCutOff(this.merit[best]);
    return best;
  }

  /** Drops the items that have fallen below the cut-off, and returns the best of the rest. */
  private scan(): number {
    const { merit, listed, items, count, cutOff } = this;
    let best = -1;
    let greatest = 0;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const item = items[k];
      if (!(merit[item] > cutOff)) {
        listed[item] = 0;
        continue;
      }
      items[kept++] = item;
      if (merit[item] > greatest) greatest = merit[(best = item)];
    }
    this.count = kept;
    return best;
  }

  private raiseCutOff(greatest: number): void {
    const { sample, merit, items, count } = this;
    for (let k = 0; k < SAMPLE; k++) sample[k] = merit[items[Math.floor((k * count) / SAMPLE)]];
    const cutOff = sample.sort()[SAMPLE - Math.ceil((SAMPLE * this.longest) / (2 * count))];
    // Merits often tie at the top. A cut-off there would empty the list.
    this.cutOff = Math.max(this.cutOff, Math.min(cutOff, 0.99 * greatest));
  }
}
