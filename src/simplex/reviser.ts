import { floats } from "./arrays";
import type { Revision } from "./program";
import type { ScaledProgram } from "./scaled-program";

// A new cost takes a few passes over the matrix. These space revisions out so that pivots remain most of the work.
const FIRST_INTERVAL = 4;
const INTERVAL_PER_ROW = 0.01;
const GROWTH = 1.3;

/** Shows the caller the current point at growing intervals, and takes the new cost if one is given. */
export class Reviser {
  /** The cost that is being minimised, in the caller's units. */
  cost = floats(0);
  private revision: Revision | undefined;
  private interval = 0;
  private wait = 0;

  constructor(
    private readonly program: ScaledProgram,
    private readonly x: Float64Array,
  ) {}

  start(cost: Float64Array, revision?: Revision): void {
    this.program.setCost((this.cost = cost));
    this.revision = revision;
    this.restartClock();
  }

  stop(): void {
    this.revision = undefined;
  }

  /** Called after each iteration. Returns whether the program's cost has changed. */
  tick(feasible: boolean): boolean {
    if (!this.revision || --this.wait > 0) return false;
    this.wait = this.interval *= GROWTH;
    return this.ask(feasible);
  }

  /** Called when the point has become feasible. */
  reviseNow(): void {
    this.restartClock();
    this.ask(true);
  }

  private restartClock(): void {
    this.wait = this.interval = FIRST_INTERVAL + INTERVAL_PER_ROW * this.program.rows;
  }

  private ask(feasible: boolean): boolean {
    const cost = this.revision?.(this.program.unscalePoint(this.x), feasible);
    if (cost) this.program.setCost((this.cost = cost));
    return cost !== undefined;
  }
}
