import type { Affine, Ratio } from "../../fractional/problem";
import type { Task } from "../../fractional/task";
import { MAX_VARIABLES } from "../limits";
import { upTo } from "../numbers";
import { mapInTurns } from "../turns";
import type { Block } from "./block";
import { placeConstraints, readConstraints, type ConstraintCells } from "./constraints";
import { commonWords, givenLabels, labelsAbove, nameOfTotal, orStandIns, sharedLabels, titlesOf } from "./labels";
import { ADVICE, FAULTS, NOTES, WHAT } from "./messages";
import type { Parts } from "./parts";
import type { Reading } from "./reading";
import { constantCells, readChoice, readConstant, type Part } from "./scalars";
import { arrangeLine, solutionLine } from "./solution";
import { constantColumn, shapeTable, type TableShape } from "./table-shape";
import { TRAIT_WORDS, boundCell, placeTraits, readVariables } from "./variables";
import { lineUp, type Guide } from "./vectors";
import { parseGoal } from "./words";

/** The rows that hold a ratio and the columns that hold a variable, with their labels. */
interface Axes {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly ratios: readonly string[];
  readonly variables: readonly string[];
}

/** Reads one ratio or several, under a block of constraints. Null if the ranges do not fit together. */
export async function readTable(reading: Reading): Promise<Parts | null> {
  const { numerator, denominator, constraints: block, sense } = reading.blocks;
  if (!numerator || !denominator || !block || !sense) return null;
  const shape = shapeTable(reading, { numerator, denominator, constraints: block, sense });
  if (!shape) return null;
  const cells = placeConstraints(reading, shape.block, sense, shape.ownLimits);
  const rows = ratioRows(reading, shape);
  if (!cells || !rows) return null;

  const columns = variableColumns(shape, cells, rows);
  if (columns.length === 0) return reading.fault(FAULTS.noNumbers(numerator.title), numerator);
  if (columns.length > MAX_VARIABLES) return reading.fault(FAULTS.tooManyVariables(numerator.title), numerator);
  const top = shape.numerator.part(0, 0, 1, shape.block.columns);
  const guide: Guide = { block: top, used: columns[columns.length - 1] + 1, noun: "variable" };
  const axes = labelAxes(reading, shape, cells, guide, rows, columns);

  const tops = await readPart(reading, "numerator", shape, axes);
  const bottoms = await readPart(reading, "denominator", shape, axes);
  const { constraints, areas } = await readConstraints(reading, cells, columns, axes.variables);
  const traits = placeTraits(reading, columns.length, (trait, role) => {
    const line = lineUp(reading, trait, guide, TRAIT_WORDS[role]);
    return line && { block: line, place: (k) => [0, columns[k]] };
  });
  const variables = await readVariables(reading, traits, axes.variables);
  const goal = readChoice(reading, reading.blocks.goal, "goal", parseGoal) ?? "max";

  const ratios: Ratio[] = rows.map((_, r) => ({ numerator: tops.rows[r], denominator: bottoms.rows[r] }));
  const task: Task =
    ratios.length > 1
      ? { kind: "max-min", problem: { goal, ratios, constraints, variables } }
      : { kind: "ratio", problem: { goal, ...ratios[0], constraints, variables } };
  return {
    task,
    labels: {
      numerator: tops.label,
      denominator: bottoms.label,
      variables: axes.variables,
      constraints: constraints.map(({ name = "" }) => name),
      ...(ratios.length > 1 && { ratios: axes.ratios }),
    },
    arrangement: arrangeLine(top, columns),
    solution: solutionLine(reading, guide, columns),
    constraintCells: (i) => areas[i],
    variableCells: (k, side) => boundCell(traits, k, side) ?? top.cell(0, columns[k]),
  };
}

