import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Browser, Locator, Page } from "playwright-core";
import { sum } from "../src/sheet/numbers";
import { launchBrowser } from "../test/browser/support/browser";
import { figure, median, printHeader, printRow } from "./figures";
import { LARGE_SHEETS, type Source } from "./large-sheets";
import { stretchesDuring } from "./stretches";

const SIZES = [
  { sources: 3, destinations: 4 },
  { sources: 30, destinations: 100 },
  { sources: 100, destinations: 300 },
];
const LAPS = 5;
const TIMEOUT_MS = 300_000;
const COLUMNS = ["Read", "Solve", "Write", "Click to written", "Of which in the stand-in host", "Syncs"];
const STRETCH_COLUMNS = ["Longest stretch", "With Office.js", "Stretches over 50", "All stretches", "Syncs"];

/** Times the production pane in the preview, from a click on Solve until the answer is in the cells and explained. */
export async function benchmarkSheetRoundTrip(): Promise<void> {
  const browser = await launchBrowser();
  const env = { ...process.env, PORT: "0" };
  const server = spawn(process.execPath, ["scripts/preview.js"], { env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(TIMEOUT_MS);
    await page.goto(`${await addressFrom(server.stdout)}?empty`);
    await page.evaluate(() => window.previewStarted);
    printHeader([`Transport (ms, median of ${LAPS})`, ...COLUMNS]);
    for (const size of SIZES) {
      const laps: number[][] = [];
      while (laps.length < LAPS) laps.push(await lap(page, size));
      const medians = COLUMNS.map((_, k) => figure(median(laps.map((figures) => figures[k]))));
      printRow([`${size.sources} × ${size.destinations}`, ...medians]);
    }
    printHeader(["The add-in's own code (processor ms)", ...STRETCH_COLUMNS]);
    for (const [name, sheet] of Object.entries(LARGE_SHEETS)) {
      printRow([name, ...(await stretchLap(browser, page, sheet())).map(figure)]);
    }
  } finally {
    server.kill();
    await browser.close();
  }
}

async function addressFrom(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const address = /http:\S+/.exec(line);
    if (address) return address[0];
  }
  throw new Error("The preview did not start.");
}

/** Opens a workbook and the pane afresh, and returns the Solve button once it is ready. */
async function open(page: Page, source: Source): Promise<Locator> {
  // Playwright passes a million cells far sooner as one text.
  await page.evaluate((text) => window.preview.open(JSON.parse(text)), JSON.stringify(source));
  const solve = page.frameLocator("#pane").getByRole("button", { name: "Solve", exact: true, disabled: false });
  await solve.waitFor();
  await page.evaluate(() => window.preview.calculated());
  return solve;
}

/** How long the add-in holds its thread at a time, from the click until the explanation is written. */
export async function stretchLap(browser: Browser, page: Page, source: Source): Promise<number[]> {
  const solve = await open(page, source);
  const takeSyncs = () => page.evaluate(() => window.preview.pane.client?.connection.takeTraffic().syncs ?? NaN);
  await takeSyncs();
  const stretches = await stretchesDuring(browser, page, async () => {
    await solve.click();
    await page.frameLocator("#pane").getByText("Finished. The report is on").waitFor();
  });
  const most = (times: number[]) => times.reduce((a, b) => Math.max(a, b));
  const own = stretches.map((stretch) => stretch.own);
  const withOffice = stretches.map((stretch) => stretch.own + stretch.office);
  return [most(own), most(withOffice), own.filter((ms) => ms > 50).length, sum(own), await takeSyncs()];
}

/** A first solve in a newly opened pane. Returns a figure for each column. */
async function lap(page: Page, size: (typeof SIZES)[number]): Promise<number[]> {
  const solve = await open(page, { template: "transport", size });
  const figures = await solve.evaluate(clickAndTime, undefined, { timeout: TIMEOUT_MS });
  await page.frameLocator("#pane").getByText("Best plan found").first().waitFor();
  return figures;
}

/** Runs in the pane, which marks each step on the performance timeline. */
function clickAndTime(button: HTMLElement): Promise<number[]> {
  const connection = parent.preview.pane.client?.connection;
  connection?.takeTraffic();
  const clicked = performance.now();
  button.click();
  return new Promise((resolve) => {
    new PerformanceObserver(() => {
      const steps = ["lfp-read", "lfp-solve", "lfp-write"].flatMap((name) => performance.getEntriesByName(name));
      if (steps.length < 3 || !connection) return;
      const { hostMilliseconds, syncs } = connection.traffic;
      const total = steps[2].startTime + steps[2].duration - clicked;
      resolve([...steps.map(({ duration }) => duration), total, hostMilliseconds, syncs]);
    }).observe({ type: "measure" });
  });
}
