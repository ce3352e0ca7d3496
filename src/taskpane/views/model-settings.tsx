import { hasWholeVariables } from "../../fractional/integer/whole-variables";
import { METHOD_WORDS } from "../../sheet/describe";
import { saveChoice, saveMethod } from "../../sheet/names/settings";
import { Choice } from "../components/choice";
import { FaultNotice } from "../components/fault-notice";
import { useLayout } from "../components/layout";
import { useAction } from "../components/use-action";
import { useServices } from "../services";
import type { Reading } from "../state/models";

const GOALS = { max: "Maximise", min: "Minimise" };
const METHODS = { auto: "Automatic", ...METHOD_WORDS };
const RETURNS = { constant: "Ignore size", variable: "Allow for size" };
const ORIENTATIONS = { input: "Use less", output: "Produce more" };

/** The choices that are kept with a model in the workbook. */
export function ModelSettings({ chosen: { source, model, method }, disabled }: { chosen: Reading; disabled: boolean }) {
  const layout = useLayout();
  const { book, models } = useServices();
  const { run, busy, faults } = useAction();
  if (!model) return null;
  const { task } = model;
  const state = { disabled, saving: busy };
  const save = (edit: () => Promise<void>) => run(() => models.change(edit));
  const choosing = (role: Parameters<typeof saveChoice>[2]) => (word: string) =>
    save(() => saveChoice(book, source.sheet, role, word));

  if (task.kind === "efficiency") {
    return (
      <>
        <div className={layout.pair}>
          <Choice
            label="Goal"
            value={task.orientation ?? "input"}
            options={ORIENTATIONS}
            {...state}
            onChange={choosing("orientation")}
          />
          <Choice
            label="Compare units"
            value={task.returns ?? "constant"}
            options={RETURNS}
            {...state}
            onChange={choosing("returns")}
          />
        </div>
        <FaultNotice faults={faults} />
      </>
    );
  }
  const dinkelbachOnly = task.kind === "max-min" || hasWholeVariables(task.problem);
  return (
    <>
      <div className={layout.pair}>
        {source.kind !== "formulas" && (
          <Choice label="Goal" value={task.problem.goal} options={GOALS} {...state} onChange={choosing("goal")} />
        )}
        <Choice
          label="Method"
          value={dinkelbachOnly ? "dinkelbach" : method}
          options={METHODS}
          saving={busy}
          disabled={disabled || dinkelbachOnly}
          onChange={(next) => save(() => saveMethod(book, source.sheet, next))}
        />
      </div>
      <FaultNotice faults={faults} />
    </>
  );
}
