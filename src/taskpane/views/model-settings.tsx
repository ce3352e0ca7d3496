import { hasWholeVariables } from "../../fractional/integer/whole-variables";
import { METHOD_WORDS } from "../../sheet/describe";
import { saveChoice, saveMethod, saveTimeLimit, takesTimeLimit } from "../../sheet/names/settings";
import { Choice } from "../components/choice";
import { FaultNotice } from "../components/fault-notice";
import { useLayout } from "../components/layout";
import { useAction } from "../components/use-action";
import { useServices } from "../services";
import type { Reading } from "../state/models";
import { durationText } from "../wording";

const GOALS = { max: "Maximise", min: "Minimise" };
const METHODS = { auto: "Automatic", ...METHOD_WORDS };
const RETURNS = { constant: "Ignore size", variable: "Allow for size" };
const ORIENTATIONS = { input: "Use less", output: "Produce more" };
const USUAL_SECONDS = [10, 60, 300, 1800];

/** The choices that are kept with a model in the workbook. */
export function ModelSettings({ chosen, disabled }: { chosen: Reading; disabled: boolean }) {
  const { source, model, method, timeLimit } = chosen;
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
      {takesTimeLimit(model) && (
        <div className={layout.pair}>
          <Choice
            label="Time limit"
            value={keyOf(timeLimit)}
            options={timeLimits(timeLimit)}
            {...state}
            onChange={(next) => save(() => saveTimeLimit(book, source.sheet, parseFloat(next) || undefined))}
          />
        </div>
      )}
      <FaultNotice faults={faults} />
    </>
  );
}

/** With its unit, since an object lists keys that are bare numbers before all others. */
function keyOf(seconds: number | undefined): string {
  return seconds === undefined ? "none" : `${seconds}s`;
}

/** The usual limits, and any other that the workbook holds. */
function timeLimits(stored: number | undefined): Record<string, string> {
  const offered = [...USUAL_SECONDS, ...(stored ? [stored] : [])].sort((a, b) => a - b);
  return { none: "None", ...Object.fromEntries(offered.map((seconds) => [keyOf(seconds), durationText(seconds)])) };
}
