import { Spinner } from "@fluentui/react-components";
import { lazy } from "react";
import { Page } from "../components/page";
import { useServices } from "../services";
import type { SourceId, Survey } from "../state/models";
import { ModelView } from "./model-view";
import { StartView } from "./start-view";

const PickView = lazy(async () => ({ default: (await import("./pick-view")).PickView }));
const DetectView = lazy(async () => ({ default: (await import("./detect-view")).DetectView }));
const FormulaModelEditor = lazy(async () => ({
  default: (await import("../formula-model/formula-model-editor")).FormulaModelEditor,
}));

export type View =
  | { readonly name: "model" }
  | { readonly name: "start" }
  | { readonly name: "pick" | "detect" | "formulas"; readonly sheet: string };

export type Go = (view: View) => void;

export function CurrentView({ view, survey, go }: { view: View; survey: Survey | null; go: Go }) {
  const { book, models } = useServices();
  const home = () => go({ name: "model" });
  // If Excel does not answer just now, the model is still chosen at the next look.
  const show = (source: SourceId) => void models.change(async () => source).then(home, home);

  if (!survey) {
    return (
      <Page title="LFP Solver">
        <Spinner
          size="small"
          delay={500}
          label="If you are typing in a cell, press Enter or Esc."
          labelPosition="below"
        />
      </Page>
    );
  }
  switch (view.name) {
    case "pick":
      return (
        <Page key={view.name} title={`Pick ranges: ${view.sheet}`} onBack={home}>
          <PickView sheet={view.sheet} />
        </Page>
      );
    case "detect":
      return (
        <Page key={view.name} title="Detect model" onBack={home}>
          <DetectView sheet={view.sheet} go={go} />
        </Page>
      );
    case "formulas":
      return (
        <Page key={view.name} title="Model from formulas" onBack={home}>
          <FormulaModelEditor book={book} sheet={view.sheet} onSaved={show} onCancel={home} />
        </Page>
      );
    default:
      if (view.name === "model" && survey.chosen) return <ModelView survey={survey} chosen={survey.chosen} go={go} />;
      return <StartView go={go} onBack={survey.chosen && home} />;
  }
}
