import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { Play20Filled } from "@fluentui/react-icons";
import { useEffect, useRef, useState } from "react";
import { useLayout } from "./components/layout";
import { useServices, useStore } from "./services";
import { isBusy, isCancellable } from "./state/solve-flow";
import { progressText, statusText } from "./wording";

const useStyles = makeStyles({
  bar: {
    position: "relative",
    flexShrink: 0,
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalL} ${tokens.spacingVerticalM}`,
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  progress: { position: "absolute", top: "-1px", left: 0 },
  line: { display: "flex", alignItems: "center", columnGap: tokens.spacingHorizontalS, minHeight: "24px" },
  words: { flexGrow: 1, minWidth: 0, fontVariantNumeric: "tabular-nums" },
  cancel: { flexShrink: 0 },
  solve: { width: "100%", marginTop: tokens.spacingVerticalSNudge },
});

interface Props {
  /** Why there is nothing to solve yet. */
  obstacle?: string;
  onSolve: () => void;
}

/** Solve and Cancel, with a line on what is happening. It is under every view. */
export function SolveBar({ obstacle, onSolve }: Props) {
  const styles = useStyles();
  const layout = useLayout();
  const { flow, models } = useServices();
  const state = useStore(flow);
  const chosen = useStore(models)?.chosen;
  const [clickedAgain, setClickedAgain] = useState(false);
  const solveButton = useRef<HTMLButtonElement>(null);
  const busy = isBusy(state);
  const cancellable = isCancellable(state);

  useEffect(() => {
    // Cancel, Restore and the question about formulas take the focus with them when they go.
    if (document.hasFocus() && document.activeElement === document.body) solveButton.current?.focus();
  }, [state.phase, cancellable]);

  function solve() {
    setClickedAgain(busy);
    onSolve();
    void flow.solve();
  }

  const status =
    (state.phase === "reading" || state.phase === "solving") && clickedAgain
      ? "Already working on it. Wait for the answer, or click Cancel."
      : statusText(state, chosen);
  return (
    <footer className={styles.bar}>
      {(cancellable || busy) && state.phase !== "asking" && (
        <ProgressBar className={styles.progress} shape="square" aria-label="Progress" />
      )}
      <div className={styles.line}>
        <div className={styles.words}>
          <p role="status" className={layout.aside}>
            {(!busy && obstacle) || status}
          </p>
          {state.phase === "solving" && (
            <p className={layout.aside}>{progressText(state.model.task, state.progress)}</p>
          )}
        </div>
        {cancellable && (
          <Button size="small" className={styles.cancel} onClick={() => flow.cancel()}>
            Cancel
          </Button>
        )}
      </div>
      <Button
        ref={solveButton}
        className={styles.solve}
        appearance="primary"
        icon={<Play20Filled />}
        disabledFocusable={!busy && obstacle !== undefined}
        onClick={solve}
      >
        Solve
      </Button>
    </footer>
  );
}
