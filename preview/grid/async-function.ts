import {
  ArrayValueObject,
  BaseFunction,
  BaseReferenceObject,
  BooleanValueObject,
  ERROR_TYPE_SET,
  ErrorType,
  ErrorValueObject,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import { address, cellAt } from "../../src/sheet/area";
import type { CellValue, Grid } from "../../src/sheet/workbook";
import { UNIT, toArea } from "./engine";
import type { Spreadsheet } from "./spreadsheet";

/** What a formula passes for one parameter. It has an address if it is a range, and is null if left out. */
export type Argument = { readonly cells: Grid; readonly address: string } | null;

/** Works out one call. `cell` is the formula's address. */
type Evaluate = (args: Argument[], cell: string, cancelled: AbortSignal) => Promise<Grid>;

interface Call {
  readonly cancel: AbortController;
  result?: Grid;
  /** Whether the cell's latest calculation asked for it. */
  wanted: boolean;
}

interface Caller {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
  /** By arguments, since a formula can call a function more than once. */
  readonly calls: Map<string, Call>;
}

/**
 * A function that answers later, as in Excel: the cell shows #BUSY! meanwhile, the rest of the sheet goes on
 * calculating, and a call is cancelled when its inputs change. Univer's own kind would hold up the whole sheet.
 */
export class AsyncFunction extends BaseFunction {
  override needsReferenceObject = true;
  private readonly callers = new Map<string, Caller>();
  private readonly calculated = new Set<Caller>();

  constructor(
    private readonly book: Spreadsheet,
    info: IFunctionInfo,
    private readonly evaluate: Evaluate,
  ) {
    super(info.functionName);
    this.minParams = info.functionParameter.filter(({ require }) => require).length;
    this.maxParams = info.functionParameter.length;
    book.engine.injector.get(IFunctionService).registerExecutors(this);
    book.engine.injector.get(IDescriptionService).registerDescriptions([info]);
    book.engine.onCalculated(() => this.cancelUnwanted());
  }

  get busy(): boolean {
    return [...this.callers.values()].some(({ calls }) => [...calls.values()].some(({ result }) => !result));
  }

  override calculate(...variants: (BaseValueObject | BaseReferenceObject)[]): BaseValueObject {
    const caller = this.currentCaller();
    const args = variants.map((variant) => this.argument(variant));
    const key = JSON.stringify(args);
    const call = caller.calls.get(key) ?? this.start(caller, args);
    caller.calls.set(key, call);
    call.wanted = true;
    return call.result ? gridObject(call.result) : StringValueObject.create("#BUSY!");
  }

  /** Starts every call again, for when the code behind them has been reloaded. */
  restart(): void {
    for (const caller of this.callers.values()) {
      for (const call of caller.calls.values()) call.cancel.abort();
      caller.calls.clear();
      this.book.engine.recalculate(caller.sheetId, caller.row, caller.column);
    }
  }

  private currentCaller(): Caller {
    const place = { sheetId: this.subUnitId ?? "", row: this.row, column: this.column };
    const key = JSON.stringify(place);
    const caller = this.callers.get(key) ?? { ...place, calls: new Map() };
    this.callers.set(key, caller);
    if (!this.calculated.has(caller)) for (const call of caller.calls.values()) call.wanted = false;
    this.calculated.add(caller);
    return caller;
  }

  private start({ sheetId, row, column }: Caller, args: Argument[]): Call {
    const call: Call = { cancel: new AbortController(), wanted: true };
    const cell = address(cellAt(this.book.sheet(sheetId).name, row, column));
    void this.evaluate(args, cell, call.cancel.signal).then((result) => {
      if (call.cancel.signal.aborted) return;
      call.result = result;
      this.book.engine.recalculate(sheetId, row, column);
    });
    return call;
  }

  private cancelUnwanted(): void {
    for (const [place, caller] of this.callers) {
      const stillThere = this.isCalledAt(caller);
      for (const [key, call] of caller.calls) {
        if (call.wanted && stillThere) continue;
        if (!call.result) call.cancel.abort();
        caller.calls.delete(key);
      }
      if (!stillThere) this.callers.delete(place);
    }
    this.calculated.clear();
  }

  private isCalledAt({ sheetId, row, column }: Caller): boolean {
    const sheet = this.book.find(sheetId);
    const formula = sheet?.formulas(cellAt(sheet.name, row, column))[0][0];
    return formula?.toUpperCase().includes(String(this.name)) ?? false;
  }

  private argument(variant: BaseValueObject | BaseReferenceObject): Argument {
    if (!(variant instanceof BaseReferenceObject))
      return variant.isNull() ? null : { cells: gridOf(variant), address: "" };
    const sheet = this.book.find(variant.getSheetId());
    const at = sheet ? address(toArea(sheet.name, variant.getRangePosition())) : "";
    return { cells: gridOf(variant.toArrayValueObject(false)), address: at };
  }
}

function gridOf(object: BaseValueObject): Grid {
  const rows = object instanceof ArrayValueObject ? object.getArrayValue() : [[object]];
  return Array.from(rows, (row) =>
    Array.from(row, (cell) => {
      if (!cell || cell.isNull()) return null;
      return cell.isError() ? { error: String(cell.getValue()) } : cell.getValue();
    }),
  );
}

function gridObject(grid: Grid): BaseValueObject {
  const calculateValueList = grid.map((row) => row.map(valueObject));
  const [rowCount, columnCount] = [grid.length, grid[0].length];
  if (rowCount * columnCount === 1) return calculateValueList[0][0];
  return ArrayValueObject.create({
    calculateValueList,
    rowCount,
    columnCount,
    unitId: UNIT,
    sheetId: "",
    row: -1,
    column: -1,
  });
}

function valueObject(value: CellValue): BaseValueObject {
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  if (typeof value === "number" || value === null) return NumberValueObject.create(value ?? 0);
  return ErrorValueObject.create([...ERROR_TYPE_SET].find((type) => type === value.error) ?? ErrorType.VALUE);
}
