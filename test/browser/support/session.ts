import type { Page } from "playwright-core";
import { LOADER, OFFICE_JS, servePreview } from "../../../preview/server";
import { PREVIEW_FOLDERS, PREVIEW_SITE } from "../../../scripts/bundle/folders";
import { launchBrowser } from "./browser";
import { addLag, fileLag } from "./lag";

export const TIMEOUT_MS = 30_000;

/** The preview, open in a browser. */
export interface Session {
  readonly page: Page;
  /** The address that the production folder is served from. */
  readonly site: string;
  /** Uncaught errors, errors in the console, failed requests and requests to other sites. */
  readonly problems: string[];
  /** The address of everything that the pane has fetched. Some browsers do not report a worker's requests. */
  readonly requests: string[];
  /** The path of everything that the server has been asked for, by workers too. */
  readonly served: string[];
  close(): Promise<void>;
}

/** LFP_API=1.14 runs against the oldest Excel that the add-in supports. */
export async function startSession(): Promise<Session> {
  const browser = await launchBrowser();
  const server = await servePreview({ folders: PREVIEW_FOLDERS, sitePath: PREVIEW_SITE.pathname, lag: fileLag });
  const close = async () => void (await Promise.all([browser.close(), server.close()]));
  try {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, locale: "en-GB" });
    context.setDefaultTimeout(TIMEOUT_MS);
    const page = await context.newPage();
    const session = {
      page,
      site: server.origin + PREVIEW_SITE.pathname,
      problems: [],
      requests: [],
      served: server.served,
      close,
    };
    await watch(session, server.origin);
    await page.goto(`${server.origin}/?empty${process.env.LFP_API ? `&api=${process.env.LFP_API}` : ""}`);
    await page.evaluate(() => window.previewStarted);
    await addLag(page);
    return session;
  } catch (error) {
    await close();
    throw error;
  }
}

async function watch({ page, problems, requests }: Session, origin: string): Promise<void> {
  const context = page.context();
  page.on("pageerror", (error) => problems.push(`Uncaught: ${error.stack ?? error.message}`));
  page.on("console", (message) => {
    if (message.type() === "error") problems.push(`Console: ${message.text()} ${message.location().url}`);
  });
  context.on("request", (request) => {
    if (request.frame() !== page.mainFrame()) requests.push(request.url());
  });
  await context.route(
    (url) => url.origin !== origin,
    (route) => {
      const url = route.request().url();
      if (url === OFFICE_JS) return route.fulfill({ path: LOADER });
      problems.push(`Request to another site: ${url}`);
      return route.abort();
    },
  );
}
