import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowUndo16Regular, DocumentTable16Regular } from "@fluentui/react-icons";
import { lazy, useEffect, useRef } from "react";
import { cellAt } from "../../sheet/area";
import type { SheetModel } from "../../sheet/model";
import { Disclosure } from "../components/disclosure";
import { FaultText } from "../components/fault-list";
import { useLayout } from "../components/layout";
import { Lazily } from "../components/lazily";
import { Notice } from "../components/notice";
import { useSelect } from "../components/selection";
import { useServices } from "../services";
import type { Solved } from "../state/solve-flow";
import { LogView } from "./log-view";
import { OutcomeCard } from "./outcome-card";
import { PlanView } from "./plan-view";
import { ScoresView } from "./scores-view";
import { useOutOfDate } from "./use-out-of-date";

const ExplanationView = lazy(async () => ({ default: (await import("../explain/explanation-view")).ExplanationView }));

const useStyles = makeStyles({
  actions: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalXS },
});

interface Props {
  solved: Solved;
  /** The model as the cells now have it, if they can be read. */
  current?: SheetModel;
}

/** The answer, then its explanation, then the log. */
export function ResultView({ solved, current }: Props) {
  const styles = useStyles();
  const layout = useLayout();
  const { flow } = useServices();
  const onSelect = useSelect();
  const { model, answer, written, warning } = solved;
  const outOfDate = useOutOfDate(model, current);
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    top.current?.scrollIntoView({ block: "nearest" });
  }, [written, outOfDate, warning]);

  const report = cellAt(written.resultsSheet, 0, 0);
  return (
    <section className={layout.sections} aria-label="Result">
      <div ref={top} className={layout.stack}>
        {outOfDate && (
          <Notice intent="warning" title="Out of date">
            The inputs have changed since this result. Solve again.
          </Notice>
        )}
        {warning && (
          <Notice intent="warning">
            <FaultText fault={warning} onSelect={onSelect} />
          </Notice>
        )}
        <OutcomeCard model={model} answer={answer} outOfDate={outOfDate} />
        <div className={styles.actions}>
          <Button
            size="small"
            icon={<DocumentTable16Regular />}
            aria-label="Open report"
            onClick={() => onSelect(report)}
          >
            Report
          </Button>
          <Button size="small" icon={<ArrowUndo16Regular />} onClick={() => void flow.restore()}>
            Restore previous values
          </Button>
        </div>
      </div>
      {"scores" in answer ? (
        <ScoresView model={model} answer={answer} />
      ) : (
        <>
          <PlanView model={model} answer={answer} />
          <div>
            <Lazily>
              <ExplanationView model={model} answer={answer} onSelect={onSelect} />
            </Lazily>
            <Disclosure title="Log" level="h3">
              <LogView log={answer.log} labels={model.labels} />
            </Disclosure>
          </div>
        </>
      )}
    </section>
  );
}
