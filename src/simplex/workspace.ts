import { floats, ints } from "./arrays";
import type { Budget } from "./budget";
import { Factor } from "./lu/factor";
import { addProduct } from "./matrix";
import type { SparseMatrix } from "./program";
import { Reviser } from "./reviser";
import type { ScaledProgram } from "./scaled-program";
import { SparseVector } from "./sparse-vector";
import { TableauRow } from "./tableau-row";
import type { Work } from "./work";

/** The `move` of a non-basic variable with no bounds. Otherwise 1 may rise, −1 may fall, and 0 is fixed or basic. */
export const EITHER_WAY = 2;

// How far a scaled value may pass its bound, and a scaled reduced cost pass zero, until a check asks for better.
const TOLERANCE = 1e-8;
// A smaller pivot is more likely to be rounding error than a true entry.
const MIN_PIVOT = 1e-9;
// In a longer row or column than this, rounding error is larger in proportion.
const USUAL_NORM = 100;
// A smaller pivot may be true, but leaves a badly conditioned basis. Up to so many in a row are passed over.
const SMALL_PIVOT = 1e-5;
const MAX_SHUNNED = 10;
// A pivot found from its row and from its column should agree to this share. If not, the factors have decayed.
const PIVOT_AGREEMENT = 1e-7;
// With fresh factors nothing better can be had, so only a gross disagreement refuses the pivot.
const FRESH_PIVOT_AGREEMENT = 1e-3;
// Each such refusal leaves this share of the iterations, so that a hopeless basis is soon given up.
const PATIENCE = 0.9;
// Values and duals may be tiny and still matter, so their solves drop next to nothing.
const NEGLIGIBLE_VALUE = 1e-150;

/** A basis with its point and its reduced costs: all that the primal and the dual simplex share. */
export class Workspace {
  readonly matrix: SparseMatrix;
  readonly byRow: SparseMatrix;
  /** The program's bounds and cost, or shifted copies of them while a method works through degeneracy. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  boundsShifted = false;
  readonly x: Float64Array;
  readonly reduced: Float64Array;
  readonly move: Int8Array;
  /** The variable at each position of the basis. */
  readonly basic: Int32Array;
  readonly isBasic: Uint8Array;
  readonly factor: Factor;
  /** B⁻¹ times the entering column, the leaving row of B⁻¹, and that row times the matrix. */
  readonly column: SparseVector;
  readonly inverseRow: SparseVector;
  readonly row: TableauRow;
  readonly reviser: Reviser;
  private readonly scratch: SparseVector;
  primalTolerance = TOLERANCE;
  dualTolerance = TOLERANCE;
  minPivot = MIN_PIVOT;
  pivots = 0;
  /** The iterations that the current solve may still make. */
  allowance = 0;
  onPivot: ((entering: number, leaving: number) => void) | undefined;
  private shunned = 0;
  private seed = 1;

  constructor(
    readonly program: ScaledProgram,
    readonly budget: Budget,
  ) {
    const { rows, columns } = (this.matrix = program.matrix);
    this.byRow = program.byRow;
    this.lower = program.lower.slice();
    this.upper = program.upper.slice();
    this.cost = floats(columns);
    this.x = floats(columns);
    this.reduced = floats(columns);
    this.move = new Int8Array(columns);
    this.basic = ints(rows);
    this.isBasic = new Uint8Array(columns);
    this.factor = new Factor(this.matrix, this.basic);
    this.column = new SparseVector(rows);
    this.inverseRow = new SparseVector(rows);
    this.row = new TableauRow(this.matrix, this.byRow, this.move);
    this.reviser = new Reviser(program, this.x);
    this.scratch = new SparseVector(rows, NEGLIGIBLE_VALUE);
  }

  get feasible(): boolean {
    return this.primalInfeasibility() <= this.primalTolerance;
  }

  resetTolerances(): void {
    this.primalTolerance = this.dualTolerance = TOLERANCE;
    this.minPivot = MIN_PIVOT;
  }

