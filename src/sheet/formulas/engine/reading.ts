import { cellAt, intersection, type Area } from "../../area";
import { MAX_INPUT_CELLS } from "../../limits";
import { sum, type Amount } from "../algebra/fraction";
import { areaKey, forEachCell, halves } from "./blocks";
import type { Cells, FormulaCell } from "./cells";
import type { ChangingCells } from "./changing-cells";
import { evaluateFormula } from "./expression";
import { Matrix, isSingle } from "./matrix";
import { parseFormula } from "./parse";
import type { Proviso, Scope, Total } from "./scope";
import type { Targets } from "./targets";
import {
  BAD_REFERENCE,
  BAD_VALUE,
  Reference,
  Refusal,
  attempt,
  fail,
  fromCell,
  isAmount,
  isFailure,
  orRefuse,
  type Failure,
  type Scalar,
  type Value,
} from "./value";

/** A formula's values; or that its saved values stand; or that it is waiting for the formulas that it uses. */
export type Result = { readonly values: Matrix; readonly dependent: boolean } | "saved" | "waiting";

type Answers<T> = Map<string, { readonly answer: T; readonly dependent: boolean }>;

/** Answers that many formulas share. */
export class Memory {
  readonly totals: Answers<Total | Failure> = new Map();
  readonly parts: Answers<Amount | Failure> = new Map();
  readonly calls: Answers<Value> = new Map();
  readonly ranges: Answers<Matrix> = new Map();
  private held = 0;

  /** Ranges that grow down a column are each used once, so they must not pile up. */
  makeRoom(cells: number): void {
    this.held += cells;
    if (this.held <= MAX_INPUT_CELLS) return;
    this.ranges.clear();
    this.held = cells;
  }
}

export interface Sources {
  readonly cells: Cells;
  readonly changing: ChangingCells;
  readonly targets: Targets;
  readonly results: Map<FormulaCell, Result>;
  readonly memory: Memory;
}

/** Stands for a cell that is not known yet. What is computed from it is thrown away. */
const PENDING = new Refusal("is not known yet");

/** One run of one formula: gives it cells, and notes what it lacked and whether it met the changing cells. */
export class Reading implements Scope {
  readonly missing: FormulaCell[] = [];
  readonly provisos: Proviso[] = [];
  needsCells = false;
  dependent = false;
  private gaps = 0;

  constructor(
    readonly home: Area,
    private readonly sources: Sources,
  ) {}

  get live(): boolean {
    return this.sources.cells.live;
  }

  get complete(): boolean {
    return this.gaps === 0;
  }

  get seemsConstant(): boolean {
    return this.complete && !this.dependent;
  }

  cell(sheet: string, row: number, column: number): Scalar {
    return this.loaded(cellAt(sheet, row, column)) ? this.loadedCell(sheet, row, column) : PENDING;
  }

  matrix(value: Value): Matrix {
    if (!(value instanceof Reference)) return value instanceof Matrix ? value : Matrix.of(value);
    const [area, ...more] = value.areas;
    if (more.length > 0) fail(BAD_VALUE);
    if (isSingle(area)) return Matrix.of(this.cell(area.sheet, area.row, area.column));
    if (!this.loaded(area)) fail(PENDING);
    const { memory } = this.sources;
    return this.shared(memory.ranges, areaKey(area), () => {
      const filled = this.filled(area);
      const rows = filled ? filled.row + filled.rows - area.row + 1 : 1;
      const columns = filled ? filled.column + filled.columns - area.column + 1 : 1;
      const cell = (i: number, j: number) => this.loadedCell(area.sheet, area.row + i, area.column + j);
      // An area too large to read is refused, and must not then pass for a constant.
      if (Math.min(rows, area.rows) * Math.min(columns, area.columns) > MAX_INPUT_CELLS) this.doubt();
      const matrix = new Matrix(area, cell, { rows, columns });
      memory.makeRoom(matrix.cells.length);
      return matrix;
    });
  }

  total(whole: Area): Total {
    const area = this.filled(whole);
    if (!area) return { sum: 0, count: 0 };
    const total = this.loaded(area) ? this.blockTotal(area) : PENDING;
    return isFailure(total) ? fail(total) : total;
  }

