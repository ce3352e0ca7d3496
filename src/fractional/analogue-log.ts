import { denseRows, dot } from "../simplex/matrix";
import type { Simplex } from "../simplex/simplex";
import { type Analogue, homogenise } from "./analogue";
import { isSmall, LOGGED_PIVOTS } from "./log-limits";
import { constraintName, type Names, variableName } from "./messages";
import { toArray } from "./model";
import type { AnaloguePivot, CharnesCooperLog, LinearAnalogue } from "./result";
import type { StandardForm } from "./standard-form";

const BOUND_WORDS = { ">=": "lower bound", "<=": "upper bound", "=": "fixed value" };

/** Watches the simplex solve the linear analogue, and writes down what a reader would want to follow. */
export class AnalogueLog {
  private readonly steps: AnaloguePivot[] = [];
  /** The coefficients of L, which has the user's goal and equals the user's ratio. */
  private readonly objective: Float64Array;
  private optimum: Pick<CharnesCooperLog, "t" | "objective"> = {};

  constructor(
    private readonly form: StandardForm,
    private readonly analogue: Analogue,
    private readonly simplex: Simplex,
    private readonly names: Names,
  ) {
    this.objective = homogenise(form.numerator).map((coefficient) => form.userValue(coefficient));
    simplex.onPivot = (entering, leaving) => {
      if (this.steps.length < LOGGED_PIVOTS) this.recordPivot(entering, leaving);
    };
  }

  recordOptimum(t: Float64Array): void {
    this.optimum = { t: toArray(t), objective: dot(this.objective, t) };
  }

  toLog(): CharnesCooperLog {
    const analogue = isSmall(this.form.polyhedron) && { analogue: this.writeOut() };
    return { method: "charnes-cooper", ...analogue, steps: this.steps, pivots: this.simplex.pivots, ...this.optimum };
  }

  private recordPivot(entering: number, leaving: number): void {
    const t = this.simplex.feasiblePoint();
    this.steps.push({
      k: this.steps.length + 1,
      entering: this.columnName(entering),
      leaving: this.columnName(leaving),
      objective: t ? dot(this.objective, t) : null,
      ...(t && t[0] > 0 && isSmall(this.form.polyhedron) && { x: toArray(t.subarray(1).map((tj) => tj / t[0])) }),
    });
  }

  private columnName(variable: number): string {
    const { columns } = this.analogue.polyhedron.matrix;
    return variable < columns ? `t${variable}` : `slack of ${this.rowName(variable - columns)}`;
  }

  private rowName(i: number): string {
    if (i === this.analogue.rows.length) return "Denominator";
    const { of, index, sense } = this.analogue.rows[i];
    if (of === "constraint") return constraintName(this.names, index);
    return `${variableName(this.names, index)}, ${BOUND_WORDS[sense]}`;
  }

  private writeOut(): LinearAnalogue {
    const { matrix } = this.analogue.polyhedron;
    const rows = denseRows(matrix).map((coefficients, i) => ({
      name: this.rowName(i),
      coefficients,
      sense: this.analogue.rows.at(i)?.sense ?? "=",
      rhs: i === matrix.rows - 1 ? 1 : 0,
    }));
    return { objective: toArray(this.objective), rows };
  }
}
