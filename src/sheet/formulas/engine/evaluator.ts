import type { AstExpression } from "@borgar/fx";
import { cellAt, type Area } from "../../area";
import { giveTurn, isTurnDue } from "../../turns";
import type { CellValue } from "../../workbook";
import { Linear } from "../algebra/linear";
import type { Cells, FormulaCell } from "./cells";
import type { ChangingCells } from "./changing-cells";
import { Dependence, lacksValue } from "./dependence";
import { evaluateFormula } from "./expression";
import { Matrix, isSingle } from "./matrix";
import { parseFormula } from "./parse";
import { Memory, Reading, type Result, type Sources } from "./reading";
import { dereference } from "./runner";
import type { Assumption } from "./scope";
import { Targets } from "./targets";
import {
  ExcelError,
  Reference,
  Refusal,
  attempt,
  isFailure,
  located,
  type Failure,
  type Scalar,
  type Value,
} from "./value";

// Looser than any rounding, and tighter than any other cell's value is likely to be.
const SAME_NUMBER = 1e-9;

const UNCONFIRMED = new Refusal(
  "does not show the value that we work out for it, so we cannot tell which cells it uses. Recalculate the workbook, or simplify the formula",
);

/**
 * Evaluates formulas with a variable in place of each changing cell. A formula that meets cells which are not yet
 * known runs on with stand-ins, and is run again once they are: so only the cells that matter are evaluated, a circle
 * is a true one, and a chain of any length needs no recursion.
 */
export class Evaluator {
  /** What the results so far take for granted. */
  readonly assumptions: Assumption[] = [];
  /** The first cell that each sum was the value of. */
  readonly origins = new WeakMap<Linear, Area>();
  private readonly dependence: Dependence;
  private readonly sources: Sources;

  constructor(cells: Cells, changing: ChangingCells) {
    const targets = new Targets(cells.outline);
    this.dependence = new Dependence(cells, changing, targets);
    this.sources = { cells, changing, targets, results: new Map(), memory: new Memory() };
  }

  /** The value of a formula that belongs to a sheet but to no cell. A reference is not read. */
  evaluate(formula: string, sheet: string): Promise<Value> {
    const expression = parseFormula({ formula });
    return this.settle(sheet, (reading) => evaluateFormula(expression, reading, this.sources.targets, true));
  }

  read(area: Area): Promise<Matrix | Failure> {
    return this.settle(area.sheet, (reading) => attempt(() => reading.matrix(new Reference([area]))));
  }

  private async settle<T>(sheet: string, compute: (reading: Reading) => T): Promise<T> {
    for (;;) {
      const reading = new Reading(cellAt(sheet, 0, 0), this.sources);
      const value = compute(reading);
      if (reading.complete) return this.accept(reading, value);
      await this.sources.cells.load();
      await this.workOut(reading.missing.reverse());
    }
  }

  private async workOut(stack: FormulaCell[]): Promise<void> {
    const { cells, results } = this.sources;
    for (let formula = stack.at(-1); formula; formula = stack.at(-1)) {
      if (isTurnDue()) await giveTurn();
      const known = this.dependence.known(formula);
      if (!known) await this.dependence.trace(formula);
      else if ((results.get(formula) ?? "waiting") !== "waiting") stack.pop();
      else if (!known.suspect) results.set(formula, "saved");
      else {
        results.set(formula, "waiting");
        const reading = this.tryFormula(formula, known.expression);
        if (reading.needsCells) await cells.load();
        for (const missing of farthestLast(reading.missing, formula.cell)) stack.push(missing);
      }
    }
  }

  private tryFormula(formula: FormulaCell, expression: AstExpression): Reading {
    const { cells, results } = this.sources;
    const reading = new Reading(formula.fills ?? formula.cell, this.sources);
    const value = attempt(() => this.valueOf(formula, expression, reading));
    if (!reading.complete) return reading;
    const { sheet, row, column } = formula.cell;
    if (reading.dependent || lacksValue(cells, formula)) {
      results.set(formula, this.resultOf(formula, this.accept(reading, value), reading.dependent));
    } else {
      const confirmed = confirms(value instanceof Matrix ? value.at(0, 0) : value, cells.value(sheet, row, column));
      results.set(formula, confirmed ? "saved" : this.resultOf(formula, UNCONFIRMED, true));
    }
    return reading;
  }

  /** A file marks its array formulas. Excel itself gives all formulas as such, with @ where they are not. */
  private valueOf({ fills }: FormulaCell, expression: AstExpression, scope: Reading) {
    const under = (arrays: boolean) =>
      dereference(evaluateFormula(expression, scope, this.sources.targets, arrays), { scope, arrays });
    const value = under(fills !== undefined || scope.live);
    return scope.live && !fills && value instanceof Matrix ? under(false) : value;
  }

  private resultOf({ cell, fills = cell }: FormulaCell, value: Scalar | Matrix, dependent: boolean): Result {
    const matrix = value instanceof Matrix ? value : Matrix.of(value);
    const filled = attempt(() => new Matrix(fills, (i, j) => located(matrix.stretched(i, j) ?? 0, cell)));
    const values = isFailure(filled) ? Matrix.of(located(filled, cell)) : filled;
    const first = values.at(0, 0);
    if (isSingle(fills) && first instanceof Linear && !this.origins.has(first)) this.origins.set(first, cell);
    return { values, dependent };
  }

  private accept<T>({ provisos, home }: Reading, value: T): T {
    if (!isFailure(value)) for (const proviso of provisos) this.assumptions.push({ proviso, cell: home });
    return value;
  }
}

/**
 * A suspect that met only constants keeps its saved value. But if we make it something else, our lookup or condition
 * may have gone another way than Excel's, and missed a changing cell.
 */
function confirms(ours: Scalar, saved: CellValue): boolean {
  if (ours instanceof Refusal) return true;
  if (ours instanceof ExcelError) return typeof saved === "object" && saved !== null;
  if (typeof ours !== "number" || typeof saved !== "number") return (ours ?? 0) === (saved ?? "");
  return Math.abs(ours - saved) <= SAME_NUMBER * Math.max(1, Math.abs(saved));
}

/** In a column of running totals the far end needs no other, so the stack should give it first. */
function farthestLast(missing: FormulaCell[], { row, column }: Area): FormulaCell[] {
  const first = missing[0]?.cell;
  return first && (first.row < row || (first.row === row && first.column < column)) ? missing.reverse() : missing;
}
