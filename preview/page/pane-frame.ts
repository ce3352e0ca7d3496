import { startClient, type Client } from "../host/client";
import type { Runtime } from "../host/custom-functions";
import type { Host } from "../host/host";
import { Workers } from "./workers";

/** The frame that shows the add-in's own page, as Excel's task pane does. */
export class PaneFrame {
  client?: Client;
  workers?: Workers;
  /** Resolves when the page that is loading, or has loaded, is ready for calls. */
  runtime: Promise<Runtime> = new Promise(() => undefined);

  constructor(
    private readonly frame: HTMLIFrameElement,
    private readonly host: Host,
    private readonly address: string,
  ) {}

  /** Called by the page's office.js. */
  attach(target: Window): void {
    this.client = startClient(this.host, target);
    this.workers = new Workers(target);
  }

  /** Stops the add-in, and holds calls to its functions until `start` is called. */
  async stop(): Promise<{ start(): Promise<Runtime> }> {
    const closed = this.client?.connection.close();
    this.client = this.workers = undefined;
    this.frame.src = "about:blank";
    const start = () => {
      this.frame.src = this.address;
      return this.runtime;
    };
    this.runtime = new Promise((resolve) => {
      this.frame.onload = async () => {
        const { client, frame } = this;
        if (!client || !frame.contentWindow) return;
        await client.ready;
        resolve({ client, window: frame.contentWindow });
      };
    });
    await closed;
    return { start };
  }

  /** A user who changes Office's theme then comes back to the pane. */
  refocus(): void {
    this.frame.contentWindow?.dispatchEvent(new Event("focus"));
  }
}
