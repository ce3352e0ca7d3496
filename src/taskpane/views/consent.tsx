import { Button } from "@fluentui/react-components";
import type { Fault } from "../../sheet/fault";
import { FaultText } from "../components/fault-list";
import { useLayout } from "../components/layout";
import { Notice } from "../components/notice";
import { useSelect } from "../components/selection";

/** Asks before formulas are replaced. The focus starts on the answer that harms nothing. */
export function Consent({ question, reply }: { question: Fault; reply: (agreed: boolean) => void }) {
  const layout = useLayout();
  const onSelect = useSelect();
  return (
    <Notice intent="warning" title="Replace formulas?">
      <FaultText fault={question} onSelect={onSelect} />
      <div className={layout.buttons}>
        <Button size="small" onClick={() => reply(true)}>
          Replace and solve
        </Button>
        <Button size="small" autoFocus onClick={() => reply(false)}>
          Keep them
        </Button>
      </div>
    </Notice>
  );
}
