import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { useMemo } from "react";
import type { Answer } from "../../fractional/task";
import type { Area } from "../../sheet/area";
import { explanationTopics } from "../../sheet/explain/topics";
import type { SheetModel } from "../../sheet/model";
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

const useStyles = makeStyles({
  root: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: tokens.spacingVerticalS },
  title: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  header: { paddingLeft: 0, minHeight: "36px", fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  item: { borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
  panel: { margin: `0 0 ${tokens.spacingVerticalM}` },
});

interface Props {
  model: SheetModel;
  /** With its explanation, once that has arrived. */
  answer: Answer;
  onSelect: (area: Area) => void;
}

/** The findings, then each table and picture under a heading that opens it. */
export function ExplanationView({ model, answer, onSelect }: Props) {
  const styles = useStyles();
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
    <div className={styles.root}>
      {findings && (
        <>
          <h3 className={styles.title}>{findings.title}</h3>
          <Statements statements={findings.statements} onSelect={onSelect} />
        </>
      )}
      <Accordion multiple collapsible defaultOpenItems={OPEN_AT_FIRST}>
        {parts.map(({ id, title, body }) => (
          <AccordionItem key={id} value={id} className={styles.item}>
            <AccordionHeader as="h3" button={{ className: styles.header }}>
              {title}
            </AccordionHeader>
            <AccordionPanel className={styles.panel}>{body}</AccordionPanel>
          </AccordionItem>
        ))}
      </Accordion>
    </div>
  );
}
