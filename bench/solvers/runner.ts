import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import type { Lap, Request } from "./child";

/** Keeps one contestant warm in a child process, and replaces the process when it hangs or dies. */
export class Runner {
  private child?: ChildProcess;

  constructor(readonly name: string) {}

  async lap(request: Request, timeoutMs: number): Promise<Lap | "timed out" | "crashed"> {
    const child = (this.child ??= await this.start());
    const finished = new AbortController();
    const { signal } = finished;
    child.send(request);
    const outcome = await Promise.race([
      once(child, "message", { signal }).then(([lap]) => lap as Lap),
      once(child, "exit", { signal }).then(() => "crashed" as const),
      once(AbortSignal.timeout(Math.ceil(timeoutMs)), "abort", { signal }).then(() => "timed out" as const),
    ]);
    finished.abort();
    if (typeof outcome === "string") this.stop();
    return outcome;
  }

  stop(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private start(): Promise<ChildProcess> {
    const child = fork(path.join(__dirname, "child.js"), [this.name], { stdio: ["ignore", "ignore", "ignore", "ipc"] });
    return new Promise((resolve, reject) => {
      child.once("message", () => resolve(child));
      child.once("exit", () => reject(new Error(`${this.name} did not start.`)));
    });
  }
}
