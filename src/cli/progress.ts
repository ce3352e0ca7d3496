import type { Progress } from "../fractional/problem";
import { formatCell } from "./format";
import type { Terminal } from "./terminal";

// A quick solve shows nothing, and a long one changes no faster than it can be read.
const QUIET_MS = 500;
const REFRESH_MS = 200;

/** An `onProgress` that keeps one line up to date. `units` is how many there are to score, if that is the job. */
export function showProgress(terminal: Terminal, units?: number): (progress: Progress) => void {
  const start = performance.now();
  let due = start + QUIET_MS;
  return ({ step, pivots, value, bound }) => {
    const now = performance.now();
    if (now < due) return;
    due = now + REFRESH_MS;
    const parts = [`Solving for ${Math.round((now - start) / 1000)} s`];
    if (units !== undefined) parts.push(`${step} of ${units} scored`);
    else parts.push(value === undefined ? `${pivots.toLocaleString("en")} pivots` : `best ratio ${formatCell(value)}`);
    if (bound !== undefined) parts.push(`bound ${formatCell(bound)}`);
    terminal.status(`${parts.join(", ")}. Ctrl+C stops.`);
  };
}
