import { createContext, useCallback, useContext, type ReactNode } from "react";
import { select } from "../../excel/selection";
import type { Area } from "../../sheet/area";
import { Notice } from "./notice";
import { useAction } from "./use-action";

export type OnSelect = (area: Area) => void;

const SelectContext = createContext<OnSelect>(() => undefined);

/** Lets any view select cells, and says so if Excel will not. */
export function SelectionProvider({ children }: { children: ReactNode }) {
  const { run, faults } = useAction();
  const onSelect = useCallback((area: Area) => run(() => select(area)), [run]);
  return (
    <SelectContext.Provider value={onSelect}>
      {children}
      {faults.length > 0 && (
        <Notice intent="warning" onDismiss={() => run(async () => undefined)}>
          {faults[0].message}
        </Notice>
      )}
    </SelectContext.Provider>
  );
}

export function useSelect(): OnSelect {
  return useContext(SelectContext);
}
