import type { Progress } from "../../fractional/problem";
import type { Answer } from "../../fractional/task";
import { faultsOf, InputError, type Fault } from "../../sheet/fault";
import type { SheetModel } from "../../sheet/model";
import type { ModelSource } from "../../sheet/sources";
import { giveTurn } from "../../sheet/turns";
import type { Workbook } from "../../sheet/workbook";
import type { Written } from "../../sheet/write/changes";
import { checkWrite } from "../../sheet/write/check";
import { restore } from "../../sheet/write/restore";
import type { Section } from "../../sheet/write/section";
import { checkUnchanged } from "../../sheet/write/unchanged";
import { writeAnswer, writeExplanation } from "../../sheet/write/write-answer";
import type { Solver } from "../../worker/solver";
import type { Models, Reading } from "./models";
import { Store } from "./store";
import { endsWithin, timed, unlessAborted } from "./timing";

// The undo step stays open this long for the explanation. Any longer, and it might take in the user's next edit.
const UNDO_STEP_MS = 5000;

const RETRY_MS = 300;

const CANCELLED: Flow = { phase: "idle", after: "cancel" };
const CUT_SHORT = { message: "The explanation was cancelled. Solve again to see it all." };

export interface Solved {
  readonly phase: "solved";
  readonly source: ModelSource;
  readonly model: SheetModel;
  /** With its explanation, once that has arrived. */
  readonly answer: Answer;
  readonly written: Written;
  readonly explaining: boolean;
  /** Why the explanation is missing, or why the previous values could not be restored. */
  readonly warning?: Fault;
}

/** Idle, reading, perhaps asking, solving, perhaps waiting for Excel, writing, solved. A step that goes wrong ends in "failed". */
export type Flow =
  | { readonly phase: "idle"; readonly after?: "cancel" | "time-limit" | "restore" | "faults" }
  | { readonly phase: "reading" | "waiting" | "writing" | "restoring" }
  | { readonly phase: "asking"; readonly question: Fault; readonly reply: (agreed: boolean) => void }
  | { readonly phase: "solving"; readonly model: SheetModel; readonly progress?: Progress }
  | { readonly phase: "failed"; readonly faults: readonly Fault[] }
  | Solved;

interface UndoableWorkbook extends Workbook {
  asOneUndoStep<T>(work: () => Promise<T>): Promise<T>;
}

export function isBusy({ phase }: Flow): boolean {
  return phase !== "idle" && phase !== "failed" && phase !== "solved";
}

/** A write, once begun, is always finished. */
export function isCancellable(flow: Flow): boolean {
  return flow.phase === "solved"
    ? flow.explaining
    : isBusy(flow) && flow.phase !== "writing" && flow.phase !== "restoring";
}

/** Everything between a click on Solve and the written, explained answer. */
export class SolveFlow extends Store<Flow> {
  private job = new AbortController();
  private finished: Promise<void> = Promise.resolve();

  constructor(
    private readonly book: UndoableWorkbook,
    private readonly models: Models,
    private readonly solver: Pick<Solver, "solve" | "explain">,
  ) {
    super({ phase: "idle" });
  }

  /** Resolves when the explanation, too, is done. Does nothing while a solve is under way. */
  solve(): Promise<void> {
    return this.begin("reading", (signal) => this.run(signal));
  }

  /** Stops the solve, keeping any plan found so far, or stops the explanation. */
  cancel(): void {
    if (isCancellable(this.state())) this.job.abort();
  }

  async restore(): Promise<void> {
    const solved = this.state();
    if (solved.phase !== "solved") return;
    await this.begin("restoring", async () => {
      try {
        await this.book.asOneUndoStep(() => restore(this.book, solved.written));
        this.set({ phase: "idle", after: "restore" });
      } catch (error) {
        this.set({ ...solved, explaining: false, warning: because("The values were not restored.", error) });
      }
    });
  }

  /** Clears a message that no longer applies. A result stays. */
  dismiss(): void {
    const { phase } = this.state();
    if (phase === "idle" || phase === "failed") this.set({ phase: "idle" });
  }

  /** Starts a job, once the last one's explanation has been stopped. */
  private begin(phase: "reading" | "restoring", work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    if (isBusy(this.state())) return this.finished;
    this.set({ phase });
    const signal = this.nextJob();
    this.finished = this.finished
      .then(() => work(signal))
      .catch((error) => this.set({ phase: "failed", faults: faultsOf(error) }));
    return this.finished;
  }

  private nextJob(): AbortSignal {
    this.job.abort();
    this.job = new AbortController();
    return this.job.signal;
  }

