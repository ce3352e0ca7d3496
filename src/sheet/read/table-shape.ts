import { upTo } from "../numbers";
import type { Block } from "./block";
import { headingColumns, headingRows, noNumbersBefore, stopBefore, survey, withoutHeadings } from "./headings";
import { FAULTS, NOTES } from "./messages";
import type { Reading } from "./reading";
import { asRow } from "./vectors";
import { kindOf, parseSense } from "./words";

/** The ranges of a table model, each turned and cut so that it has one column a variable. */
export interface TableShape {
  /** One row a ratio. Past the block's last column, a row may hold its constant. */
  readonly numerator: Block;
  readonly denominator: Block;
  readonly block: Block;
  /** The block's last column, when there is no range of limits. */
  readonly ownLimits?: Block;
}

type Inputs = Record<"numerator" | "denominator" | "constraints" | "sense", Block>;

export function shapeTable(reading: Reading, inputs: Inputs): TableShape | null {
  const { rhs } = reading.blocks;
  const turned = isTurned(inputs, rhs !== undefined);
  if (turned) reading.note(NOTES.turned(inputs.constraints.title, "constraint"));
  const parts = [inputs.numerator, inputs.denominator].map((part) => asRatioRows(part, turned));
  const upright = turned ? inputs.constraints.turn() : inputs.constraints;
  const wide = upright.part(0, labelColumns(upright, parts[0], rhs !== undefined));

  const { block, ownLimits } = rhs
    ? { block: stopBefore(wide, [inputs.sense, rhs]), ownLimits: undefined }
    : splitOffLimits(wide, inputs.sense);
  const [numerator, denominator] = withoutLabels(parts, block);
  const shape = { numerator, denominator, block, ownLimits };
  const fits = [numerator, denominator].map((part) => fitsBlock(reading, part, shape));
  return fits.every(Boolean) ? shape : null;
}

/** The limits are the block's last column, or the one before if the senses were caught after them. */
function splitOffLimits(wide: Block, sense: Block): Pick<TableShape, "block" | "ownLimits"> {
  const beforeSenses = stopBefore(wide, [sense]).columns;
  const limits = wide.columns - (beforeSenses === wide.columns - 1 ? 2 : 1);
  return {
    block: wide.part(0, 0, wide.rows, Math.min(beforeSenses, limits)),
    ownLimits: wide.part(0, limits, wide.rows, 1),
  };
}

/** Whether a part of the ratio is one column of numbers, with or without labels. */
function runsDown(part: Block): boolean {
  const core = withoutHeadings(part);
  return part.rows > 1 && (part.columns === 1 || (core.columns === 1 && core.rows > 1));
}

function asRatioRows(part: Block, turned: boolean): Block {
  const core = withoutHeadings(part);
  const rows = runsDown(part) || (turned && (core.rows > 1 || part.isSingle)) ? part.turn() : part;
  return rows.part(headingRows(rows.part(0, headingColumns(rows))), 0);
}

/**
 * Whether the block has one column a constraint. Sizes alone could fit that by a slip, so the senses must also run
 * across, and the ratio's numbers down.
 */
function isTurned({ numerator, constraints, sense }: Inputs, hasLimits: boolean): boolean {
  const senses = asRow(sense, parseSense);
  const part = withoutHeadings(numerator);
  if (!senses || senses.turned || part.rows === 1) return false;
  const block = withoutHeadings(constraints);
  const isLevel = (lead: number | undefined) => lead !== undefined && lead >= 0 && lead <= 1;
  if (part.turn().leadOver(block.turn()) === 0 && isLevel(senses.leadOver(block))) return true;

  const fits = ({ rows, columns }: Block) =>
    (rows === senses.columns || (!sense.area && sense.isSingle)) &&
    (hasLimits ? [0, 1] : [-1]).includes(part.rows - columns);
  return part.columns === 1 && !sense.isSingle && !fits(block) && fits(block.turn());
}

/** How many of the block's first columns are labels. A lone word where a number would fit is a mistyped number. */
function labelColumns(block: Block, numerator: Block, hasLimits: boolean): number {
  const coefficients = numerator.part(0, headingColumns(numerator));
  const surplus = block.columns - (hasLimits ? 0 : 1) - coefficients.columns;
  const lead = block.leadOver(coefficients);
  if (lead !== undefined && lead > 0 && surplus >= lead && noNumbersBefore(block, lead)) return lead;
  const headings = headingColumns(block);
  if (headings === 0 || (lead === 0 && surplus <= 0 && kindOf(coefficients.at(0, 0)) === "number")) return 0;

  const { label } = survey(block.turn(), headings - 1);
  if (label > 1 || lead === headings) return headings;
  // With nothing else to go by, take only as many as the sizes call for.
  return Math.max(Math.min(headings, surplus), hasLimits || label === 0 ? 0 : 1);
}

/** The two parts without the labels, or the blanks, that stand before the first variable. */
function withoutLabels(parts: readonly Block[], block: Block): Block[] {
  const counts = parts.map(headingColumns);
  return parts.map((part, k) => {
    const surplus = Math.max(0, part.columns - block.columns);
    const lead = part.leadOver(block);
    if (lead !== undefined && lead > 0 && lead <= surplus && noNumbersBefore(part, lead)) return part.part(0, lead);
    // A word that has no counterpart in the other row is more likely a mistyped number than a label.
    const isTwin = lead === 0 || parts[0].columns === parts[1].columns;
    return part.part(0, Math.min(surplus, isTwin ? Math.min(...counts) : counts[k]));
  });
}

function fitsBlock(reading: Reading, part: Block, { block, ownLimits, numerator, denominator }: TableShape): boolean {
  const n = block.columns;
  const refuse = (message: string, at = part) => reading.fault(message, at) ?? false;
  if (ownLimits) {
    const isOneShort = block.leadOver(part) === 1;
    if (n > 0 && part.columns >= n && part.filledColumns <= n && !(isOneShort && part.columns === n)) return true;
    const count = isOneShort || part.columns < n ? part.columns : part.filledColumns;
    return refuse(
      FAULTS.noLimits(
        block.title,
        block.name.startsWith("LFP_") ? "LFP_RHS" : "rhs",
        Math.min(count, numerator.columns, denominator.columns),
      ),
      block,
    );
  }
  if (part.columns < n) return refuse(FAULTS.wrongWidth(part.title, part.columns, block.title, n));
  if (part.filledColumns <= n) return true;
  if (constantColumn(part, n) === undefined) {
    return refuse(FAULTS.wrongWidth(part.title, part.filledColumns, block.title, n));
  }

  const lead = part.leadOver(block);
  const startsBlank = (other: Block) => other.filledColumns <= n || other.part(0, 0, other.rows, 1).filledRows === 0;
  const isDoubtful =
    lead === 1 ? part.columns === n + 1 : lead !== 0 && startsBlank(numerator) && startsBlank(denominator);
  return isDoubtful ? refuse(FAULTS.extraCell(part.title, part.where(0, 0))) : true;
}

/** The one column past the variables that holds anything. It may stand beyond the column of senses. */
export function constantColumn(part: Block, variables: number): number | undefined {
  const rest = part.part(0, variables).turn();
  const filled = upTo(rest.filledRows).filter((j) => rest.row(j).filledColumns > 0);
  return filled.length === 1 && filled[0] <= 1 ? variables + filled[0] : undefined;
}
