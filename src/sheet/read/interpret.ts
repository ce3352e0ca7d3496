import { InputError } from "../fault";
import type { SheetModel } from "../model";
import { ALL_ROLES, OUTPUT_ROLES, type Layout } from "../names/roles";
import { checkEachAlone } from "./alone";
import { readEfficiency } from "./efficiency";
import { placeOutputs } from "./outputs";
import type { Arrangement } from "./parts";
import type { Reading } from "./reading";
import { readTable } from "./table";
import { readTransport } from "./transport";

const READERS = { table: readTable, transport: readTransport, efficiency: readEfficiency };

/** The model that a reading's inputs make, or null. Either way its faults are in the reading. */
export async function tryInterpret(reading: Reading, layout: Layout, sheet: string, complete = true) {
  const parts = complete ? await READERS[layout](reading) : null;
  if (!parts) await checkEachAlone(reading, layout);
  const outputs = placeOutputs(reading, parts?.solution);
  if (!parts) return null;
  const { task, labels, constraintCells, variableCells, arrangement } = parts;
  const inputs = ALL_ROLES.flatMap((role) => (OUTPUT_ROLES.includes(role) ? [] : (reading.blocks[role]?.area ?? [])));
  const model: SheetModel = {
    sheet,
    task,
    labels,
    inputs,
    outputs,
    notes: reading.notes,
    constraintCells,
    variableCells,
  };
  return { model, arrangement };
}

/** The one step from cells to a model, for names, detected tables and the arguments of cell functions alike. */
export async function interpret(
  reading: Reading,
  layout: Layout,
  sheet: string,
  complete = true,
): Promise<{ model: SheetModel; arrangement: Arrangement }> {
  const read = await tryInterpret(reading, layout, sheet, complete);
  if (read && reading.faults.length === 0) return read;
  throw new InputError(reading.faults.map(({ message, area }) => ({ message, area })));
}
