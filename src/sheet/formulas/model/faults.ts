import { InputError, type Fault } from "../../fault";

// One bad formula, filled down a column, breaks every cell of it.
const MOST_FAULTS = 20;

/** Gathers faults from independent parts of a model, so that the user sees them all at once. */
export class Faults {
  private readonly found = new Map<string, Fault>();

  add(fault: Fault): void {
    this.found.set(fault.message, fault);
  }

  /** Keeps the faults of an InputError, and throws anything else on. */
  readonly keep = (error: unknown): undefined => {
    if (!(error instanceof InputError)) throw error;
    for (const fault of error.faults) this.add(fault);
  };

  get list(): Fault[] {
    const more = this.found.size - MOST_FAULTS;
    const rest = more > 0 ? [{ message: `And ${more.toLocaleString("en")} more.` }] : [];
    return [...[...this.found.values()].slice(0, MOST_FAULTS), ...rest];
  }

  throwIfAny(): void {
    if (this.found.size > 0) throw new InputError(this.list);
  }
}
