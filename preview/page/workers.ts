/** Watches the web workers of a window, so that a solve can be paused at its start, or its worker killed. */
export class Workers {
  private readonly running = new Set<Worker>();
  private held: (() => void)[] | null = null;

  constructor(target: Window) {
    const { running } = this;
    const post = (send: () => void) => (this.held ? this.held.push(send) : send());
    const globals = target as Window & { Worker: typeof Worker };
    globals.Worker = class extends globals.Worker {
      constructor(...args: ConstructorParameters<typeof Worker>) {
        super(...args);
        running.add(this);
      }

      override postMessage(message: unknown, transfer?: Transferable[] | StructuredSerializeOptions): void {
        post(() => super.postMessage(message, Array.isArray(transfer) ? { transfer } : transfer));
      }

      override terminate(): void {
        running.delete(this);
        super.terminate();
      }
    };
  }

  /** Whether a message to a worker is being held back. */
  get holding(): boolean {
    return Boolean(this.held?.length);
  }

  hold(): void {
    this.held ??= [];
  }

  release(): void {
    const held = this.held ?? [];
    this.held = null;
    for (const send of held) send();
  }

  crash(): void {
    for (const worker of [...this.running]) {
      worker.terminate();
      worker.dispatchEvent(new ErrorEvent("error", { message: "Out of memory" }));
    }
    this.release();
  }
}