  formulaOf({ sheet, row, column }: Area): FormulaCell | undefined {
    return this.sources.cells.formula(sheet, row, column);
  }

  locate(text: string): Value {
    const expression = parseFormula({ formula: text });
    const plain =
      expression.type === "ReferenceIdentifier" ||
      (expression.type === "BinaryExpression" && expression.operator === ":");
    const found = plain ? evaluateFormula(expression, this, this.sources.targets, true) : BAD_REFERENCE;
    return found instanceof Reference || found instanceof Refusal ? found : BAD_REFERENCE;
  }

  assume(proviso: Proviso): void {
    this.provisos.push(proviso);
  }

  remember(question: string, answer: () => Value): Value {
    return this.shared(this.sources.memory.calls, question, answer);
  }

  rememberPart(question: string, answer: () => Amount): Amount | Failure {
    return this.shared(this.sources.memory.parts, question, () => attempt(answer));
  }

  inspect({ areas }: Reference): void {
    for (const area of areas) attempt(() => this.total(area));
  }

  doubt(): void {
    this.dependent = true;
  }

  private loaded(area: Area): boolean {
    if (this.sources.cells.ask(area)) return true;
    this.needsCells = true;
    this.gaps += 1;
    return false;
  }

  /** The part of an area that can hold anything. */
  private filled(area: Area): Area | null {
    const extent = this.sources.changing.extent(area.sheet, this.sources.cells.used(area.sheet));
    return extent ? intersection(area, extent) : null;
  }

  private loadedCell(sheet: string, row: number, column: number): Scalar {
    const { cells, changing, results } = this.sources;
    const variable = changing.at(sheet, row, column);
    if (variable) return this.dependentOn(variable.amount);
    const formula = cells.formula(sheet, row, column);
    const result = formula && results.get(formula);
    if (!formula || result === "saved") {
      return fromCell(cells.value(sheet, row, column), () => cellAt(sheet, row, column)) ?? (formula ? "" : null);
    }
    if (result === "waiting")
      return this.dependentOn(new Refusal("is part of a circular reference", undefined, formula.cell));
    if (result) {
      this.dependent ||= result.dependent;
      return result.values.at(row - formula.cell.row, column - formula.cell.column);
    }
    if (this.missing.at(-1) !== formula) this.missing.push(formula);
    this.gaps += 1;
    return PENDING;
  }

  private dependentOn(value: Scalar): Scalar {
    this.dependent = true;
    return value;
  }

  /** Reads every cell even after a failure, so that one run finds all that is missing. */
  private blockTotal(area: Area): Total | Failure {
    return this.shared(this.sources.memory.totals, areaKey(area), () => {
      const parts = halves(area)?.map((half) => this.blockTotal(half)) ?? this.cellTotals(area);
      const amounts: Amount[] = [];
      let count = 0;
      for (const part of parts) {
        if (isFailure(part)) return part;
        amounts.push(part.sum);
        count += part.count;
      }
      return attempt(() => ({ sum: orRefuse(sum(amounts)), count }));
    });
  }

  private cellTotals(area: Area): (Total | Failure)[] {
    const totals: (Total | Failure)[] = [];
    forEachCell(area, (row, column) => {
      const value = this.loadedCell(area.sheet, row, column);
      if (isAmount(value)) totals.push({ sum: value, count: 1 });
      else if (isFailure(value)) totals.push(value);
    });
    return totals;
  }

  /** An answer is kept only if it was reached with no cell missing and nothing taken for granted. */
  private shared<T>(answers: Answers<T>, question: string, compute: () => T): T {
    const known = answers.get(question);
    if (known) {
      this.dependent ||= known.dependent;
      return known.answer;
    }
    const [dependent, gaps, provisos] = [this.dependent, this.gaps, this.provisos.length];
    this.dependent = false;
    try {
      const answer = compute();
      const sound = this.gaps === gaps && this.provisos.length === provisos;
      if (sound) answers.set(question, { answer, dependent: this.dependent });
      return answer;
    } finally {
      this.dependent ||= dependent;
    }
  }
}
