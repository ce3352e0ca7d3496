import { floats } from "./arrays";
import type { Budget } from "./budget";
import { boundsCross } from "./certificate";
import { Engine } from "./engine";
import { multiplyTransposed } from "./matrix";
import type { LpOutcome, LpSolver, Polyhedron, Revision } from "./program";
import { scaleProgram } from "./scaled-program";
import { NOISE, readDuals, readEdge } from "./solution";
import { runNow, runWithin, type Work } from "./work";
import { EITHER_WAY, type Workspace } from "./workspace";

/** Where a variable is: in the basis, at a bound, or at zero for want of any bound. */
export type Place = "basic" | "lower" | "upper" | "free";

/**
 * A sparse revised simplex with bounded variables. Every solve starts from the last basis, even after bounds change.
 * All that goes in and comes out is in the caller's units. With n columns, variable n + i is row i's activity.
 */
export class Simplex implements LpSolver {
  /** Called after each pivot. */
  onPivot: ((entering: number, leaving: number) => void) | undefined;
  private readonly polyhedron: Polyhedron;
  private engine: Engine | undefined;
  /** A basis that was set before there was an engine to take it. */
  private firstBasis: readonly Place[] | undefined;

  constructor(
    { matrix, rowLower, rowUpper, lower, upper }: Polyhedron,
    private readonly budget: Budget,
  ) {
    this.polyhedron = {
      matrix,
      rowLower: rowLower.slice(),
      rowUpper: rowUpper.slice(),
      lower: lower.slice(),
      upper: upper.slice(),
    };
  }

  get pivots(): number {
    return this.engine?.space.pivots ?? 0;
  }

  async minimise(cost: Float64Array, revise?: Revision): Promise<LpOutcome> {
    if (this.budget.spent) return { status: "stopped" };
    if (boundsCross(this.polyhedron)) {
      return { status: "infeasible", farkas: floats(this.polyhedron.matrix.rows) };
    }
    const outcome = await runWithin(this.budget, this.solve(cost, revise));
    // Checking a large answer fills a slice, and the caller's next step may well fill another.
    if (this.budget.due()) await this.budget.pause();
    return outcome ?? { status: "stopped", x: this.feasiblePoint() };
  }

  /** During a solve: the point reached, once it is feasible. */
  feasiblePoint(): Float64Array | undefined {
    return this.engine?.feasiblePoint();
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.polyhedron.lower[column] = lower;
    this.polyhedron.upper[column] = upper;
    this.engine?.space.program.setBounds(column, lower, upper);
  }

  setRowLimits(row: number, lower: number, upper: number): void {
    this.polyhedron.rowLower[row] = lower;
    this.polyhedron.rowUpper[row] = upper;
    this.engine?.space.program.setBounds(this.polyhedron.matrix.columns + row, lower, upper);
  }

  /** The place of every variable. A fixed one that is not basic is "lower". */
  getBasis(): Place[] {
    const { isBasic, move, program } = this.factorised();
    const places = new Array<Place>(move.length).fill("lower");
    for (let j = 0; j < places.length; j++) {
      if (isBasic[j]) places[j] = "basic";
      else if (move[j] === EITHER_WAY) places[j] = "free";
      else if (move[j] * program.unit[j] < 0) places[j] = "upper";
    }
    return places;
  }

  /** There must be one basic variable for each row. Any that depend on the others are replaced. */
  setBasis(places: readonly Place[]): void {
    const { rows, columns } = this.polyhedron.matrix;
    if (places.length !== columns + rows || basicAmong(places).length !== rows) {
      throw new RangeError("A basis has a place for every column and row, and as many basic variables as rows.");
    }
    if (this.engine) adopt(this.engine.space, places);
    else this.firstBasis = places.slice();
  }

  /** The variable at each position of the basis. Positions hold until the next solve. */
  basicVariables(): Int32Array {
    return this.factorised().basic.slice();
  }

  /** The duals that any cost has at the current basis, without a pivot. */
  duals(cost: Float64Array): Float64Array {
    const space = this.factorised();
    space.program.setCost(cost);
    return space.program.unscaleDuals(readDuals(space, space.program.cost, NOISE));
  }

  /** How fast each basic variable, by position, changes as this non-basic variable rises. */
  tableauColumn(variable: number): Float64Array {
    const space = this.factorised();
    const { unit } = space.program;
    const edge = readEdge(space, variable, 1, NOISE);
    return Float64Array.from(space.basic, (j) => (edge[j] * unit[j]) / unit[variable] + 0);
  }

  /** How fast the variable at this position changes as each non-basic variable rises. It is 0 for the basic ones. */
  tableauRow(position: number): Float64Array {
    const space = this.factorised();
    const { basic, isBasic, matrix, program } = space;
    const costs = floats(matrix.columns);
    costs[basic[position]] = -1;
    const y = readDuals(space, costs, NOISE);
    const sizes = multiplyTransposed({ ...matrix, value: matrix.value.map(Math.abs) }, y.map(Math.abs));
    return multiplyTransposed(matrix, y).map((rate, j) =>
      isBasic[j] || Math.abs(rate) <= NOISE * sizes[j] ? 0 : (rate * program.unit[basic[position]]) / program.unit[j],
    );
  }

  private *solve(cost: Float64Array, revise?: Revision): Work<LpOutcome> {
    const engine = yield* this.prepare();
    engine.space.onPivot = this.onPivot;
    if (this.budget.due()) yield;
    return yield* engine.minimise(cost, revise);
  }

  private *prepare(): Work<Engine> {
    if (this.engine) return this.engine;
    const program = yield* scaleProgram(this.polyhedron, this.budget);
    if (this.budget.due()) yield;
    const engine = new Engine(this.polyhedron, program, this.budget);
    if (this.budget.due()) yield;
    engine.restart();
    if (this.firstBasis) {
      if (this.budget.due()) yield;
      adopt(engine.space, this.firstBasis);
      this.firstBasis = undefined;
    }
    return (this.engine = engine);
  }

  private factorised(): Workspace {
    const { space } = runNow(this.prepare());
    if (!space.factor.valid) runNow(space.refactorise());
    return space;
  }
}

function basicAmong(places: readonly Place[]): number[] {
  const basic: number[] = [];
  for (let j = 0; j < places.length; j++) if (places[j] === "basic") basic.push(j);
  return basic;
}

function adopt(space: Workspace, places: readonly Place[]): void {
  const { lower, upper, unit } = space.program;
  space.lower.set(lower);
  space.upper.set(upper);
  space.setBasis(basicAmong(places));
  for (let j = 0; j < places.length; j++) {
    if (places[j] !== "basic") space.place(j, places[j] === (unit[j] > 0 ? "upper" : "lower"));
  }
}
