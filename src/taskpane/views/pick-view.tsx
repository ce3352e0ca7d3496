import { useEffect, useState } from "react";
import { describeModel } from "../../sheet/describe";
import { inspectInputs, setInput, type InputState } from "../../sheet/names/picker";
import { ALL_ROLES, layoutOf, LAYOUTS, type Layout, type Role } from "../../sheet/names/roles";
import { Choice } from "../components/choice";
import { Disclosure } from "../components/disclosure";
import { FaultNotice } from "../components/fault-notice";
import { useLayout } from "../components/layout";
import { Notice } from "../components/notice";
import { useAction } from "../components/use-action";
import { useServices, useStore } from "../services";
import { sameSource } from "../state/models";
import { InputField } from "./input-field";

type Inputs = Partial<Record<Role, InputState>>;

const LAYOUT_TITLES = {
  table: LAYOUTS.table.title,
  transport: LAYOUTS.transport.title,
  efficiency: LAYOUTS.efficiency.title,
};

/** One field for each `LFP_` name of a sheet. Each is saved as soon as it is picked. */
export function PickView({ sheet }: { sheet: string }) {
  const { book, models } = useServices();
  const survey = useStore(models);
  const { run, faults } = useAction();
  const [inputs, setInputs] = useState<Inputs>();

  // A new survey means that a name or a cell has changed.
  useEffect(() => {
    let current = true;
    run(() => inspectInputs(book, sheet).then((found) => current && setInputs(found)));
    return () => void (current = false);
  }, [run, book, sheet, survey]);

  return (
    <>
      <FaultNotice faults={faults} />
      {inputs && <Picker sheet={sheet} inputs={inputs} />}
    </>
  );
}

function Picker({ sheet, inputs }: { sheet: string; inputs: Inputs }) {
  const styles = useLayout();
  const { book, models } = useServices();
  const isSet = (role: Role) => role in inputs;
  const [layout, setLayout] = useState<Layout>(layoutOf(isSet));
  const { required, optional, outputs } = LAYOUTS[layout];
  const others = ALL_ROLES.filter(
    (role) => isSet(role) && role !== "goal" && ![required, optional, outputs].flat().includes(role),
  );
  const isFaulty = (role: Role) => inputs[role]?.fault !== undefined;

  async function save(role: Role, text: string) {
    await models.change(async () => {
      await setInput(book, sheet, role, text);
      return { kind: "names", sheet };
    });
  }

  const fields = (roles: readonly Role[]) =>
    roles.map((role) => <InputField key={role} role={role} state={inputs[role]} onSave={(text) => save(role, text)} />);

  return (
    <>
      <section className={styles.stack}>
        <p className={styles.aside}>
          For each part, select its cells and click the button in its box. Or type an address or a name.
        </p>
        <Choice label="Kind of model" value={layout} options={LAYOUT_TITLES} onChange={setLayout} />
        {fields(required)}
      </section>
      {required.every(isSet) && <Verdict sheet={sheet} inputs={inputs} />}
      <div>
        <Disclosure title="More inputs (optional)" level="h2" openAtFirst={optional.some(isFaulty)}>
          {fields(optional)}
        </Disclosure>
        <Disclosure title="Where the answer goes (optional)" level="h2" openAtFirst={outputs.some(isFaulty)}>
          <p className={styles.aside}>The full report always goes on a results sheet of its own.</p>
          {fields(outputs)}
        </Disclosure>
        {others.length > 0 && (
          <Disclosure title="Set for another kind of model" level="h2" openAtFirst>
            <p className={styles.aside}>Empty these boxes if they no longer apply.</p>
            {fields(others)}
          </Disclosure>
        )}
      </div>
    </>
  );
}

/** What the ranges make together, or the faults that no single field shows. */
function Verdict({ sheet, inputs }: { sheet: string; inputs: Inputs }) {
  const chosen = useStore(useServices().models)?.chosen;
  if (!chosen || !sameSource(chosen.source, { kind: "names", sheet })) return null;
  if (chosen.model) {
    return (
      <Notice intent="info" title="Understood">
        {describeModel(chosen.model)}
      </Notice>
    );
  }
  const shown = new Set(Object.values(inputs).map(({ fault }) => fault?.message));
  return <FaultNotice faults={chosen.faults.filter(({ message }) => !shown.has(message))} />;
}