  /** From 1 to 2, and the same sequence in every run. */
  random(): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
    return 1 + (this.seed >>> 8) / 0x1000000;
  }

  /** Makes these variables basic, and puts each of the others at its bound nearest to zero. */
  setBasis(variables: ArrayLike<number>): void {
    const { basic, isBasic, x, move } = this;
    basic.set(variables);
    isBasic.fill(0);
    x.fill(0);
    move.fill(0);
    for (let i = 0; i < basic.length; i++) isBasic[basic[i]] = 1;
    for (let j = 0; j < x.length; j++) if (!isBasic[j]) this.placeNear(j);
    this.factor.valid = false;
  }

  /** Puts a non-basic variable at the chosen bound, or failing that at the other, or at zero. */
  place(j: number, atUpper: boolean): void {
    const lower = this.lower[j];
    const upper = this.upper[j];
    if (upper < Infinity && (atUpper || lower === -Infinity)) {
      this.x[j] = upper;
      this.move[j] = lower === upper ? 0 : -1;
    } else if (lower > -Infinity) {
      this.x[j] = lower;
      this.move[j] = lower === upper ? 0 : 1;
    } else {
      this.x[j] = 0;
      this.move[j] = EITHER_WAY;
    }
  }

  /** Takes the program's bounds again, and moves the point to fit them. */
  restoreBounds(): void {
    const { isBasic, move } = this;
    this.lower.set(this.program.lower);
    this.upper.set(this.program.upper);
    for (let j = 0; j < move.length; j++) if (!isBasic[j]) this.place(j, move[j] < 0);
    this.boundsShifted = false;
    this.computeValues();
  }

  restoreCost(): void {
    this.cost.set(this.program.cost);
    this.computeReducedCosts();
  }

  *refactorise(): Work {
    const dropped = yield* this.factor.factorise(this.budget);
    if (dropped.length === 0) return;
    for (const j of dropped) {
      this.isBasic[j] = 0;
      this.placeNear(j);
    }
    for (const j of this.basic) {
      this.isBasic[j] = 1;
      this.move[j] = 0;
    }
  }

  /** Corrects the basic values so that every row holds. Returns the largest correction. */
  computeValues(): number {
    return this.balance(this.x);
  }

  /** The same for any scaled point or direction. Working from the residual makes each call a refinement. */
  balance(x: Float64Array): number {
    const { scratch, basic } = this;
    scratch.clear();
    addProduct(this.matrix, x, -1, scratch.values);
    scratch.reindex();
    this.factor.solve(scratch);
    const { index, values, count } = scratch;
    let largest = 0;
    for (let k = 0; k < count; k++) {
      x[basic[index[k]]] += values[index[k]];
      largest = Math.max(largest, Math.abs(values[index[k]]));
    }
    return largest;
  }

  /** The y with Bᵀy = the basic entries of `costs`. It is overwritten by the next computation. */
  solveDuals(costs: Float64Array): Float64Array {
    const { scratch, basic } = this;
    for (let i = 0; i < basic.length; i++) scratch.values[i] = costs[basic[i]];
    scratch.reindex();
    this.factor.solveTransposed(scratch);
    return scratch.values;
  }

  computeReducedCosts(): void {
    const { reduced, basic } = this;
    reduced.set(this.cost);
    addProduct(this.byRow, this.solveDuals(this.cost), -1, reduced);
    for (let i = 0; i < basic.length; i++) reduced[basic[i]] = 0;
  }

  /** The furthest that a basic value lies outside its bounds. */
  primalInfeasibility(): number {
    const { basic, x, lower, upper } = this;
    let worst = 0;
    for (let i = 0; i < basic.length; i++) {
      const j = basic[i];
      worst = Math.max(worst, lower[j] - x[j], x[j] - upper[j]);
    }
    return worst;
  }

  /** How fast the cost falls when variable j moves the way it may. At an optimum this is never positive. */
  gain(j: number): number {
    const move = this.move[j];
    return move === EITHER_WAY ? Math.abs(this.reduced[j]) : -move * this.reduced[j];
  }

  dualInfeasibility(): number {
    let worst = 0;
    for (let j = 0; j < this.move.length; j++) worst = Math.max(worst, this.gain(j));
    return worst;
  }

  /** Fills `inverseRow` and `row` for the variable at this position. */
  computeRow(position: number): void {
    this.factor.solveRow(position, this.inverseRow);
    this.row.compute(this.inverseRow);
  }

  /** Entries up to this size are taken for rounding error, when they come from a row or column of this squared norm. */
  smallestPivot(squaredNorm: number): number {
    return this.minPivot * Math.max(1, Math.sqrt(squaredNorm) / USUAL_NORM);
  }

  /** Whether to pass over a pivot of this size in the hope of a larger one. Hope runs out after a few tries. */
  shunsPivot(pivot: number): boolean {
    this.shunned = Math.abs(pivot) < SMALL_PIVOT && this.shunned < MAX_SHUNNED ? this.shunned + 1 : 0;
    return this.shunned > 0;
  }

  pivotsAgree(fromColumn: number, fromRow: number): boolean {
    const agreement = this.factor.updates > 0 ? PIVOT_AGREEMENT : FRESH_PIVOT_AGREEMENT;
    if (Math.abs(fromColumn - fromRow) < agreement * Math.abs(fromColumn)) return true;
    if (this.factor.updates === 0) this.allowance *= PATIENCE;
    return false;
  }

  /** Completes a pivot, once values and reduced costs have been updated. */
  exchange(entering: number, position: number, leavesAtUpper: boolean): void {
    const leaving = this.basic[position];
    this.factor.update(position, this.column.values[position]);
    this.basic[position] = entering;
    this.isBasic[entering] = 1;
    this.move[entering] = 0;
    this.reduced[entering] = 0;
    this.isBasic[leaving] = 0;
    this.place(leaving, leavesAtUpper);
    this.pivots++;
    this.onPivot?.(entering, leaving);
  }

  private placeNear(j: number): void {
    this.place(j, this.upper[j] - this.x[j] < this.x[j] - this.lower[j]);
  }
}
