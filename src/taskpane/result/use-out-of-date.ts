import { useEffect, useState } from "react";
import type { SheetModel } from "../../sheet/model";
import { sameModel } from "../../sheet/write/unchanged";

/** Whether the cells no longer hold the model that was solved. Comparing takes turns, and the last verdict stands meanwhile. */
export function useOutOfDate(solved: SheetModel, current: SheetModel | undefined): boolean {
  const [differsFrom, setDiffersFrom] = useState<SheetModel>();
  useEffect(() => {
    let wanted = true;
    const same = current ? sameModel(solved, current) : Promise.resolve(false);
    void same.then((isSame) => wanted && setDiffersFrom(isSame ? undefined : solved));
    return () => void (wanted = false);
  }, [solved, current]);
  return !current || differsFrom === solved;
}
