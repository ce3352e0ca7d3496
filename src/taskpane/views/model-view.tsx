import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { Add20Regular, Edit20Regular } from "@fluentui/react-icons";
import { localAddress, sameName } from "../../sheet/area";
import { describeModel, describeSource } from "../../sheet/describe";
import type { SheetModel } from "../../sheet/model";
import { listed, plural } from "../../sheet/wording";
import { Choice } from "../components/choice";
import { FaultNotice } from "../components/fault-notice";
import { HelpButton } from "../components/help-button";
import { useLayout } from "../components/layout";
import { Notice } from "../components/notice";
import { Page } from "../components/page";
import { useAction } from "../components/use-action";
// In the first load, so that an answer that has been written never waits for a download to be shown or restored.
import { ResultView } from "../result/result-view";
import { useServices, useStore } from "../services";
import { sameSource, type Reading, type SourceId, type Survey } from "../state/models";
import { isBusy } from "../state/solve-flow";
import { objectiveText } from "../wording";
import { Consent } from "./consent";
import type { Go } from "./current-view";
import { ModelSettings } from "./model-settings";

const useStyles = makeStyles({
  action: {
    minWidth: "auto",
    flexShrink: 0,
    paddingInline: tokens.spacingHorizontalSNudge,
    fontWeight: tokens.fontWeightRegular,
  },
});

/** What was understood, the choices, and the outcome of the last solve. */
export function ModelView({ survey, chosen, go }: { survey: Survey; chosen: Reading; go: Go }) {
  const styles = useStyles();
  const layout = useLayout();
  const state = useStore(useServices().flow);
  const busy = isBusy(state);
  const { source, model, faults } = chosen;
  const solved = state.phase === "solved" && sameSource(state.source, source) ? state : undefined;
  const action = { appearance: "subtle", className: styles.action, disabledFocusable: busy } as const;
  const edit = () => go({ name: source.kind === "formulas" ? "formulas" : "pick", sheet: source.sheet });

  const actions = (
    <>
      <Button {...action} icon={<Edit20Regular />} aria-label="Edit model" onClick={edit}>
        Edit
      </Button>
      <Button {...action} icon={<Add20Regular />} aria-label="New model" onClick={() => go({ name: "start" })}>
        New
      </Button>
      <HelpButton />
    </>
  );
  return (
    <Page title={source.sheet} actions={actions}>
      {isElsewhere(survey, chosen) && !busy && (
        <Notice intent="info">
          <span>
            This is the model on {source.sheet}.{" "}
            <Link as="button" inline appearance="subtle" onClick={() => go({ name: "start" })}>
              Set one up for {survey.activeSheet}
            </Link>
          </span>
        </Notice>
      )}
      <section className={layout.stack} aria-label="Model">
        {survey.sources.length > 1 && <ModelChooser survey={survey} chosen={chosen} disabled={busy} />}
        {survey.sources.length === 1 && source.kind === "formulas" && (
          <p className={layout.aside}>{describeSource(source)}</p>
        )}
        {model && <h2 className={layout.heading}>{objectiveText(model)}</h2>}
        {model && <p className={layout.text}>{describeModel(model)}</p>}
        {model?.notes.map((note, k) => (
          <p key={k} className={layout.aside}>
            {note}
          </p>
        ))}
        <FaultNotice title={`${plural(faults.length, "thing")} to put right`} faults={faults} />
        {!model && (
          <div className={layout.buttons}>
            <Button onClick={edit}>{source.kind === "formulas" ? "Change the model" : "Pick ranges"}</Button>
          </div>
        )}
        <ModelSettings chosen={chosen} disabled={busy} />
      </section>
      {model && state.phase === "idle" && <p className={layout.aside}>{destinationOf(model)}</p>}
      {state.phase === "asking" && <Consent question={state.question} reply={state.reply} />}
      {state.phase === "failed" && <FaultNotice title="Not solved" faults={state.faults} />}
      {solved && <ResultView solved={solved} current={model} />}
    </Page>
  );
}

/** What Solve will change, before it does. */
function destinationOf({ task, outputs: { solution } }: SheetModel): string {
  if (solution.length === 0)
    return "Solve writes its report on a sheet of its own. To have the answer in your cells too, click Edit.";
  const cells =
    solution.length > 3 ? plural(solution.length, "range") : listed(solution.map(({ area }) => localAddress(area)));
  return `Solve writes the ${task.kind === "efficiency" ? "scores" : "plan"} in ${cells}, and a report on a sheet of its own.`;
}

/** Whether the sheet in front has nothing to do with the chosen model. */
function isElsewhere({ activeSheet, onResults }: Survey, { source, model }: Reading): boolean {
  const sheets = [source, ...(model?.inputs ?? [])];
  return !onResults && !sheets.some(({ sheet }) => sameName(sheet, activeSheet));
}

function ModelChooser({ survey, chosen, disabled }: { survey: Survey; chosen: Reading; disabled: boolean }) {
  const { models, flow } = useServices();
  const { run, busy, faults } = useAction();
  const keyOf = ({ kind, sheet }: SourceId) => `${kind} ${sheet}`;
  const sources = [...survey.sources].sort((a, b) => a.sheet.localeCompare(b.sheet, undefined, { numeric: true }));

  function choose(key: string) {
    flow.dismiss();
    run(() => models.change(async () => sources.find((source) => keyOf(source) === key)));
  }

  const options = Object.fromEntries(sources.map((source) => [keyOf(source), describeSource(source)]));
  return (
    <>
      <Choice
        label="Model"
        value={keyOf(chosen.source)}
        options={options}
        disabled={disabled}
        saving={busy}
        onChange={choose}
      />
      <FaultNotice faults={faults} />
    </>
  );
}
