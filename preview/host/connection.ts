import { isSetSupported } from "./conditions";
import { Subscriptions } from "./events";
import type { Host } from "./host";
import { Request, type RequestBody } from "./request";
import { workbook } from "./workbook";

// The limit of Excel on the web, for a request and for a response.
const MAX_PAYLOAD_BYTES = 5_000_000;
const DELAY_FOR_CELL_EDIT = 64;
const POLL_MS = 25;

/** What has passed between a client and the host. */
interface Traffic {
  syncs: number;
  largestRequest: number;
  largestResponse: number;
  /** The time spent in the stand-in and its grid, which says nothing about Excel's. */
  hostMilliseconds: number;
}

// Excel answers one request at a time, whichever client sent it.
let queue: Promise<unknown> = Promise.resolve();

/** The host's end of the line to one Office.js client. Only JSON text passes along it. */
export class Connection {
  readonly subscriptions;
  traffic = noTraffic();
  private closed = false;

  constructor(
    private readonly host: Host,
    deliverEvent: (message: object) => void,
  ) {
    this.subscriptions = new Subscriptions((message) => this.closed || deliverEvent(message));
  }

  /** The client's page is going. Resolves once nothing more of its can reach the workbook. */
  async close(): Promise<void> {
    this.closed = true;
    await queue;
  }

  /** Returns the traffic so far, and starts counting again. */
  takeTraffic(): Traffic {
    const { traffic } = this;
    this.traffic = noTraffic();
    return traffic;
  }

  async exchange(request: string, flags: number, undoGroup: object | undefined): Promise<string> {
    do await new Promise((resolve) => setTimeout(resolve, this.host.editingCell ? POLL_MS : 0));
    while (flags & DELAY_FOR_CELL_EDIT && this.host.editingCell);
    const response = queue.then(() => (this.closed ? null : this.measure(request, undoGroup)));
    queue = response.catch(() => undefined);
    return (await response) ?? new Promise(() => undefined);
  }

  private async measure(request: string, undoGroup: object | undefined): Promise<string> {
    const { traffic } = this;
    const start = performance.now();
    const requestBytes = byteLength(request);
    traffic.syncs++;
    traffic.largestRequest = Math.max(traffic.largestRequest, requestBytes);
    if (this.host.editingCell) return refusal("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
    if (requestBytes > MAX_PAYLOAD_BYTES)
      return refusal("RequestPayloadSizeLimitExceeded", "The request is too large.");

    const response = JSON.stringify({ Body: await this.answer(JSON.parse(request), undoGroup) });
    const responseBytes = byteLength(response);
    traffic.largestResponse = Math.max(traffic.largestResponse, responseBytes);
    traffic.hostMilliseconds += performance.now() - start;
    if (responseBytes > MAX_PAYLOAD_BYTES)
      return refusal("ResponsePayloadSizeLimitExceeded", "The response is too large.");
    return response;
  }

  private async answer(body: RequestBody, undoGroup: object | undefined): Promise<object> {
    const { book, conditions } = this.host;
    this.host.inUndoGroup = undoGroup !== undefined;
    const answer = await new Request(workbook(this.host, this.subscriptions), body, () =>
      book.engine.settled(),
    ).answer();
    for (const sheet of book.sheets()) sheet.finishStyles();
    if (isSetSupported(conditions, "ExcelApi", "1.20")) book.history.commit(undoGroup);
    else book.history.commitForGood();
    return answer;
  }
}

function noTraffic(): Traffic {
  return { syncs: 0, largestRequest: 0, largestResponse: 0, hostMilliseconds: 0 };
}

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

function refusal(Code: string, Message: string): string {
  return JSON.stringify({ Body: { Error: { Code, Message } } });
}
