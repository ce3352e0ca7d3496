import type { Role } from "../names/roles";
import type { CellValue } from "../workbook";
import type { Block } from "./block";
import { ADVICE, FAULTS, WHAT } from "./messages";
import type { Reading } from "./reading";
import { lineUp, singleCell, type Guide } from "./vectors";

export type Part = "numerator" | "denominator";

/** The word in an optional input such as LFP_Goal. Undefined if it is absent or blank. */
export function readChoice<T>(
  reading: Reading,
  block: Block | undefined,
  setting: "goal" | "returns" | "orientation" | "method",
  parse: (cell: CellValue) => T | undefined,
): T | undefined {
  const cell = block && singleCell(reading, block, parse);
  if (!cell || cell.seemsBlank(0, 0)) return undefined;
  return reading.word(cell, 0, parse, { what: () => (cell.area ? WHAT.choice(setting) : ""), advice: ADVICE[setting] });
}

/** The cells of LFP_NumeratorConstant or LFP_DenominatorConstant: one for each of these columns of the guide. */
export function constantCells(reading: Reading, part: Part, ratios?: Guide, places: readonly number[] = [0]): Block[] {
  const role: Role = `${part}Constant`;
  const block = reading.blocks[role];
  if (!block) return [];
  if (ratios && places.length > 1 && !(block.isSingle && block.near(1, 0) === null)) {
    const line = lineUp(reading, block, ratios);
    return line ? places.map((j) => line.part(0, j, 1, 1)) : [];
  }
  const cell = singleCell(reading, block);
  return cell ? places.map(() => cell) : [];
}

/** A part's fixed amount: from its own name, from the cell that ends its row, or from both if they agree. */
export function readConstant(reading: Reading, label: string, named?: Block, last?: Block): number {
  const purpose = { what: () => WHAT.constant(label), advice: ADVICE.coefficient };
  const given = [named, last].filter((cell) => cell !== undefined).filter((cell) => cell.at(0, 0) !== null);
  const [first = 0, second = first] = given.map((cell) => reading.coefficient(cell, 0, 0, purpose));
  if (first !== second && !Number.isNaN(first + second)) {
    reading.fault(FAULTS.twoConstants(given[1].where(0, 0), given[0].where(0, 0)), given[1]);
  }
  return first;
}
