import { FluentProvider, makeStyles } from "@fluentui/react-components";
import { useState, useSyncExternalStore } from "react";
import { officeTheme, onThemeChanged } from "../excel/theme";
import { SelectionProvider } from "./components/selection";
import { useServices, useStore } from "./services";
import { SolveBar } from "./solve-bar";
import { sameSource, type Survey } from "./state/models";
import { THEMES } from "./themes";
import { CurrentView, type View } from "./views/current-view";

const useStyles = makeStyles({
  pane: { height: "100%", display: "flex", flexDirection: "column" },
});

export function App() {
  const styles = useStyles();
  const theme = useSyncExternalStore(onThemeChanged, officeTheme);
  const { models, flow } = useServices();
  const survey = useStore(models);
  const [view, setView] = useState<View>({ name: "model" });

  function go(next: View) {
    flow.dismiss();
    setView(next);
  }

  return (
    <FluentProvider
      theme={THEMES[theme]}
      className={styles.pane}
      applyStylesToPortals={false}
      style={{ colorScheme: theme === "light" ? "light" : "dark" }}
    >
      <SelectionProvider>
        <CurrentView view={view} survey={survey} go={go} />
      </SelectionProvider>
      <SolveBar obstacle={obstacleTo(view, survey)} onSolve={() => setView({ name: "model" })} />
    </FluentProvider>
  );
}

/** Why there is nothing to solve from this view yet. */
function obstacleTo(view: View, survey: Survey | null): string | undefined {
  if (!survey) return "Reading the workbook…";
  const { chosen } = survey;
  switch (view.name) {
    case "detect":
      return "Confirm the model to solve it.";
    case "formulas":
      return "Save the model to solve it.";
    case "pick":
      return chosen?.model && sameSource(chosen.source, { kind: "names", sheet: view.sheet })
        ? undefined
        : "Pick the ranges to solve.";
    default:
      return chosen ? undefined : "Set up a model, or insert an example.";
  }
}