function ratioRows(reading: Reading, { numerator, denominator }: TableShape): number[] | null {
  if (numerator.rows === 1 && denominator.rows === 1) return [0];
  const [tops, bottoms] = [numerator, denominator].map((part) =>
    upTo(part.filledRows).filter((i) => part.row(i).filledColumns > 0),
  );
  const rows = [...new Set([...tops, ...bottoms])].sort((a, b) => a - b);
  const last = rows.at(-1) ?? 0;
  // A row that is blank on one side only is fine when a fixed amount fills it, as for a share of a set need.
  const lacks = (own: number[], part: Part) => own.length < rows.length && !reading.blocks[`${part}Constant`];
  if (
    last >= Math.min(numerator.rows, denominator.rows) ||
    lacks(bottoms, "denominator") ||
    (lacks(tops, "numerator") && rows.length > 1)
  ) {
    return reading.fault(
      FAULTS.ratioCounts(numerator.title, tops.length, denominator.title, bottoms.length),
      denominator,
    );
  }
  if (rows.length > 1 && isNumberHeading(numerator.row(rows[0]), denominator.row(rows[0]))) {
    return reading.fault(FAULTS.numberHeadings(numerator.where(rows[0], 0)), numerator.row(rows[0]));
  }
  return rows.length > 0 ? rows : [0];
}

/** Years or product codes head both tables alike, and rise from left to right. */
function isNumberHeading(top: Block, bottom: Block): boolean {
  const places = upTo(Math.max(top.filledColumns, bottom.filledColumns));
  const values = places.map((j) => Number(top.at(0, j)));
  const rises = values.every((value, j) => value > (values[j - 1] ?? 0));
  return places.length > 1 && rises && places.every((j) => top.at(0, j) === bottom.at(0, j));
}

/** A column that is blank in the ratio and in every constraint is a spacer, or spare. */
function variableColumns(
  { numerator, denominator }: TableShape,
  cells: ConstraintCells,
  ratios: readonly number[],
): number[] {
  const { block, rows } = cells;
  const width = Math.min(
    block.columns,
    Math.max(numerator.filledColumns, denominator.filledColumns, block.filledColumns),
  );
  return upTo(width).filter(
    (j) =>
      ratios.some((i) => numerator.at(i, j) !== null || denominator.at(i, j) !== null) ||
      rows.some((i) => block.at(i, j) !== null),
  );
}

function labelAxes(
  reading: Reading,
  { numerator, denominator }: TableShape,
  { block }: ConstraintCells,
  guide: Guide,
  rows: readonly number[],
  columns: readonly number[],
): Axes {
  const nearby = sharedLabels(reading, [numerator, denominator, block], columns);
  const variables = givenLabels(reading, "variableNames", guide, columns) ?? nearby;
  // "Red pay" over "Red hours" is the ratio "Red".
  const tops = rows.length > 1 ? sharedLabels(reading, [numerator.turn(), denominator.turn()], rows) : [];
  const bottoms = labelsAbove(reading, denominator.turn(), rows);
  const shared = tops.map((top, r) => commonWords([top, bottoms[r] ?? top]) || top);
  const ratios = new Set(shared).size === shared.length ? shared : tops;
  return {
    rows,
    columns,
    ratios: orStandIns(ratios, rows.length, "Ratio "),
    variables: orStandIns(variables, columns.length, "x"),
  };
}

async function readPart(reading: Reading, part: Part, shape: TableShape, axes: Axes) {
  const block = shape[part];
  const several = axes.rows.length > 1;
  const beside = commonWords(labelsAbove(reading, block.turn(), axes.rows));
  const label = nameOfTotal(several ? (titlesOf(block, reading)[0] ?? beside) : beside, part);
  const ratios: Guide = { block: block.turn(), used: axes.rows[axes.rows.length - 1] + 1, noun: "ratio" };
  const named = constantCells(reading, part, ratios, axes.rows);
  const end = constantColumn(block, shape.block.columns);

  const rows = await mapInTurns(axes.rows, axes.columns.length, (i, r): Affine => {
    const name = several ? `${label} of ${axes.ratios[r]}` : label;
    const coefficients = axes.columns.map((j, k) =>
      reading.coefficient(block, i, j, {
        what: () => WHAT.coefficient(name, axes.variables[k]),
        advice: ADVICE.coefficient,
      }),
    );
    const last = end === undefined ? undefined : block.part(i, end, 1, 1);
    if (last?.area && !named[r]) reading.note(NOTES.constant(last.where(0, 0), name), `${part} constant`);
    return { coefficients, constant: readConstant(reading, name, named[r], last) };
  });
  return { label, rows };
}
