import { useEffect, useRef } from "react";
import type { Fault } from "../../sheet/fault";
import { FaultList } from "./fault-list";
import { Notice } from "./notice";
import { useSelect } from "./selection";

/** Faults in a red box that scrolls into view, or nothing if there are none. */
export function FaultNotice({ title, faults }: { title?: string; faults: readonly Fault[] }) {
  const onSelect = useSelect();
  const box = useRef<HTMLDivElement>(null);
  const first = faults.at(0)?.message;
  useEffect(() => {
    box.current?.scrollIntoView({ block: "nearest" });
  }, [first]);
  if (faults.length === 0) return null;
  return (
    <div ref={box}>
      <Notice intent="error" title={title}>
        <FaultList faults={faults} onSelect={onSelect} />
      </Notice>
    </div>
  );
}