  private async run(signal: AbortSignal): Promise<void> {
    const reading = await unlessAborted(
      signal,
      timed("lfp-read", () => this.read()),
    );
    if (!reading) return this.set(CANCELLED);
    const { source, model, method, timeLimit, question } = reading;
    // The faults are on show with the model, and go when they are put right.
    if (!model) return this.set({ phase: "idle", after: "faults" });
    if (question && !(await unlessAborted(signal, this.ask(question)))) return this.set(CANCELLED);

    this.set({ phase: "solving", model });
    const onProgress = (progress: Progress) => this.set({ phase: "solving", model, progress });
    const options = { method, timeLimit, signal, onProgress };
    const answer = await timed("lfp-solve", () => this.solver.solve(model.task, options));
    if (foundNothing(answer)) return this.set(signal.aborted ? CANCELLED : { phase: "idle", after: "time-limit" });

    // A cancelled solve's plan is still to be delivered.
    const delivery = this.nextJob();
    await this.waitForExcel(delivery);
    if (delivery.aborted) return this.set(CANCELLED);
    this.set({ phase: "writing" });
    await this.deliver({ source, model, answer }, question !== null, delivery);
  }

  /** An answer that took minutes is not thrown away because the user is typing in a cell as it arrives. */
  private async waitForExcel(signal: AbortSignal): Promise<void> {
    while (!signal.aborted && !(await this.book.outline().catch(() => null))) {
      this.set({ phase: "waiting" });
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  private async read(): Promise<Reading & { question: Fault | null }> {
    const { chosen } = await this.models.refresh();
    if (!chosen) throw new InputError("This workbook has no model any more. Its names or its sheet were deleted.");
    return { ...chosen, question: chosen.model ? await checkWrite(this.book, chosen.model) : null };
  }

  private ask(question: Fault): Promise<boolean> {
    return new Promise((reply) => this.set({ phase: "asking", question, reply }));
  }

  /** Writes and shows the answer. Its explanation joins the same undo step if it comes in time. */
  private async deliver(found: Pick<Solved, "source" | "model" | "answer">, replace: boolean, signal: AbortSignal) {
    const { source, model, answer } = found;
    const late = await this.book.asOneUndoStep(async () => {
      const written = await timed("lfp-write", async () => {
        // From this check to the write nothing gives the thread a turn, which would give the cells time to change.
        await checkUnchanged(this.book, source, model);
        return writeAnswer(this.book, model, answer, { replaceFormulas: replace });
      });
      const explaining = "log" in answer && answer.status !== "stopped" && answer.status !== "failed";
      this.set({ phase: "solved", ...found, written, explaining });
      if (!explaining) return undefined;
      const sections = this.explain(model, answer, signal);
      const addToReport = async () => this.addToReport(written, await sections);
      return (await endsWithin(UNDO_STEP_MS, sections)) ? addToReport() : addToReport;
    });
    await late?.();
  }

  /** Shows the explanation, and resolves to its part of the report. */
  private async explain(model: SheetModel, answer: Answer, signal: AbortSignal): Promise<Section[]> {
    try {
      const [explanation, { explanationSections }] = await Promise.all([
        this.solver.explain(model.task, answer, signal),
        import("../../sheet/explain/sections"),
      ]);
      const explained = { ...answer, ...explanation };
      this.amend({ answer: explained });
      // The pane draws the explanation before the report's part is worked out.
      await giveTurn();
      if (!signal.aborted) return explanationSections(model, explained);
      this.amend({ warning: CUT_SHORT });
    } catch (error) {
      this.amend({ warning: because("The answer stands, but its explanation could not be worked out.", error) });
    }
    return [];
  }

  private async addToReport(written: Written, sections: readonly Section[]): Promise<void> {
    await writeExplanation(this.book, written, sections).catch((error) => {
      this.amend({
        warning: because("The answer stands, but its explanation could not be added to the report.", error),
      });
    });
    this.amend({ explaining: false });
  }

  /** Adds to the result on show, unless the next job has begun. */
  private amend(change: Partial<Solved>): void {
    const flow = this.state();
    if (flow.phase === "solved") this.set({ ...flow, ...change });
  }
}

/** Stopped before there was a plan or a score to keep. */
function foundNothing(answer: Answer): boolean {
  return answer.status === "stopped" && ("scores" in answer ? answer.scores.length === 0 : !answer.x);
}

function because(sentence: string, error: unknown): Fault {
  const [{ message, area }] = faultsOf(error);
  return { message: `${sentence} ${message}`, area };
}
