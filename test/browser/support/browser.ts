import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { chromium, type Browser, type LaunchOptions } from "playwright-core";

const CHROMIUM = [
  "/usr/bin/chromium",
  "/usr/bin/chromium-browser",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
];

/** Starts the first browser that works: the one at LFP_BROWSER, an installed one, or else one that is fetched. */
export async function launchBrowser(): Promise<Browser> {
  if (process.env.LFP_BROWSER) return chromium.launch({ executablePath: process.env.LFP_BROWSER });
  const candidates: (() => LaunchOptions)[] = [
    () => ({ channel: "chrome" }),
    () => ({ channel: "msedge" }),
    ...CHROMIUM.filter((file) => fs.existsSync(file)).map((executablePath) => () => ({ executablePath })),
    process.platform === "linux" ? unpackChromium : downloadChromium,
  ];
  const failures: string[] = [];
  for (const candidate of candidates) {
    try {
      return await chromium.launch(candidate());
    } catch (error) {
      failures.push(String(error).split("\n")[0]);
    }
  }
  throw new Error(`No browser would start. Install Chrome or Edge, or set LFP_BROWSER.\n${failures.join("\n")}`);
}

/** The package unpacks the system libraries that its Chromium needs only where it believes it is on AWS Lambda. */
function unpackChromium(): LaunchOptions {
  const script = `import chromium from "@sparticuz/chromium";
    console.log(JSON.stringify({ executablePath: await chromium.executablePath(), env: process.env }));`;
  // Its fonts are found only under /tmp.
  const env = { ...process.env, AWS_EXECUTION_ENV: "AWS_Lambda_nodejs20.x", TMPDIR: "/tmp" };
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "--eval", script], { env, encoding: "utf8" }),
  );
}

function downloadChromium(): LaunchOptions {
  const cli = path.join(path.dirname(require.resolve("playwright-core/package.json")), "cli.js");
  execFileSync(process.execPath, [cli, "install", "chromium-headless-shell"], { stdio: "inherit" });
  return {};
}
