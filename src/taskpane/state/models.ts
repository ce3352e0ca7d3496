import { cellCount, intersection, sameName, within, type Area } from "../../sheet/area";
import { faultsOf, type Fault } from "../../sheet/fault";
import type { SheetModel } from "../../sheet/model";
import { readSolveSettings, type SolveSettings } from "../../sheet/names/settings";
import { findSheet } from "../../sheet/outline";
import { findModels, readModel, type ModelSource } from "../../sheet/sources";
import type { Outline, SheetOutline, Workbook } from "../../sheet/workbook";
import { serialOf } from "../../sheet/write/results-sheet";
import { touchesInputs } from "../../sheet/write/unchanged";
import { Store } from "./store";

// Edits come in bursts. A large model waits longer, so that reading takes at most a third of the pane's time.
const SETTLE_MS = 150;
// Excel answers nobody while a cell is being edited.
const RETRY_MS = 1000;
const QUICK_MS = 500;

export type SourceId = Pick<ModelSource, "kind" | "sheet">;

/** The chosen model as last read: either it, or what is wrong with it. */
export interface Reading extends SolveSettings {
  readonly source: ModelSource;
  readonly model?: SheetModel;
  readonly faults: readonly Fault[];
}

export interface Survey {
  readonly activeSheet: string;
  /** Whether the active sheet is our own results sheet. */
  readonly onResults: boolean;
  readonly sources: readonly ModelSource[];
  readonly chosen?: Reading;
}

export function sameSource(a: SourceId, b: SourceId | undefined): boolean {
  return a.kind === b?.kind && sameName(a.sheet, b.sheet);
}

/** The workbook's models, and the chosen one, kept in step with the cells. Null until the first look. */
export class Models extends Store<Survey | null> {
  private wanted?: SourceId;
  private followActiveSheet = false;
  private sheets: readonly SheetOutline[] = [];
  private mustRead = true;
  private queue: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private readingMs = 0;

  constructor(private readonly book: Workbook) {
    super(null);
  }

  /** Reads afresh, after any change still under way. Rejects only if Excel does not answer. */
  refresh(): Promise<Survey> {
    clearTimeout(this.timer);
    return this.change(async () => undefined);
  }

  /** Edits the workbook, then reads it. The edit may resolve to the model to choose. */
  change(edit: () => Promise<SourceId | void>): Promise<Survey> {
    return this.inTurn(async () => {
      const source = await edit();
      if (source) [this.wanted, this.followActiveSheet] = [source, false];
      this.mustRead = true;
      return this.look();
    });
  }

  cellsChanged(area: Area): void {
    const chosen = this.state()?.chosen;
    if (chosen && (!chosen.model || mayAffect(chosen.model, area, this.sheets))) this.readSoon();
  }

  /** A model that is slow to read waits for Solve, which reads it anyway. */
  namesMayHaveChanged(): void {
    if (this.readingMs < QUICK_MS) this.readSoon();
  }

  /** Also the way to take the first look. */
  activeSheetChanged(): void {
    this.followActiveSheet = true;
    this.lookLater(0);
  }

  private readSoon(): void {
    this.mustRead = true;
    this.lookLater(Math.max(SETTLE_MS, 2 * this.readingMs));
  }

  /** Looks in the background, and keeps trying until Excel answers. */
  private lookLater(ms: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.inTurn(() => this.look()).catch(() => this.lookLater(RETRY_MS)), ms);
  }

  private inTurn(work: () => Promise<Survey>): Promise<Survey> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async look(): Promise<Survey> {
    const [outline, sources] = await Promise.all([this.book.outline(), findModels(this.book)]);
    const { activeSheet } = outline;
    this.sheets = outline.sheets;
    const source = this.choose(sources, activeSheet);
    const chosen = source && withSettings(outline, source, await this.read(source));
    const survey = { activeSheet, onResults: serialOf(outline, activeSheet) !== undefined, sources, chosen };
    this.set(survey);
    return survey;
  }

  /** The choice follows the user to another sheet that has a model, and otherwise stays. */
  private choose(sources: readonly ModelSource[], activeSheet: string): ModelSource | undefined {
    const kept = sources.find((source) => sameSource(source, this.wanted));
    const moved = this.followActiveSheet && !(kept && sameName(kept.sheet, activeSheet));
    const local = moved ? sources.find((source) => sameName(source.sheet, activeSheet)) : undefined;
    const source = local ?? kept ?? sources.at(0);
    [this.wanted, this.followActiveSheet] = [source, false];
    return source;
  }

  private async read(source: ModelSource): Promise<Pick<Reading, "model" | "faults">> {
    const last = this.state()?.chosen;
    if (last?.model && !this.mustRead && sameSource(source, last.source)) return { model: last.model, faults: [] };
    this.mustRead = false;
    const started = performance.now();
    try {
      return { model: await readModel(this.book, source), faults: [] };
    } catch (error) {
      // If it is Excel that has stopped answering, this rejects too, and the model is not blamed.
      this.mustRead = true;
      await this.book.outline();
      return { faults: faultsOf(error) };
    } finally {
      this.readingMs = performance.now() - started;
    }
  }
}

function withSettings(outline: Outline, source: ModelSource, read: Pick<Reading, "model" | "faults">): Reading {
  return { source, ...readSolveSettings(outline, source.sheet, read.model), ...read };
}

/** An input can grow: a table into the cells beside it, and a whole column past what was the end of its sheet. */
function mayAffect(model: SheetModel, edited: Area, sheets: readonly SheetOutline[]): boolean {
  if (touchesInputs(model, within(edited, -1, -1, edited.rows + 2, edited.columns + 2))) return true;
  const used = findSheet({ sheets }, edited.sheet)?.used;
  const known = used && intersection(used, edited);
  const reachesNewCells = !known || cellCount(known) < cellCount(edited);
  return reachesNewCells && model.inputs.some(({ sheet }) => sameName(sheet, edited.sheet));
}
