import { address, type Area } from "../area";
import { between } from "../numbers";
import type { Block } from "../read/block";
import { LABEL_REACH, labelText } from "../read/labels";
import { roughValue, showsValue } from "../read/rough";
import { topicOf } from "../read/topics";
import { kindOf, parseSense } from "../read/words";
import type { Formula, Grid } from "../workbook";

/** The cells that are searched, upright or turned, with the questions that detection asks of them. */
export class Survey {
  readonly rows: number;
  readonly columns: number;

  /** `formulas` covers the block, or is empty if they were not fetched. */
  constructor(
    readonly block: Block,
    private readonly origin: Area,
    private readonly formulas: Grid<Formula | null>,
  ) {
    [this.rows, this.columns] = [block.filledRows, block.filledColumns];
  }

  turn(): Survey {
    return new Survey(this.block.turn(), this.origin, this.formulas);
  }

  at(i: number, j: number) {
    return i < 0 || j < 0 ? null : this.block.at(i, j);
  }

  isNumber(i: number, j: number): boolean {
    return kindOf(this.at(i, j)) === "number";
  }

  roughly(i: number, j: number): number {
    return roughValue(this.at(i, j));
  }

  /** Whether a cell shows this value. */
  shows(i: number, j: number, value: number): boolean {
    return showsValue(this.at(i, j), value);
  }

  /** A cell's text, unless it is a number or a sense. It may lie just outside a selection. */
  text(i: number, j: number): string {
    const cell = this.block.near(i, j);
    return /\p{L}/u.test(String(cell)) || !parseSense(cell) ? labelText(cell) : "";
  }

  /** The label of a row whose numbers start in column `j`. */
  labelBefore(i: number, j: number): string {
    const texts = between(j - LABEL_REACH, j)
      .map((k) => this.text(i, k))
      .filter(Boolean);
    // Of "Objective | Profit" the telling word is the nearer, and of "Profit | £ a unit" the farther.
    return texts.findLast((text) => topicOf(text)) ?? texts.at(-1) ?? "";
  }

  formula(i: number, j: number): string {
    return (this.block.turned ? this.formulas[j]?.[i] : this.formulas[i]?.[j])?.formula ?? "";
  }

  /** Whether a cell's formula adds up products or other cells, as the total of a row does. */
  isTotalFormula(i: number, j: number): boolean {
    const formula = this.formula(i, j);
    const products = formula.split("+").filter((term) => term.includes("*") && term.includes("$"));
    return /SUMPRODUCT\(|MMULT\(/i.test(formula) || products.length > 1;
  }

  area(i: number, j: number, rows = 1, columns = 1): Area {
    return this.block.part(i, j, rows, columns).area ?? this.origin;
  }

  address(i: number, j: number, rows = 1, columns = 1): string {
    return address(this.area(i, j, rows, columns));
  }
}
