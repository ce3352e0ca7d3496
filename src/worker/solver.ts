import type { Explanation } from "../fractional/explain/explanation";
import type { Progress, SolveOptions } from "../fractional/problem";
import type { Answer, Task } from "../fractional/task";
import type { Settings } from "./service";
import { stoppedAnswer } from "./stopped-answer";
import { Thread, type Job, type WorkerHandle } from "./thread";

type Options = Settings & Pick<SolveOptions, "onProgress"> & { signal: AbortSignal };

/** Solves off the main thread. A job has a worker to itself, so ending that worker never harms another job. */
export class Solver {
  private idle: Thread[] = [];
  private running = 0;
  private readonly waiting = new Set<() => void>();

  constructor(
    private readonly startWorker: () => WorkerHandle,
    /** Further jobs wait their turn. */
    private readonly mostWorkers = 1,
  ) {}

  /** Loads a worker ahead of the first job. */
  prepare(): void {
    if (this.running === 0) this.idle = [this.take()];
  }

  /** A cancelled solve resolves at once, to a "stopped" answer with the best plan so far. */
  async solve(task: Task, { signal, onProgress, ...settings }: Options): Promise<Answer> {
    let latest: Progress = { step: 0, pivots: 0 };
    const note = (progress: Progress) => {
      latest = { ...progress, x: progress.x ?? latest.x, bound: progress.bound ?? latest.bound };
      onProgress?.(progress);
    };
    const answer = await this.run<Answer>({
      call: (service) => service.solve(task, settings),
      signal,
      timeLimit: settings.timeLimit,
      onProgress: note,
    });
    return answer ?? stoppedAnswer(task, latest, signal.aborted ? "cancelled" : "time-limit");
  }

  /** A cancelled explanation resolves at once, to the parts that were finished, or to null. */
  explain(task: Task, answer: Answer, signal: AbortSignal): Promise<Explanation | null> {
    return this.run({ call: (service) => service.explain(task, answer), signal });
  }

  private async run<T>(job: Job<T>): Promise<T | null> {
    while (!job.signal.aborted && this.running >= this.mostWorkers) await this.vacancy(job.signal);
    if (job.signal.aborted) return null;
    const thread = this.take();
    this.running++;
    try {
      return await thread.run(job);
    } finally {
      this.idle.push(thread);
      this.running--;
      for (const wake of [...this.waiting]) wake();
    }
  }

  private take(): Thread {
    this.idle = this.idle.filter((thread) => thread.alive);
    return this.idle.pop() ?? new Thread(this.startWorker());
  }

  /** Resolves when a job ends, or this one is cancelled. */
  private vacancy(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        this.waiting.delete(wake);
        signal.removeEventListener("abort", wake);
        resolve();
      };
      this.waiting.add(wake);
      signal.addEventListener("abort", wake);
    });
  }
}
