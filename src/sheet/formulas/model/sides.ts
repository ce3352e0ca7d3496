import { address, cellCount, within, type Area } from "../../area";
import { InputError, type Fault } from "../../fault";
import { quoted } from "../../wording";
import type { Amount } from "../algebra/fraction";
import { toAmount } from "../engine/coerce";
import type { Evaluator } from "../engine/evaluator";
import { Matrix } from "../engine/matrix";
import { ExcelError, Reference, Refusal, attempt, isFailure, type Failure, type Scalar } from "../engine/value";

/** The objective, or one side of a constraint: its values, and its cells if it is a range. */
export interface Side {
  readonly values: Matrix;
  readonly area?: Area;
}

/** One number of the model, in terms of the changing cells. */
export interface Entry {
  readonly amount: Amount;
  readonly cell?: Area;
}

/** Where a part of the description stands. `title` starts a sentence, as in "The objective". */
export interface Place {
  readonly evaluator: Evaluator;
  readonly sheet: string;
  readonly title: string;
}

const ADVICE = "A model must be linear in its changing cells, apart from one ratio.";

export function reject(message: string, area?: Area): never {
  throw new InputError([{ message, area }]);
}

/** The cells that a text of the description points at. */
export async function areasOf(text: string, place: Place): Promise<readonly Area[]> {
  const value = await valueOf(text, place);
  if (value instanceof Reference) return value.areas;
  return reject(`${place.title} on ${place.sheet} must be cells, not ${text}. Edit the model, and choose them.`);
}

export async function sideOf(text: string, place: Place): Promise<Side> {
  const value = await valueOf(text, place);
  if (!(value instanceof Reference)) return { values: value instanceof Matrix ? value : Matrix.of(value) };
  if (value.areas.length > 1)
    reject(`${place.title} on ${place.sheet} must be one range, not ${text}.`, value.areas[0]);
  return readSide(value.areas[0], place);
}

export async function readSide(area: Area, place: Place): Promise<Side> {
  const values = await place.evaluator.read(area);
  if (isFailure(values))
    throw new InputError([faultOf(values, `${address(area)}, with ${cellCount(area).toLocaleString("en")} cells,`)]);
  return { values, area };
}

/** A blank is zero, as it is to Solver. */
export function entryOf({ values, area }: Side, i: number, j: number, place: Place): Entry {
  const cell = area && within(area, i, j);
  const value: Scalar = values.at(i, j);
  const amount = attempt(() => toAmount(value));
  if (!isFailure(amount)) return { amount, cell };
  const subject = cell ? address(cell) : `${place.title} on ${place.sheet}`;
  if (typeof value === "string")
    reject(`${subject} holds the text ${quoted(value)}, where the model needs a number.`, cell);
  throw new InputError([faultOf(amount, subject)]);
}

/** Names the first cell that went wrong. `subject` stands in when that was no cell's formula. */
export function faultOf(failure: Failure, subject: string): Fault {
  const where = failure.cell ? address(failure.cell) : subject;
  if (failure instanceof ExcelError) {
    return {
      message: `${where} gives ${failure.error}, and the model needs its value. Put that right first.`,
      area: failure.cell,
    };
  }
  return {
    message: `${where} ${failure.reason}.${/changing cells|ratio/.test(failure.reason) ? ` ${ADVICE}` : ""}`,
    area: failure.cell,
  };
}

async function valueOf(text: string, { evaluator, sheet, title }: Place) {
  if (text === "") reject(`${title} on ${sheet} is missing. Edit the model, and fill it in.`);
  const value = await evaluator.evaluate(text, sheet);
  if (value instanceof Refusal || (value instanceof ExcelError && value.cell)) {
    throw new InputError([faultOf(value, `${title} on ${sheet}, ${text},`)]);
  }
  if (!(value instanceof ExcelError)) return value;
  const cause = { "#REF!": "points at deleted cells", "#NAME?": "uses a name that does not exist" }[value.error];
  return reject(`${title} on ${sheet}, ${text}, ${cause ?? `gives ${value.error}`}. Edit the model, and set it again.`);
}
