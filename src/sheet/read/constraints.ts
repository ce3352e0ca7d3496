import type { Constraint } from "../../fractional/problem";
import type { Area } from "../area";
import type { Role } from "../names/roles";
import { listOf, upTo } from "../numbers";
import { eachInTurns, OBJECT_COST } from "../turns";
import type { Block } from "./block";
import { headingRows, noNumbersBefore, survey } from "./headings";
import { givenLabels, labelsAbove, orStandIns } from "./labels";
import { ADVICE, NOTES, WHAT } from "./messages";
import type { Reading } from "./reading";
import { asRow, lineUp, type Guide, type IsEntry } from "./vectors";
import { isDash, isStrict, kindOf, parseNoBound, parseSense } from "./words";

/** The block of coefficients with one row a constraint, and the senses and limits with one column a constraint. */
export interface ConstraintCells {
  readonly block: Block;
  readonly senses: Block;
  readonly limits: Block;
  /** The rows that hold a constraint. */
  readonly rows: readonly number[];
  /** Whether one typed sense stands for all. */
  readonly oneSense: boolean;
}

// A row has its sense, its limit and its address to be read, however few its coefficients.
const ROW_COST = 8 * OBJECT_COST;
const ROW_INPUTS: readonly Role[] = ["numerator", "denominator", "lower", "upper", "integer", "variableNames"];
const COLUMN_HEADING = /^(sense|sign|type|relation|operator|op|direction|limits?|rhs|available|capacity)$/i;

/**
 * Matches a block (without its labels) to its senses and limits, and finds the rows in use.
 * `ownLimits` is the block's own last column, when there is no range of limits.
 */
export function placeConstraints(
  reading: Reading,
  whole: Block,
  sense: Block,
  ownLimits?: Block,
): ConstraintCells | null {
  const oneSense = sense.isSingle && !sense.area;
  const top = topRows(whole, oneSense ? null : asRow(sense, parseSense));
  const block = whole.part(top, 0);
  const guide = guideOf(block);
  // A vector as long as the whole block has the same rows of headings, whatever they say.
  const matched = (vector: Block, isEntry: IsEntry) => {
    const row = top > 0 ? asRow(vector, isEntry) : null;
    const isTwin = row?.columns === whole.rows && row.leadOver(whole.turn()) === 0;
    return lineUp(reading, row && isTwin ? row.part(0, top) : vector, guide, isEntry);
  };
  const senses = oneSense ? sense : matched(sense, parseSense);
  const { rhs } = reading.blocks;
  const limits = ownLimits?.part(top, 0).turn() ?? (rhs && matched(rhs, parseNoBound));
  if (!senses || !limits) return null;

  const cells = { block, senses, limits, oneSense };
  const count = Math.max(block.filledRows, limits.filledColumns, oneSense ? 0 : senses.filledColumns);
  if (parseSense(senses.near(0, senses.columns)) && kindOf(limits.near(0, senses.columns)) === "number") {
    reading.note(NOTES.leftOut(senses.where(0, senses.columns), block.title));
  }
  return { ...cells, rows: upTo(count).filter((i) => isInUse(reading, cells, i)) };
}

function guideOf(block: Block): Guide {
  return { block: block.turn(), used: block.filledRows, noun: "constraint" };
}

/** The rows of headings, and of blanks above the first sense, that were caught at the top of the block. */
function topRows(block: Block, senses: Block | null): number {
  const headings = headingRows(block);
  if (!senses) return headings;
  const lead = block.turn().leadOver(senses);
  if (lead !== undefined && lead > 0 && block.rows > senses.columns && noNumbersBefore(block.turn(), lead)) return lead;
  if (lead !== 0 && block.rows !== senses.columns) return headings;
  // Words in a row that has a sense are mistyped numbers, not headings.
  const firstSense = upTo(headings).findIndex((i) => parseSense(senses.at(0, i)));
  return firstSense < 0 ? headings : firstSense;
}

/** Spacers, spare rows, headings, and the rows of other inputs that whole columns take in, are not constraints. */
function isInUse(
  reading: Reading,
  { block, senses, limits, oneSense }: Omit<ConstraintCells, "rows">,
  i: number,
): boolean {
  const [sense, limit] = [oneSense ? null : senses.at(0, i), limits.at(0, i)];
  const hasLimit = !limits.seemsBlank(0, i) && kindOf(limit) !== "label";
  const hasSense = parseSense(sense) !== undefined;
  if (hasSense && limit !== null && !(limit === 0 && limits.zeroMayBeBlank)) return true;
  if (!hasSense && reading.touches(block.row(i).area, ROW_INPUTS)) return false;
  if (hasLimit) return true;
  const isHeading = (cell: unknown) => typeof cell === "string" && COLUMN_HEADING.test(cell.trim());
  if (!hasSense && kindOf(limit) === "label" && (isHeading(sense) || isHeading(limit))) return false;

  const isData = (j: number) => {
    const cell = block.at(i, j);
    return cell !== null && cell !== 0 && cell !== "0" && !isDash(cell);
  };
  if (!upTo(block.filledColumns).some(isData)) return false;
  const { number, label, code, other } = survey(block, i);
  return hasSense || number > 0 || label + code <= other;
}

/** Reads the rows in use, over these columns of the block. */
export async function readConstraints(
  reading: Reading,
  { block, senses, limits, rows, oneSense }: ConstraintCells,
  columns: readonly number[],
  variables: readonly string[],
): Promise<{ constraints: Constraint[]; areas: (Area | undefined)[] }> {
  const found =
    givenLabels(reading, "constraintNames", guideOf(block), rows) ?? labelsAbove(reading, block.turn(), rows);
  const constraints: Constraint[] = [];
  const areas: (Area | undefined)[] = [];
  await eachInTurns(orStandIns(found, rows.length, "Constraint "), columns.length + ROW_COST, (name, k) => {
    const i = rows[k];
    let place = 0;
    const purpose = { what: () => WHAT.coefficient(name, variables[place]), advice: ADVICE.coefficient };
    const coefficients = listOf(columns.length, (at) => {
      place = at;
      return reading.coefficient(block, i, columns[at], purpose);
    });

    const at = oneSense ? 0 : i;
    const what = () => (oneSense ? "" : WHAT.sense(name));
    const sense = reading.word(senses, at, parseSense, { what, advice: ADVICE.sense }) ?? "=";
    if (isStrict(senses.at(0, at))) reading.note(NOTES.strict(senses.where(0, at), sense), "strict");

    const open = parseNoBound(limits.at(0, i));
    if (open && sense !== "=" && open !== (sense === "<=" ? "lower" : "upper")) {
      return reading.note(NOTES.noLimit(limits.where(0, i), name), "no limit");
    }
    const rhs = reading.number(limits, 0, i, { what: () => WHAT.limit(name), advice: ADVICE.limit });
    constraints.push({ name, coefficients, sense, rhs });
    areas.push(limits.cell(0, i) ?? block.row(i).area);
  });
  return { constraints, areas };
}
