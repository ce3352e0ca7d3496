import { useEffect, useState } from "react";
import { faultsOf } from "../../sheet/fault";
import type { Description } from "../../sheet/formulas/description/description";
import { EMPTY_DRAFT, fromDraft, toDraft, type Box } from "../../sheet/formulas/description/draft";
import { readDescription } from "../../sheet/formulas/description/read-description";
import { storeDescription } from "../../sheet/formulas/description/stored-names";
import { hasSolverModel, namesOn, VERSION_NAME } from "../../sheet/formulas/find";
import type { Outline, Workbook } from "../../sheet/workbook";

const NO_FAULTS: ReadonlyMap<Box, string> = new Map();

/** The model being edited, from reading it out of the workbook to storing it there. */
export function useDraft(book: Workbook, sheet: string) {
  const [draft, setDraft] = useState<Description>();
  const [outline, setOutline] = useState<Outline>();
  /** Boxes show their faults only after a first try to save. */
  const [tried, setTried] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [busy, setBusy] = useState(false);

  useEffect(() => {
    let wanted = true;
    async function load() {
      const found = await book.outline();
      if (!wanted) return;
      setOutline(found);
      setDraft(toDraft(readDescription(found, sheet) ?? EMPTY_DRAFT, sheet, found));
    }
    load().catch((error: unknown) => {
      setFailure(faultsOf(error)[0].message);
      setDraft(EMPTY_DRAFT);
    });
    return () => void (wanted = false);
  }, [book, sheet]);

  /** Stores the draft, or with null removes our own model. Resolves to true, or to the boxes that stopped it. */
  async function store(typed: Description | null): Promise<true | Box[]> {
    if (busy) return [];
    setBusy(true);
    setFailure(undefined);
    try {
      const current = await book.outline();
      const checked = typed && fromDraft(typed, sheet, current);
      setOutline(current);
      setTried(true);
      if (checked?.faults.size) return [...checked.faults.keys()];
      await book.apply(storeDescription(current, sheet, checked?.description ?? null));
      return true;
    } catch (error) {
      setFailure(faultsOf(error)[0].message);
      return [];
    } finally {
      setBusy(false);
    }
  }

  const names = namesOn(outline?.names ?? [], sheet);
  return {
    draft,
    faults: tried && draft && outline ? fromDraft(draft, sheet, outline).faults : NO_FAULTS,
    failure,
    hasSolver: hasSolverModel(names),
    hasOwn: names.has(VERSION_NAME),
    change: (change: Partial<Description>) => setDraft((before) => before && { ...before, ...change }),
    store,
  };
}
