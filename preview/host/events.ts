import {
  InsertColMutation,
  InsertRowMutation,
  MoveRangeMutation,
  RemoveColMutation,
  RemoveRowMutation,
  RemoveSheetMutation,
  SetRangeValuesMutation,
  SetWorksheetActiveOperation,
  type IInsertRowMutationParams,
  type IMoveRangeMutationParams,
  type ISetRangeValuesMutationParams,
} from "@univerjs/preset-sheets-core";
import { ObjectMatrix } from "@univerjs/presets";
import { localAddress } from "../../src/sheet/area";
import { toArea, type Engine } from "../grid/engine";

/** The numbers by which the client knows the events of the worksheet collection. */
const EVENTS = { DataChanged: 10, Activated: 11, Deleted: 15, Calculated: 16 };
const EVENT_CATEGORY = 65536;

type EventName = keyof typeof EVENTS;

interface SheetEvent {
  readonly name: EventName;
  readonly worksheetId: string;
  readonly address?: string;
  readonly changeType?: string;
}

/** The events that one client has asked for. */
export class Subscriptions {
  private readonly wanted = new Set<string>();

  constructor(private readonly deliver: (message: object) => void) {}

  methods(): Record<string, () => void> {
    return Object.fromEntries(
      Object.keys(EVENTS).flatMap((name) => [
        [`_Register${name}Event`, () => void this.wanted.add(name)],
        [`_Unregister${name}Event`, () => void this.wanted.delete(name)],
      ]),
    );
  }

  raise({ name, ...details }: SheetEvent): void {
    if (!this.wanted.has(name)) return;
    const message = JSON.stringify({ source: "Local", ...details });
    const entry = { messageCategory: EVENT_CATEGORY, messageType: EVENTS[name], targetId: "Workbook", message };
    // Excel reports a change only after the request that made it.
    setTimeout(() => this.deliver({ entries: [entry] }));
  }
}

/** Turns what happens in the grid into Excel's events. */
export function watchGrid(engine: Engine, raise: (event: SheetEvent) => void): void {
  const edited = (name: EventName, worksheetId: string, cells: ISetRangeValuesMutationParams["cellValue"]) => {
    const matrix = new ObjectMatrix(cells);
    let hasContent = false;
    matrix.forValue((_row, _column, cell) => void (hasContent ||= !cell || "v" in cell || "f" in cell || "p" in cell));
    if (!hasContent) return;
    raise({
      name,
      worksheetId,
      changeType: "RangeEdited",
      address: localAddress(toArea("", matrix.getStartEndScope())),
    });
  };
  engine.on<ISetRangeValuesMutationParams>(SetRangeValuesMutation, ({ subUnitId, cellValue }, fromFormula) =>
    edited(fromFormula ? "Calculated" : "DataChanged", subUnitId, cellValue),
  );
  engine.on<IMoveRangeMutationParams>(MoveRangeMutation, ({ from, to }) => {
    for (const { subUnitId, value } of [from, to]) edited("DataChanged", subUnitId, value);
  });
  const shifts = {
    RowInserted: InsertRowMutation,
    RowDeleted: RemoveRowMutation,
    ColumnInserted: InsertColMutation,
    ColumnDeleted: RemoveColMutation,
  };
  for (const [changeType, mutation] of Object.entries(shifts)) {
    engine.on<IInsertRowMutationParams>(mutation, ({ subUnitId, range }) =>
      raise({ name: "DataChanged", worksheetId: subUnitId, changeType, address: localAddress(toArea("", range)) }),
    );
  }
  for (const [name, command] of [
    ["Activated", SetWorksheetActiveOperation],
    ["Deleted", RemoveSheetMutation],
  ] as const) {
    engine.on<{ subUnitId: string }>(command, ({ subUnitId }) => raise({ name, worksheetId: subUnitId }));
  }
}
