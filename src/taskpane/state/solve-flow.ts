import type { Explanation } from "../../fractional/explain/explanation";
import type { Progress } from "../../fractional/problem";
import type { Answer } from "../../fractional/task";
import { InputError, type Fault } from "../../sheet/fault";
import type { SheetModel } from "../../sheet/model";
import type { ModelSource } from "../../sheet/sources";
import type { Workbook } from "../../sheet/workbook";
import { checkWrite } from "../../sheet/write/check";
import { checkUnchanged } from "../../sheet/write/unchanged";
import { restore, writeAnswer, writeExplanation, type Written } from "../../sheet/write/write-answer";
import type { Solver } from "../../worker/solver";
import { faultsOf } from "../faults-of";
import type { Models, Reading } from "./models";
import { Store } from "./store";

// The undo step stays open this long for the explanation. Any longer, and it might take in the user's next edit.
const UNDO_STEP_MS = 5000;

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

/** Idle, reading, perhaps asking, solving, writing, solved. A step that goes wrong ends in "failed". */
export type Flow =
  | { readonly phase: "idle"; readonly after?: "cancel" | "restore" | "faults" }
  | { readonly phase: "reading" | "writing" | "restoring" }
  | { readonly phase: "asking"; readonly question: Fault; readonly reply: (agreed: boolean) => void }
  | { readonly phase: "solving"; readonly model: SheetModel; readonly progress?: Progress }
  | { readonly phase: "failed"; readonly faults: readonly Fault[] }
  | Solved;

export interface UndoableWorkbook extends Workbook {
  asOneUndoStep<T>(work: () => Promise<T>): Promise<T>;
}

export function isBusy({ phase }: Flow): boolean {
  return phase !== "idle" && phase !== "failed" && phase !== "solved";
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
    const flow = this.state();
    this.job.abort();
    if (flow.phase === "asking") flow.reply(false);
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
    this.job.abort();
    const { signal } = (this.job = new AbortController());
    this.finished = this.finished
      .then(() => work(signal))
      .catch((error) => this.set({ phase: "failed", faults: faultsOf(error) }));
    return this.finished;
  }

  private async run(signal: AbortSignal): Promise<void> {
    const { source, model, method, question } = await timed("lfp-read", () => this.read());
    // The faults are on show with the model, and go when they are put right.
    if (!model) return this.set({ phase: "idle", after: "faults" });
    const replaceFormulas = question !== null && !signal.aborted && (await this.ask(question));
    if (signal.aborted || (question && !replaceFormulas)) return this.set({ phase: "idle", after: "cancel" });

    this.set({ phase: "solving", model });
    const onProgress = (progress: Progress) => this.set({ phase: "solving", model, progress });
    const answer = await timed("lfp-solve", () => this.solver.solve(model.task, { method, signal, onProgress }));
    if (foundNothing(answer)) return this.set({ phase: "idle", after: "cancel" });

    this.set({ phase: "writing" });
    await this.deliver({ source, model, answer }, replaceFormulas, signal);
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
    const { explained } = await this.book.asOneUndoStep(async () => {
      const written = await timed("lfp-write", async () => {
        await checkUnchanged(this.book, source, model);
        return writeAnswer(this.book, model, answer, { replaceFormulas: replace });
      });
      const explaining = "log" in answer && answer.status !== "stopped" && answer.status !== "failed";
      const solved: Solved = { phase: "solved", ...found, written, explaining };
      this.set(solved);
      const explained = explaining ? this.explain(solved, signal) : Promise.resolve();
      await atMost(UNDO_STEP_MS, explained);
      return { explained };
    });
    await explained;
  }

  private async explain({ model, answer, written }: Solved, signal: AbortSignal): Promise<void> {
    let explanation: Explanation | null = null;
    try {
      explanation = await this.solver.explain(model.task, answer, signal);
      const explained = { ...answer, ...explanation };
      this.amend({ answer: explained });
      if (signal.aborted) return this.amend({ warning: CUT_SHORT });
      const { explanationSections } = await import("../../sheet/explain/sections");
      await writeExplanation(this.book, written, explanationSections(model, explained));
    } catch (error) {
      const failure = explanation ? "could not be added to the results sheet" : "could not be worked out";
      this.amend({ warning: because(`The answer stands, but its explanation ${failure}.`, error) });
    } finally {
      this.amend({ explaining: false });
    }
  }

  /** Adds to the result on show, unless the next job has begun. */
  private amend(change: Partial<Solved>): void {
    const flow = this.state();
    if (flow.phase === "solved") this.set({ ...flow, ...change });
  }
}

/** Cancelled before there was a plan or a score to keep. */
function foundNothing(answer: Answer): boolean {
  return answer.status === "stopped" && ("scores" in answer ? answer.scores.length === 0 : !answer.x);
}

function because(sentence: string, error: unknown): Fault {
  const [{ message, area }] = faultsOf(error);
  return { message: `${sentence} ${message}`, area };
}

/** Shows a step on the browser's performance timeline, where the benchmark reads it. */
async function timed<T>(name: string, step: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const result = await step();
  performance.measure(name, { start });
  return result;
}

function atMost(ms: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    void work.then(resolve).finally(() => clearTimeout(timer));
  });
}
