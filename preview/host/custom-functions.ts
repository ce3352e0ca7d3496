import { FunctionType, type IFunctionInfo } from "@univerjs/preset-sheets-core";
import type { CellValue, Grid } from "../../src/sheet/workbook";
import { AsyncFunction, type Argument } from "../grid/async-function";
import type { Spreadsheet } from "../grid/spreadsheet";
import type { Client } from "./client";

interface Parameter {
  readonly name: string;
  readonly description?: string;
  readonly dimensionality?: "scalar" | "matrix";
  readonly optional?: boolean;
}

interface Declaration {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly parameters: readonly Parameter[];
  readonly result: { readonly dimensionality?: "scalar" | "matrix" };
  readonly options?: { cancelable?: boolean; requiresAddress?: boolean; requiresParameterAddresses?: boolean };
}

/** functions.json */
export interface Metadata {
  readonly allowErrorForDataTypeAny?: boolean;
  readonly functions: readonly Declaration[];
}

/** The add-in's page, once its scripts have run. */
export interface Runtime {
  readonly client: Client;
  readonly window: Window & { CustomFunctions?: { Error: new (code: string) => object } };
}

const WITH_MESSAGE = ["#VALUE!", "#N/A"];

/** Makes the functions of functions.json work in the grid's cells, by Excel's rules for arguments and results. */
export class CellFunctions {
  /** The message of each cell's latest error, by address. Excel shows it beside the cell. */
  readonly messages = new Map<string, string>();
  /** The addresses of the cells whose calls were cancelled, in order. */
  readonly cancelled: string[] = [];
  private readonly registered: AsyncFunction[];

  constructor(
    book: Spreadsheet,
    namespace: string,
    private readonly metadata: Metadata,
    private readonly runtime: () => Promise<Runtime>,
  ) {
    this.registered = metadata.functions.map(
      (declared) =>
        new AsyncFunction(book, helpFor(namespace, declared), (...call) => this.evaluate(declared, ...call)),
    );
  }

  get busy(): boolean {
    return this.registered.some(({ busy }) => busy);
  }

  restart(): void {
    for (const registered of this.registered) registered.restart();
  }

  private async evaluate(declared: Declaration, args: Argument[], cell: string, cancelled: AbortSignal): Promise<Grid> {
    const { client, window } = await this.runtime();
    if (cancelled.aborted) return [[null]];
    this.messages.delete(cell);
    const error = args.flatMap((arg) => arg?.cells.flat() ?? []).find(isError);
    if (error && !this.metadata.allowErrorForDataTypeAny) return [[error]];

    const invocation = invocationFor(declared, args, cell);
    cancelled.addEventListener("abort", () => {
      this.cancelled.push(cell);
      if (declared.options?.cancelable) invocation.onCanceled?.();
    });
    try {
      const run = client.functions.get(declared.id.toUpperCase());
      if (!run) throw new Error(`No function has been associated with the id ${declared.id}.`);
      const values = declared.parameters.map((parameter, k) => passed(parameter, args[k] ?? null, window));
      return returned(declared, await run(...values, invocation));
    } catch (thrown) {
      return cancelled.aborted ? [[null]] : [[this.failure(thrown, cell)]];
    }
  }

  private failure(thrown: unknown, cell: string): CellValue {
    if (!isFunctionError(thrown)) {
      console.error(thrown);
      return { error: "#VALUE!" };
    }
    if (WITH_MESSAGE.includes(thrown.code)) this.messages.set(cell, thrown.message);
    return { error: thrown.code };
  }
}

function helpFor(namespace: string, { name, description = "", parameters }: Declaration): IFunctionInfo {
  return {
    functionName: `${namespace}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map(({ name, description = "", optional }) => ({
      name,
      detail: description,
      example: "",
      require: optional ? 0 : 1,
      repeat: 0,
    })),
  };
}

function invocationFor({ options = {}, parameters }: Declaration, args: Argument[], cell: string) {
  const invocation: CustomFunctions.CancelableInvocation = {};
  if (options.requiresAddress) invocation.address = cell;
  if (options.requiresParameterAddresses)
    invocation.parameterAddresses = parameters.map((_, k) => args[k]?.address ?? "");
  return invocation;
}

function isError(value: CellValue): value is { error: string } {
  return typeof value === "object" && value !== null;
}

function isFunctionError(value: unknown): value is { code: string; message: string } {
  return typeof value === "object" && value !== null && "code" in value && String(value.code).startsWith("#");
}

/** An argument that is left out is null. A blank cell is 0, the least helpful of what Excel's platforms pass. */
function passed({ dimensionality }: Parameter, argument: Argument, { CustomFunctions }: Runtime["window"]): unknown {
  const grid = argument?.cells.map((row) =>
    row.map((cell) => (isError(cell) && CustomFunctions ? new CustomFunctions.Error(cell.error) : (cell ?? 0))),
  );
  return (dimensionality === "matrix" ? grid : grid?.[0][0]) ?? null;
}

function returned({ name, result }: Declaration, value: unknown): Grid {
  if (isFunctionError(value)) throw value;
  const grid: unknown = result.dimensionality === "matrix" ? value : [[value]];
  if (!isRectangle(grid)) throw new Error(`${name} must return a full rectangle.`);
  return grid.map((row) => row.map(returnedCell));
}

function isRectangle(grid: unknown): grid is Grid<unknown> {
  return (
    Array.isArray(grid) &&
    grid[0]?.length > 0 &&
    grid.every((row) => Array.isArray(row) && row.length === grid[0].length)
  );
}

function returnedCell(value: unknown): CellValue {
  if (typeof value === "number") return Number.isFinite(value) ? value : { error: "#NUM!" };
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return 0;
  return { error: isFunctionError(value) ? value.code : "#VALUE!" };
}
