import { ExcelWorkbook } from "../excel/excel-workbook";
import type { Answer } from "../fractional/task";
import { spillSensitivity } from "../sheet/explain/spill-sensitivity";
import { InputError, messageOf } from "../sheet/fault";
import { readCall, type Call } from "../sheet/spill/call";
import { spillEfficiency, spillLog, spillPlan, spillRatio, spillSolve } from "../sheet/spill/spill";
import { giveTurn, isTurnDue } from "../sheet/turns";
import type { Outline } from "../sheet/workbook";
import { parcelsOf } from "../worker/parcels";
import { Solver } from "../worker/solver";
import { startWorker } from "../worker/start-worker";
import { SharedJobs } from "./shared-jobs";

const FUNCTIONS = {
  SOLVE: { reads: "ratio", spill: spillSolve },
  RATIO: { reads: "ratio", spill: spillRatio },
  PLAN: { reads: "ratio", spill: spillPlan },
  LOG: { reads: "ratio", spill: spillLog },
  SENSITIVITY: { reads: "ratio", spill: spillSensitivity },
  TRANSPORT: { reads: "transport", spill: spillPlan },
  EFFICIENCY: { reads: "efficiency", spill: spillEfficiency },
} as const;

export type FunctionName = keyof typeof FUNCTIONS;

// With a second worker, one slow model does not hold up every other cell.
const solver = new Solver(startWorker, 2);
const answers = new SharedJobs<Answer>();

/** Bad input is #VALUE!. Any other lack of an answer is #N/A. Only these two errors carry a message. */
export async function evaluate(
  name: FunctionName,
  args: readonly unknown[],
  addresses: string[] | undefined,
  signal: AbortSignal,
): Promise<unknown[][]> {
  const { reads, spill } = FUNCTIONS[name];
  try {
    const call = await readCall(reads, args, { addresses, culture: await cultureFor(args) });
    return spill(call, await answerTo(call, name === "SENSITIVITY", signal));
  } catch (error) {
    const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
    throw new CustomFunctions.Error(error instanceof InputError ? invalidValue : notAvailable, messageOf(error));
  }
}

async function answerTo({ model: { task }, method }: Call, explained: boolean, signal: AbortSignal): Promise<Answer> {
  const key = await keyOf([method, task]);
  const answer = await answers.join(key, signal, (job) => solver.solve(task, { method, signal: job }));
  if (!explained) return answer;
  return answers.join(`explain ${key}`, signal, async (job) => ({
    ...answer,
    ...(await solver.explain(task, answer, job)),
  }));
}

/** The whole question as one text, written a piece at a time. */
async function keyOf(question: unknown): Promise<string> {
  const pieces: string[] = [];
  for (const parcel of parcelsOf(question)) {
    if (pieces.length > 0 && isTurnDue()) await giveTurn();
    pieces.push(JSON.stringify(parcel));
  }
  return pieces.join();
}

let culture: Outline["culture"];

/** Excel is asked only if text such as "1,500" depends on it. Without its reply, the reader refuses what is ambiguous. */
async function cultureFor(args: readonly unknown[]): Promise<Outline["culture"]> {
  const depends = (value: unknown): boolean =>
    Array.isArray(value) ? value.some(depends) : typeof value === "string" && /[.,]\d/.test(value);
  if (!culture && depends(args)) culture = (await new ExcelWorkbook().outline().catch(() => undefined))?.culture;
  return culture;
}
