import {
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
  UniverSheetsCorePreset,
  type ISetFormulaCalculationNotificationMutation,
} from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import {
  CommandType,
  ICommandService,
  LifecycleStages,
  LocaleType,
  createUniver,
  type IExecutionOptions,
  type IRange,
} from "@univerjs/presets";
import type { Area } from "../../src/sheet/area";

export const UNIT = "workbook";
// Univer starts calculating this long after the last change.
const CALCULATION_DELAY_MS = 10;
const POLL_MS = 5;

export function toRange({ row, column, rows, columns }: Omit<Area, "sheet">): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function toArea(sheet: string, { startRow, startColumn, endRow, endColumn }: IRange): Area {
  return {
    sheet,
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}

/** A running Univer with one workbook. */
export class Engine {
  readonly api;
  readonly book;
  readonly injector;
  readonly commands;
  /** Resolves once the grid is on the screen. */
  readonly ready: Promise<void>;
  private calculating = false;
  private recentChanges = 0;

  constructor(container: HTMLElement) {
    const { univer, univerAPI } = createUniver({
      locale: LocaleType.EN_US,
      locales: { [LocaleType.EN_US]: english },
      presets: [UniverSheetsCorePreset({ container, ribbonType: "simple", disableAutoFocus: true })],
    });
    this.api = univerAPI;
    this.ready = new Promise((resolve) =>
      univerAPI.addEvent(univerAPI.Event.LifeCycleChanged, ({ stage }) => {
        if (stage >= LifecycleStages.Rendered) resolve();
      }),
    );
    this.book = univerAPI.createWorkbook({ id: UNIT });
    this.injector = univer.__getInjector();
    this.commands = this.injector.get(ICommandService);
    this.commands.onCommandExecuted(({ type }) => type === CommandType.MUTATION && this.noteChange());
    this.on(SetFormulaCalculationStartMutation, () => (this.calculating = true));
    this.onCalculated(() => (this.calculating = false));
  }

  execute({ id }: { id: string }, params: object, options?: IExecutionOptions): void {
    if (!this.commands.syncExecuteCommand(id, { unitId: UNIT, ...params }, options))
      throw new Error(`Univer refused ${id}.`);
  }

  /** Listens to a command, whose parameters Univer leaves untyped. */
  on<Params>({ id }: { id: string }, listener: (params: Params, fromFormula: boolean) => void): void {
    this.commands.onCommandExecuted((command, options) => {
      if (command.id === id) listener(command.params as Params, Boolean(options?.fromFormula));
    });
  }

  onCalculated(listener: () => void): void {
    this.on<ISetFormulaCalculationNotificationMutation>(SetFormulaCalculationNotificationMutation, (params) => {
      if (params.functionsExecutedState !== undefined) listener();
    });
  }

  /** Calculates one cell's formula again, and whatever depends on it. */
  recalculate(sheetId: string, row: number, column: number): void {
    const range = toRange({ row, column, rows: 1, columns: 1 });
    const dirtyRanges = [{ unitId: UNIT, sheetId, range }];
    this.execute(SetTriggerFormulaCalculationStartMutation, { dirtyRanges });
  }

  /** Resolves when every formula has caught up with its inputs, as in Excel it has before any read. */
  async settled(alsoBusy = () => false): Promise<void> {
    while (this.recentChanges > 0 || this.calculating || alsoBusy()) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }

  private noteChange(): void {
    this.recentChanges++;
    // The timer is set after Univer's own, so that a calculation has begun by the time it fires.
    queueMicrotask(() => setTimeout(() => this.recentChanges--, CALCULATION_DELAY_MS));
  }
}
