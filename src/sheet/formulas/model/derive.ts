import { address, around, cellAt, cellCount } from "../../area";
import { MAX_VARIABLES } from "../../limits";
import type { Description } from "../description/description";
import type { Cells } from "../engine/cells";
import { ChangingCells } from "../engine/changing-cells";
import { Evaluator } from "../engine/evaluator";
import { isSingle } from "../engine/matrix";
import { splitBounds, type Bounds } from "./bounds";
import { Faults } from "./faults";
import { linearise, type Linearised } from "./linearise";
import { Requirements, requirement } from "./requirements";
import { areasOf, entryOf, readSide, reject, sideOf, type Entry, type Place } from "./sides";

/** A described model, with its formulas reduced to linear rows and one objective. */
export interface Derivation {
  readonly changing: ChangingCells;
  readonly evaluator: Evaluator;
  readonly objective: Entry;
  readonly requirements: Requirements;
  readonly bounds: readonly Bounds[];
  readonly rows: readonly Linearised[];
}

export async function derive(description: Description, cells: Cells, sheet: string): Promise<Derivation> {
  const changing = await findChangingCells(description.changing, cells, sheet);
  const evaluator = new Evaluator(cells, changing);
  const faults = new Faults();
  const requirements = new Requirements(changing, faults);
  const place = (title: string) => ({ evaluator, sheet, title });

  const objective = await readObjective(description, requirements, place("The objective")).catch(faults.keep);
  for (const [k, constraint] of description.constraints.entries()) {
    await requirements.read(constraint, place(`Constraint ${k + 1}`)).catch(faults.keep);
  }
  faults.throwIfAny();

  const { bounds, others } = splitBounds(requirements, changing, description);
  const rows = await linearise(others, bounds, evaluator.assumptions, faults);
  faults.throwIfAny();
  return { changing, evaluator, objective: objective ?? { amount: 0 }, requirements, bounds, rows };
}

async function findChangingCells(text: string, cells: Cells, sheet: string): Promise<ChangingCells> {
  const evaluator = new Evaluator(cells, new ChangingCells([]));
  const areas = await areasOf(text, { evaluator, sheet, title: "The list of changing cells" });
  const count = areas.reduce((total, area) => total + cellCount(area), 0);
  if (count > MAX_VARIABLES) {
    const [found, limit] = [count, MAX_VARIABLES].map((number) => number.toLocaleString("en"));
    reject(`The changing cells, from ${address(areas[0])}, number ${found}, and the limit is ${limit}.`, areas[0]);
  }
  // Their labels lie above them and to their left.
  for (const area of areas) cells.ask(around(area, cellAt(area.sheet, 0, 0)));
  await cells.load();
  return new ChangingCells(areas);
}

/** Solver takes a model with no objective as a search for any plan. To reach a value is one more constraint. */
async function readObjective(description: Description, requirements: Requirements, place: Place) {
  if (description.objective === "") return undefined;
  const [cell, ...more] = await areasOf(description.objective, place);
  if (more.length > 0 || !isSingle(cell)) reject(`The objective must be one cell, not ${description.objective}.`, cell);
  const side = await readSide(cell, place);
  if (side.values.at(0, 0) === null)
    reject(`The objective, ${address(cell)}, is empty. Choose the cell that holds its formula.`, cell);
  const objective = { ...entryOf(side, 0, 0, place), cell };
  requirements.sides.push(side);
  if (description.goal === "value") {
    const where = { ...place, title: "The value to reach" };
    const target = await sideOf(description.target, where);
    requirements.sides.push(target);
    requirements.comparisons.push(requirement(objective, "=", entryOf(target, 0, 0, where), cell));
  }
  return objective;
}
