import type { Problem } from "../../fractional/problem";
import { without, type Area } from "../area";
import { InputError } from "../fault";
import { LEAVE, type Labels, type Outputs, type SheetModel } from "../model";
import type { Workbook } from "../workbook";
import { Fraction } from "./algebra/fraction";
import { Linear, type Term } from "./algebra/linear";
import { readDescription } from "./description/read-description";
import { forEachCell } from "./engine/blocks";
import { Cells } from "./engine/cells";
import type { ChangingCells } from "./engine/changing-cells";
import type { FormulaSource } from "./find";
import { toVariable } from "./model/bounds";
import { derive, type Derivation } from "./model/derive";
import { checkHiddenRows } from "./model/hidden-rows";
import { Labeller } from "./model/labels";
import { notesOn } from "./model/notes";
import { toProblem } from "./model/program";
import { compareWithSaved, verifyPlan } from "./model/verify";

const SENSE_MARKS = { "<=": "at most", "=": "exactly", ">=": "at least" };

/** Derives a model's coefficients from its formulas, and changes no cell in doing so. */
export async function readFormulaModel(book: Workbook, { sheet }: FormulaSource): Promise<SheetModel> {
  const outline = await book.outline();
  const description = readDescription(outline, sheet);
  if (!description) throw new InputError(`${sheet} no longer has a model. Set one up, or choose another sheet.`);
  const cells = new Cells(book, outline);
  const derivation = await derive(description, cells, sheet);
  const { changing, evaluator, objective, requirements, bounds, rows } = derivation;
  checkHiddenRows(book, evaluator.assumptions);

  const { numerator, denominator } =
    objective.amount instanceof Fraction ? objective.amount : { numerator: objective.amount, denominator: 1 };
  const goal = description.goal === "min" ? "min" : "max";
  const problem = toProblem({ goal, numerator, denominator }, rows, bounds.map(toVariable));
  const subtotals = problem.constraints.length - rows.length;
  const labels = labelsOf(derivation, new Labeller(cells, sheet), subtotals);
  const derived = {
    objective,
    requirements: requirements.comparisons,
    sides: requirements.sides,
    assumptions: evaluator.assumptions,
  };
  return {
    sheet,
    task: { kind: "ratio", problem: named(problem, labels) },
    labels,
    inputs: without(cells.reach, changing.areas),
    outputs: { solution: changing.areas.map((area) => placesIn(area, changing)) },
    notes: [...compareWithSaved(derived, cells, changing), ...notesOn(derivation, description, subtotals)],
    constraintCells: (i) => rows[i]?.requirement.left.cell,
    variableCells: (j, side) => (side && bounds[j]?.cells[side]) ?? changing.list[j]?.cell,
    verify: (recalculated, { x }) => verifyPlan(derived, recalculated, x),
  };
}

function labelsOf({ changing, evaluator, objective, rows }: Derivation, labeller: Labeller, subtotals: number): Labels {
  const { amount, cell } = objective;
  const labelOf = (area: Area | undefined) => area && labeller.beside(area);
  const part = (term: Term) => labelOf(term instanceof Linear ? evaluator.origins.get(term) : undefined);
  const extra = Array.from({ length: subtotals }, (_, k) => `Subtotal ${k + 1}`);
  const limited = rows.map(({ requirement: { left, area, sense } }) => ({
    cell: left.cell,
    area,
    mark: SENSE_MARKS[sense],
  }));
  return {
    numerator: amount instanceof Fraction ? (part(amount.numerator) ?? "Numerator") : (labelOf(cell) ?? "Objective"),
    denominator: amount instanceof Fraction ? (part(amount.denominator) ?? "Denominator") : "1",
    variables: [...labeller.distinct(changing.list), ...extra],
    constraints: [...labeller.distinct(limited), ...extra],
  };
}

function named(problem: Problem, labels: Labels): Problem {
  return {
    ...problem,
    constraints: problem.constraints.map((constraint, i) => ({ name: labels.constraints[i], ...constraint })),
    variables: problem.variables?.map((variable, j) => ({ name: labels.variables[j], ...variable })),
  };
}

/** A cell that is in two areas is written through the first. */
function placesIn(area: Area, changing: ChangingCells): Outputs["solution"][number] {
  const variables: number[] = [];
  forEachCell(area, (row, column) => {
    const index = changing.at(area.sheet, row, column)?.index ?? -1;
    variables.push(changing.list[index].area === area ? index : LEAVE);
  });
  return { area, variables };
}
