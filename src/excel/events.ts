import { wholeSheet, type Area } from "../sheet/area";
import { parseArea } from "../sheet/reference";

// One paste or recalculation raises many events. Those this close together are looked up in one sync.
const GATHER_MS = 50;

/** Cells of a sheet that is known by its id alone. Without an address, any of them may have changed. */
interface Change {
  readonly worksheetId: string;
  readonly address?: string;
}

type Registration = Pick<OfficeExtension.EventHandlerResult<unknown>, "context" | "remove">;

/** Reports cells that were edited, recalculated or moved, by the user or the add-in. Returns the way to stop. */
export function onCellsChanged(listener: (area: Area) => void): () => void {
  let gathered: Change[] = [];
  let listening = true;
  // A deleted sheet's name can no longer be asked for, so names are remembered.
  const names = new Map<string, string>();

  const learnNames = async (context: Excel.RequestContext) => {
    const sheets = context.workbook.worksheets.load("items/id,items/name");
    await context.sync();
    for (const { id, name } of sheets.items) names.set(id, name);
  };
  const report = async () => {
    await inBackground(learnNames);
    const changes = gathered;
    gathered = [];
    for (const { worksheetId, address } of listening ? changes : []) {
      const sheet = names.get(worksheetId);
      if (sheet !== undefined) for (const area of areasAt(address, sheet)) listener(area);
    }
  };
  const gather = async (change: Change) => {
    if (gathered.push(change) === 1) setTimeout(() => void report(), GATHER_MS);
  };

  void inBackground(learnNames);
  const stop = subscribe(({ onChanged, onCalculated, onDeleted }) => [
    // Inserting or deleting cells moves others, far from the address that is reported.
    onChanged.add((event) => gather(event.changeType === "RangeEdited" ? event : { worksheetId: event.worksheetId })),
    onCalculated.add(gather),
    onDeleted.add(gather),
  ]);
  return () => {
    listening = false;
    stop();
  };
}

/** Reports that another sheet has come to the front. Returns the way to stop. */
export function onActiveSheetChanged(listener: () => void): () => void {
  let listening = true;
  const stop = subscribe(({ onActivated }) => [onActivated.add(async () => listening && listener())]);
  // Excel takes a round trip to remove a handler, and raises events until then.
  return () => {
    listening = false;
    stop();
  };
}

function areasAt(address: string | undefined, sheet: string): Area[] {
  const areas = (address ?? "").split(",").map((part) => parseArea(part, sheet));
  if (areas.every((area) => area !== null)) return areas;
  return [wholeSheet(sheet)];
}

function subscribe(add: (sheets: Excel.WorksheetCollection) => Registration[]): () => void {
  let registrations: Registration[] = [];
  const added = inBackground(async (context) => {
    registrations = add(context.workbook.worksheets);
  });
  const remove = async () => {
    await added;
    if (registrations.length === 0) return;
    // A handler can be removed only through the context that added it.
    const options = { previousObjects: registrations[0].context };
    await inBackground(async () => registrations.splice(0).forEach((handler) => handler.remove()), options);
  };
  return () => void remove();
}

/** Waits for the user to finish editing a cell. Nobody asked for this work, so a failure is only logged. */
function inBackground(batch: (context: Excel.RequestContext) => Promise<void>, options?: Excel.RunOptions) {
  return Excel.run({ ...options, delayForCellEdit: true }, batch).catch(console.warn);
}
