import { upTo } from "../numbers";
import { mapInTurns, OBJECT_COST } from "../turns";
import type { Block } from "./block";
import { headingColumns, headingRows, survey, withoutHeadings } from "./headings";
import { givenLabels, labelsAbove, orStandIns, sharedLabels } from "./labels";
import { ADVICE, FAULTS, NOTES, WHAT } from "./messages";
import type { Parts } from "./parts";
import type { Reading } from "./reading";
import { readChoice } from "./scalars";
import { arrangeLine, solutionLine } from "./solution";
import type { Guide } from "./vectors";
import { isDash, parseOrientation, parseReturns } from "./words";

const TOTALS = /^(grand )?(total|sum|average|mean)s?:?$/i;

/** Reads what each unit uses and produces. Null if the ranges do not fit together. */
export async function readEfficiency(reading: Reading): Promise<Parts | null> {
  const tables = placeTables(reading);
  if (!tables) return null;
  const [inputs, outputs] = tables;
  const { rows, found } = findUnits(reading, inputs, outputs);
  const empty = tables.find((table) => rows.length === 0 || table.filledRows === 0);
  if (empty) return reading.fault(FAULTS.noNumbers(empty.title), empty);

  const guide: Guide = { block: inputs.turn(), used: rows[rows.length - 1] + 1, noun: "unit" };
  const units = orStandIns(givenLabels(reading, "unitNames", guide, rows) ?? found, rows.length, "Unit ");
  const used = await readMeasures(reading, inputs, rows, units, "Input ");
  const produced = await readMeasures(reading, outputs, rows, units, "Output ");
  used.values.forEach((values, u) => {
    if (values.every((value) => value === 0))
      reading.fault(FAULTS.usesNothing(inputs.where(rows[u], 0), units[u]), inputs.row(rows[u]));
  });
  return {
    task: {
      kind: "efficiency",
      units: { inputs: used.values, outputs: produced.values },
      returns: readChoice(reading, reading.blocks.returns, "returns", parseReturns) ?? "constant",
      orientation: readChoice(reading, reading.blocks.orientation, "orientation", parseOrientation) ?? "input",
    },
    labels: {
      numerator: "Outputs",
      denominator: "Inputs",
      variables: units,
      constraints: [],
      efficiency: { units, inputs: used.names, outputs: produced.names },
    },
    arrangement: arrangeLine(guide.block, rows),
    solution: solutionLine(reading, guide, rows),
    constraintCells: () => undefined,
    variableCells: (u) => inputs.row(rows[u]).area,
  };
}

/** The inputs and the outputs with one row a unit. */
function placeTables(reading: Reading): [Block, Block] | null {
  const { inputs, outputs } = reading.blocks;
  if (!inputs || !outputs) return null;
  const turned = isTurned(withoutHeadings(inputs), withoutHeadings(outputs));
  if (turned) reading.note(NOTES.turned(inputs.title, "unit"));
  const bodies = [inputs, outputs]
    .map((table) => (turned ? table.turn() : table))
    .map((table) => table.part(0, headingColumns(table)));

  // Tables of one height share their headings, so a word in the first unit's row cannot shift one of them.
  const headings = bodies.map(headingRows);
  const isShared = bodies[0].rows === bodies[1].rows;
  const [used, produced] = bodies.map((body, k) => body.part(isShared ? Math.min(...headings) : headings[k], 0));
  const count = Math.max(used.filledRows, produced.filledRows);
  if (used.rows >= count && produced.rows >= count) return [used, produced];
  const [found, needed] = [produced, used].map((table) => `${Math.min(table.rows, count)} units long`);
  return reading.fault(FAULTS.wrongShape(outputs.title, found, inputs.title, needed), outputs);
}

/** Whether the units run across. Where both ways fit, there are more units than measures. */
function isTurned(inputs: Block, outputs: Block): boolean {
  if (inputs.filledColumns !== outputs.filledColumns || inputs.turn().leadOver(outputs.turn()) !== undefined)
    return false;
  const isStacked = inputs.leadOver(outputs) === 0;
  const isWide = inputs.filledColumns > Math.max(inputs.filledRows, outputs.filledRows);
  return isWide && (isStacked || inputs.filledRows !== outputs.filledRows || inputs.filledRows === 1);
}

/** The rows that hold a unit, without spacers, subheadings and totals, and the labels beside them. */
function findUnits(reading: Reading, inputs: Block, outputs: Block) {
  const holdsData = (table: Block, i: number) => {
    const { number, code, other } = survey(table, i);
    return number + code + other > 0;
  };
  const filled = upTo(Math.max(inputs.filledRows, outputs.filledRows)).filter(
    (i) => holdsData(inputs, i) || holdsData(outputs, i),
  );
  const labels = sharedLabels(reading, [inputs.turn(), outputs.turn()], filled);
  const kept = upTo(filled.length).filter((k) => {
    const isTotal = TOTALS.test(labels[k] ?? "");
    if (isTotal) reading.note(NOTES.totals(inputs.where(filled[k], 0)), "totals");
    return !isTotal;
  });
  return { rows: kept.map((k) => filled[k]), found: kept.map((k) => labels[k] ?? "") };
}

/** A blank is refused: missing data that counted as zero would make a unit look efficient. */
async function readMeasures(
  reading: Reading,
  table: Block,
  rows: readonly number[],
  units: readonly string[],
  prefix: string,
) {
  const columns = upTo(table.filledColumns).filter((j) => rows.some((i) => table.at(i, j) !== null));
  const names = orStandIns(labelsAbove(reading, table, columns), columns.length, prefix);
  const values = await mapInTurns(rows, columns.length * OBJECT_COST, (i, u) =>
    columns.map((j, k) => {
      const purpose = { what: () => WHAT.coefficient(names[k], units[u]), advice: ADVICE.amount };
      const value = isDash(table.at(i, j)) ? 0 : reading.number(table, i, j, purpose);
      return value < 0 ? reading.refuse(table, i, j, purpose) : value;
    }),
  );
  return { names, values };
}
