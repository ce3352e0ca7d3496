import type { Browser, Page } from "playwright-core";

/** The processor time that the add-in's own code took in one task of the page's thread, and Office.js beside it. */
export interface Stretch {
  readonly own: number;
  readonly office: number;
}

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds: the start, the length, and how much of that the thread was running. */
  readonly ts: number;
  readonly dur?: number;
  readonly tdur?: number;
}

interface Profile {
  readonly nodes: readonly { id: number; callFrame: { functionName: string; url: string }; children?: number[] }[];
  readonly startTime: number;
  readonly samples?: readonly number[];
  readonly timeDeltas?: readonly number[];
}

type Owner = keyof Stretch | "preview";

const START_MARK = "lfp-trace";
const SAMPLE_MICROSECONDS = 500;

/**
 * The tasks that run during `work`, in milliseconds. The grid and the stand-in host share the pane's thread, and often
 * one task with it, so a task's time is split as a profile's samples are.
 */
export async function stretchesDuring(browser: Browser, page: Page, work: () => Promise<void>): Promise<Stretch[]> {
  const session = await page.context().newCDPSession(page);
  await session.send("Profiler.enable");
  await session.send("Profiler.setSamplingInterval", { interval: SAMPLE_MICROSECONDS });
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline", "blink.user_timing"] });
  await session.send("Profiler.start");
  await page.evaluate((name) => void performance.mark(name), START_MARK);
  await work();
  const { profile } = await session.send("Profiler.stop");
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  await session.detach();

  const start = events.find(({ name }) => name === START_MARK);
  if (!start) throw new Error("The trace does not show the page's thread.");
  const tasks = events.filter(({ name, pid, tid }) => name === "RunTask" && pid === start.pid && tid === start.tid);
  const samples = ownedSamples(profile);
  return tasks.map(({ ts, dur = 0, tdur = dur }) => {
    const inside = samples.filter(({ time }) => time >= ts && time < ts + dur);
    const share = (whose: Owner) => inside.filter(({ owner }) => owner === whose).length / (inside.length || 1);
    return { own: (share("own") * tdur) / 1000, office: (share("office") * tdur) / 1000 };
  });
}

/** A built-in function works for its caller, and the garbage collector for whoever ran last. */
function ownedSamples({ nodes, startTime, samples = [], timeDeltas = [] }: Profile): { time: number; owner: Owner }[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const owners = new Map<number, Owner | undefined>();
  const visit = (id: number, caller: Owner, underOwn: boolean) => {
    const node = byId.get(id);
    if (!node) return;
    const { url, functionName } = node.callFrame;
    // The preview wraps the pane's calls to its workers, but what they copy is the add-in's doing.
    const owner = url ? ownerOf(url) : underOwn && functionName === "postMessage" ? "own" : caller;
    owners.set(id, functionName === "(garbage collector)" ? undefined : owner);
    for (const child of node.children ?? []) visit(child, owner, underOwn || owner === "own");
  };
  visit(nodes[0].id, "preview", false);

  let time = startTime;
  let owner: Owner = "preview";
  return samples.map((id, k) => ({ time: (time += timeDeltas[k]), owner: (owner = owners.get(id) ?? owner) }));
}

function ownerOf(url: string): Owner {
  return url.includes("/lfp-solver/") ? "own" : url.includes("/office/") ? "office" : "preview";
}
