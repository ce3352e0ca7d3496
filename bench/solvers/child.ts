// One contestant's process. It answers each problem with the time of one solve.
import type { Problem } from "../../src/fractional/problem";
import { mixModel, planningModel, transportModel } from "../models";
import type { Claim, Contestant } from "./contestant";
import { ROSTER } from "./roster";

/** Without a problem, the last one is solved again. */
export interface Request {
  problem?: Problem;
}

export interface Lap {
  ms: number;
  claim: Claim;
}

// Long enough for V8 to optimise the hot loops, in JavaScript and in WebAssembly.
const WARM_UP_MS = 1000;

async function warmUp(contestant: Contestant): Promise<void> {
  const models = [transportModel(6, 9), mixModel(15, 25), mixModel(30, 50, 5), planningModel(5, 6)];
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) {
    for (const model of models) await contestant(model);
  }
}

async function lap(contestant: Contestant, problem: Problem): Promise<Lap> {
  const start = performance.now();
  const { status, value, x } = await contestant(problem);
  return { ms: performance.now() - start, claim: { status, value, x: x && Array.from(x) } };
}

async function serve(name: string): Promise<void> {
  const contestant = await ROSTER[name]();
  await warmUp(contestant);
  let current: Problem;
  process.on("message", async ({ problem }: Request) =>
    process.send?.(await lap(contestant, (current = problem ?? current))),
  );
  process.send?.("ready");
}

void serve(process.argv[2]);
