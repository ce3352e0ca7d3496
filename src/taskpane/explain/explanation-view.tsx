import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useMemo } from "react";
import type { Answer } from "../../fractional/task";
import { explanationTopics } from "../../sheet/explain/topics";
import type { SheetModel } from "../../sheet/model";
import { Disclosure } from "../components/disclosure";
import { useLayout } from "../components/layout";
import type { OnSelect } from "../components/selection";
import { PictureView } from "./picture-view";
import { picturesOf } from "./pictures";
import { Statements, TopicView } from "./topic-view";

const ORDER = [
  "conflict",
  "repair",
  "plans",
  "trade-off",
  "shipping",
  "region",
  "constraints",
  "variables",
  "steps",
  "caveats",
];
const OPEN_AT_FIRST = ["conflict", "repair", "plans", "trade-off", "caveats"];

const useStyles = makeStyles({ findings: { marginBottom: tokens.spacingVerticalL } });

interface Props {
  model: SheetModel;
  /** With its explanation, once that has arrived. */
  answer: Answer;
  onSelect: OnSelect;
}

/** The findings, then each table and picture under a heading that opens it. */
export function ExplanationView({ model, answer, onSelect }: Props) {
  const styles = useStyles();
  const layout = useLayout();
  const topics = useMemo(() => explanationTopics(model, answer), [model, answer]);
  const pictures = useMemo(() => picturesOf(model, answer), [model, answer]);
  const findings = topics.find(({ id }) => id === "findings");
  const parts = [
    ...topics
      .filter(({ id }) => id !== "findings" && id !== "trade-off")
      .map((topic) => ({ ...topic, body: <TopicView topic={topic} onSelect={onSelect} /> })),
    ...pictures.map((picture) => ({ ...picture, body: <PictureView picture={picture} onSelect={onSelect} /> })),
  ].sort((a, b) => ORDER.indexOf(a.id) - ORDER.indexOf(b.id));

  return (
    <>
      {findings && (
        <div className={mergeClasses(layout.stack, styles.findings)}>
          <h3 className={layout.heading}>{findings.title}</h3>
          <Statements statements={findings.statements} onSelect={onSelect} />
        </div>
      )}
      {parts.map(({ id, title, body }) => (
        <Disclosure key={id} title={title} level="h3" openAtFirst={OPEN_AT_FIRST.includes(id)}>
          {body}
        </Disclosure>
      ))}
    </>
  );
}
