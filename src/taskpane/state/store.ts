/** A value that components follow with `useSyncExternalStore`. It is replaced, never changed in place. */
export class Store<State> {
  private readonly listeners = new Set<() => void>();

  constructor(private current: State) {}

  readonly state = (): State => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  protected set(state: State): void {
    this.current = state;
    for (const listener of this.listeners) listener();
  }
}
