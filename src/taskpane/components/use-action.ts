import { useCallback, useRef, useState } from "react";
import { faultsOf, type Fault } from "../../sheet/fault";

/** Runs what a control asks of Excel, and remembers what went wrong the last time. */
export function useAction() {
  const [pending, setPending] = useState(0);
  const [faults, setFaults] = useState<readonly Fault[]>([]);
  const latest = useRef(0);
  const run = useCallback((action: () => Promise<unknown>) => {
    setPending((count) => count + 1);
    setFaults([]);
    const turn = ++latest.current;
    action()
      .catch((error) => turn === latest.current && setFaults(faultsOf(error)))
      .finally(() => setPending((count) => count - 1));
  }, []);
  return { run, busy: pending > 0, faults };
}
