import { useRef, useState } from "react";
import type { InputState } from "../../sheet/names/picker";
import { ROLES, type Role } from "../../sheet/names/roles";
import { FaultText } from "../components/fault-list";
import { RangeField } from "../components/range-field";
import { useSelect } from "../components/selection";
import { useAction } from "../components/use-action";

interface Props {
  role: Role;
  state?: InputState;
  onSave: (text: string) => Promise<void>;
}

/** One input of the picker: what its name points to, with its size or its fault. */
export function InputField({ role, state, onSave }: Props) {
  const onSelect = useSelect();
  const { run, busy, faults } = useAction();
  // What was typed stands until the name has changed, so a refused entry is there to be corrected.
  const [draft, setDraft] = useState<{ text: string; over?: InputState["reference"] }>();
  const sent = useRef<string>();
  const saved = state?.reference;
  if (draft && draft.over !== saved) setDraft(undefined);

  function commit(text: string) {
    const unchanged = text === (saved ?? "") && faults.length === 0;
    // Enter and then Tab is one entry, not two.
    if (unchanged || (busy && text === sent.current)) return;
    sent.current = text;
    run(() => onSave(text));
  }

  const fault = faults.at(0) ?? state?.fault;
  return (
    <RangeField
      label={ROLES[role].title}
      hint={ROLES[role].hint}
      value={draft?.text ?? saved ?? ""}
      onChange={(text) => setDraft({ text, over: saved })}
      onCommit={commit}
      fault={fault && <FaultText fault={fault} onSelect={onSelect} />}
      success={state && (state.size ?? "Saved")}
    />
  );
}
