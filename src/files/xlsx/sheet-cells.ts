import { stringifyTokens, tokenize, translateTokensToA1, translateTokensToR1C1, type Token } from "@borgar/fx";
import { address, columnLetters, intersection, type Area } from "../../sheet/area";
import { InputError } from "../../sheet/fault";
import { isFormula, UNSAVED, type CellValue, type Formula, type Grid, type Style } from "../../sheet/workbook";
import { CellStore } from "../cell-store";

/** The value of every formula that has none saved. */
export const NO_VALUE = { error: UNSAVED };

/** A formula that was filled across cells. A file gives its text once, in the cell at `row` and `column`. */
export class SharedFormula {
  private relative?: Token[];

  constructor(
    private readonly text: string,
    readonly row: number,
    readonly column: number,
  ) {}

  at(row: number, column: number): Formula {
    this.relative ??= translateTokensToR1C1(tokenize(this.text), columnLetters(this.column) + (this.row + 1));
    return { formula: stringifyTokens(translateTokensToA1(this.relative, columnLetters(column) + (row + 1))) };
  }
}

/** What saving must do to a cell. */
interface Change {
  /** "rewrite" replaces its value and formula. "forget" drops a saved value that is out of date. */
  readonly content?: "rewrite" | "forget";
  readonly style?: Style;
}

/** The values and formulas of one sheet, and the changes that its part has yet to be given. */
export class SheetCells {
  /** Every cell with a value or a formula. */
  readonly values = new CellStore<CellValue>();
  readonly formulas = new CellStore<Formula | SharedFormula>();
  /** The areas that array formulas fill. */
  readonly arrays = new Set<Area>();
  changes = new CellStore<Change>();
  /** Whether the changes include a value or formula, and whether they remove or replace a formula. */
  rewritten = false;
  lostFormula = false;

  constructor(readonly sheet: string) {}

  formulaAt(row: number, column: number): Formula | null {
    const formula = this.formulas.get(row, column) ?? null;
    return formula instanceof SharedFormula ? formula.at(row, column) : formula;
  }

  write(area: Area, cells: Grid<CellValue | Formula>): void {
    this.releaseArrays(area);
    cells.forEach((line, i) => line.forEach((cell, j) => this.set(area.row + i, area.column + j, cell)));
  }

  clear(area: Area): void {
    this.releaseArrays(area);
    const filled: [number, number][] = [];
    this.values.forEachIn(area, (_, row, column) => filled.push([row, column]));
    for (const [row, column] of filled.reverse()) this.set(row, column, null);
  }

  restyle(area: Area, style: Style): void {
    for (let row = area.row; row < area.row + area.rows; row++) {
      for (let column = area.column; column < area.column + area.columns; column++) {
        const earlier = this.changes.get(row, column)?.style;
        this.note(row, column, { style: earlier ? { ...earlier, ...style } : style });
      }
    }
  }

  /** Drops the saved value of a formula, so that whatever opens the file must calculate it. */
  forget(row: number, column: number): void {
    this.values.set(row, column, NO_VALUE);
    this.note(row, column, { content: this.changes.get(row, column)?.content ?? "forget" });
  }

  dropStyles(): void {
    this.changes.forEach(({ content }, row, column) => this.changes.set(row, column, { content }));
  }

  /** To be called once the part holds the changes. */
  settle(): void {
    this.changes = new CellStore();
    this.rewritten = this.lostFormula = false;
  }

  /** Gives each cell its own formula where the cell that held the shared text has been overwritten. */
  unshareOrphans(): void {
    this.formulas.forEach((formula, row, column) => {
      if (!(formula instanceof SharedFormula) || this.formulas.get(formula.row, formula.column) === formula) return;
      this.formulas.set(row, column, formula.at(row, column));
      this.note(row, column, { content: "rewrite" });
    });
  }

  private set(row: number, column: number, cell: CellValue | Formula): void {
    const hadFormula = this.formulas.get(row, column) !== undefined;
    if (!hadFormula && cell === (this.values.get(row, column) ?? null)) return;
    this.rewritten = true;
    this.lostFormula ||= hadFormula;
    this.note(row, column, { content: "rewrite" });
    if (isFormula(cell)) {
      this.formulas.set(row, column, cell);
      this.values.set(row, column, NO_VALUE);
      if (cell.fills) this.arrays.add(cell.fills);
      return;
    }
    this.formulas.delete(row, column);
    if (cell === null) this.values.delete(row, column);
    else this.values.set(row, column, cell);
  }

  /** An array goes as a whole when its formula does. A change to any other part of it would not last. */
  private releaseArrays(area: Area): void {
    for (const array of this.arrays) {
      const overlap = intersection(area, array);
      if (!overlap) continue;
      if (overlap.row !== array.row || overlap.column !== array.column) {
        const message = `${address(overlap)} is part of the array formula in ${address(array)}, so it cannot be changed.`;
        throw new InputError([{ message, area: overlap }]);
      }
      this.arrays.delete(array);
      this.clear(array);
    }
  }

  private note(row: number, column: number, change: Change): void {
    const earlier = this.changes.get(row, column);
    this.changes.set(row, column, earlier ? { ...earlier, ...change } : change);
  }
}
