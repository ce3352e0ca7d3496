import type { Endpoint } from "comlink";
import { giveTurn, isTurnDue } from "../sheet/turns";
import { fitsOneParcel, parcelsOf, unpack, type Parcel } from "./parcels";

/** A large message travels as its parcels, and then null. */
interface Delivery {
  readonly parcel?: Parcel | null;
}

/** A worker, or a worker's own side of the line. */
interface Port extends Pick<Endpoint, "addEventListener"> {
  postMessage(message: unknown): void;
  terminate?(): void;
}

/**
 * One end of the line to a worker. Copying a message holds the thread at each end, for a second if it is a large model
 * or its explanation, so such a message crosses in parcels. Messages keep their order.
 */
export class ParcelPort extends EventTarget implements Endpoint {
  private readonly outbox: unknown[] = [];
  private arriving: unknown;
  private open = true;

  constructor(private readonly port: Port) {
    super();
    port.addEventListener("message", (event) => this.receive((event as MessageEvent<Delivery>).data));
    for (const type of ["error", "messageerror"])
      port.addEventListener(type, () => this.dispatchEvent(new Event(type)));
  }

  postMessage(message: unknown): void {
    if (this.outbox.length === 0 && fitsOneParcel(message)) return this.port.postMessage(message);
    if (this.outbox.push(message) === 1) this.emptyOutbox().catch(() => this.dispatchEvent(new Event("messageerror")));
  }

  terminate(): void {
    this.open = false;
    this.port.terminate?.();
  }

  private async emptyOutbox(): Promise<void> {
    for (; this.outbox.length > 0; this.outbox.shift()) {
      for (const parcel of parcelsOf(this.outbox[0])) {
        if (isTurnDue()) await giveTurn();
        if (!this.open) return;
        this.port.postMessage({ parcel });
      }
      this.port.postMessage({ parcel: null });
    }
  }

  private receive(delivery: Delivery): void {
    const { parcel } = delivery;
    if (parcel === undefined) return this.announce(delivery);
    if (parcel === null) this.announce(this.arriving);
    this.arriving = parcel && unpack(this.arriving, parcel);
  }

  private announce(data: unknown): void {
    this.dispatchEvent(new MessageEvent("message", { data }));
  }
}
