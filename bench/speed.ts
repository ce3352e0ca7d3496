import { type Case, loadCases } from "./cases";
import { figure, geometricMean, median, printHeader, printRow } from "./figures";
import { isRight } from "./judge";
import { OURS, ROSTER } from "./solvers/roster";
import { Runner } from "./solvers/runner";

// A problem is solved again until this much time is spent on it. V8 needs most of that to settle on a small one.
const REPEAT_MS = 600;
// Only the fastest peer counts, so the next is given up at this multiple of the best time, plus the time to be sent
// the problem.
const PATIENCE = 1.5;
const GRACE_MS = 700;

type Time = number | "timed out" | "crashed" | "wrong";

/** The median time of right answers. The first lap is left out as a warm-up, unless it is the only one. */
async function time(runner: Runner, entry: Case, timeoutMs: number): Promise<Time> {
  const laps: number[] = [];
  for (let spent = 0; spent < REPEAT_MS;) {
    const lap = await runner.lap(laps.length ? {} : { problem: entry.problem }, timeoutMs);
    if (typeof lap === "string") return lap;
    entry.expected ??= lap.claim;
    if (!isRight(entry.problem, lap.claim, entry.expected)) return "wrong";
    laps.push(lap.ms);
    spent += lap.ms;
  }
  return laps.length > 1 ? median(laps.slice(1)) : laps[0];
}

/** Times `solve` beside every peer. Resolves to whether all of our own answers were right. */
export async function benchmarkSpeed(options: { cases?: string; only?: string; timeoutMs: number }): Promise<boolean> {
  const ours = new Runner(OURS);
  const peers = Object.keys(ROSTER)
    .filter((name) => name !== OURS)
    .map((name) => new Runner(name));
  const shown = (ms: Time) => (typeof ms === "number" ? figure(ms) : ms);
  const speedUps: number[] = [];
  let allRight = true;
  printHeader(["Model (times in ms)", ...peers.map((peer) => peer.name), OURS, "Fastest peer ÷ ours"]);
  try {
    for (const entry of loadCases(options.cases)) {
      if (options.only && !new RegExp(options.only).test(entry.id)) continue;
      const cells = [entry.id];
      let best = Infinity;
      for (const peer of peers) {
        const ms = await time(peer, entry, Math.min(options.timeoutMs, PATIENCE * best + GRACE_MS));
        if (typeof ms === "number") best = Math.min(best, ms);
        cells.push(shown(ms));
      }
      const own = await time(ours, entry, options.timeoutMs);
      const speedUp = typeof own === "number" && best < Infinity ? best / own : undefined;
      if (speedUp) speedUps.push(speedUp);
      allRight &&= typeof own === "number";
      printRow([...cells, shown(own), speedUp ? figure(speedUp) : "none"]);
    }
  } finally {
    for (const runner of [ours, ...peers]) runner.stop();
  }
  const slower = speedUps.filter((speedUp) => speedUp < 1).length;
  console.log(
    `\nFastest peer ÷ ours over ${speedUps.length} models: geometric mean ${figure(geometricMean(speedUps))}, ` +
      `least ${figure(Math.min(...speedUps))}, below 1 on ${slower}.`,
  );
  return allRight;
}
