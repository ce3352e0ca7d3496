// The pane and the cell functions read sheets on the thread that also answers clicks, so long loops take turns with it.
import { Budget } from "../simplex/budget";
import { inSlices, runWithin } from "../simplex/work";

/** What making one object or text costs, counted in cells read. */
export const OBJECT_COST = 8;

// There is one thread, so one clock says when it last had a turn, whoever has been using it.
const thread = new Budget();

/** Whether the thread is owed a turn. A hot loop asks this first, since even an idle `await` has a cost. */
export function isTurnDue(): boolean {
  return thread.due();
}

export async function giveTurn(): Promise<void> {
  await thread.pause();
}

/** Visits each item, giving the thread its turns. `cost` is one item's, in cells. A short list never pauses. */
export async function eachInTurns<T>(items: readonly T[], cost: number, visit: (item: T, k: number) => void) {
  const pass = (from: number, to: number) => {
    for (let k = from; k < to; k++) visit(items[k], k);
  };
  await runWithin(thread, inSlices(thread, items.length, items.length * cost, pass));
}

export async function mapInTurns<T, U>(items: readonly T[], cost: number, make: (item: T, k: number) => U) {
  const made: U[] = [];
  await eachInTurns(items, cost, (item, k) => made.push(make(item, k)));
  return made;
}
