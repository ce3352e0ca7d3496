// LFP_LAG=300 makes all that the pane waits for up to 300 ms late, so a test that reads the page too soon fails anywhere.
import type { Page } from "playwright-core";
import type { Preview } from "../../../preview/page/preview";

declare const preview: Preview;

const LONGEST_MS = Number(process.env.LFP_LAG ?? 0);

/** How long the server holds a file back. */
export const fileLag = () => LONGEST_MS * Math.random();

/** Delays Excel's answers and events, and in the pane React's deferred work and the messages to workers. */
export async function addLag(page: Page): Promise<void> {
  if (!LONGEST_MS) return;
  await page.addInitScript(`(${lagPane})(${LONGEST_MS}, ${delayCalls})`);
  await page.evaluate(`(${lagHost})(${LONGEST_MS}, ${delayCalls})`);
}

function lagPane(ms: number, delay: typeof delayCalls) {
  if (window.name !== "pane") return;
  delay(MessagePort.prototype, "postMessage", ms / 2);
  delay(Worker.prototype, "postMessage", ms);
}

function lagHost(ms: number, delay: typeof delayCalls) {
  const { connection } = preview.client;
  delay(Object.getPrototypeOf(connection), "exchange", ms);
  delay(Object.getPrototypeOf(connection.subscriptions), "raise", ms);
}

/** Each object's calls keep their order. Most delays are short, since a solve makes dozens of calls in a row. */
function delayCalls(prototype, method: string, ms: number) {
  const call = prototype[method];
  const turns = new WeakMap<object, Promise<unknown>>();
  prototype[method] = function (...args) {
    const late = new Promise((resolve) => setTimeout(resolve, ms * Math.random() ** 4));
    const turn = Promise.all([turns.get(this), late]);
    turns.set(this, turn);
    return turn.then(() => call.apply(this, args));
  };
}
