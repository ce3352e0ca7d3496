import type { Answer } from "../../fractional/task";
import { isLinear } from "../describe";
import type { SheetModel } from "../model";
import { denominatorTopics } from "./denominator-topics";
import { findings } from "./findings";
import { infeasibleTopics } from "./infeasible-topics";
import { constraintsTopic, plansTopic, tradeOffTopic, variablesTopic } from "./optimum-topics";
import { runawayTopics } from "./runaway-topics";
import { subjectOf, type Optimum, type Subject } from "./subject";
import type { Topic } from "./topic";

/** An answer's explanation in the sheet's own labels, with what matters most first. Empty if it has no explanation. */
export function explanationTopics(model: SheetModel, answer: Answer): Topic[] {
  const subject = subjectOf(model, answer);
  const caveats = subject?.result.caveats;
  if (!subject || !caveats) return [];
  const topics = statusTopics(subject);
  const said = new Set(topics.flatMap(({ statements, note }) => [note, ...statements.map(({ text }) => text)]));
  const unsaid = caveats.filter((text) => !said.has(text)).map((text) => ({ text }));
  topics.push({ id: "caveats", title: "About this explanation", statements: unsaid });
  return topics.filter(({ statements, table }) => (table ? table.rows.length > 0 : statements.length > 0));
}

function statusTopics(subject: Subject): Topic[] {
  const { result } = subject;
  switch (result.status) {
    case "optimal":
      return optimumTopics({ ...subject, result });
    case "infeasible":
      return infeasibleTopics(subject);
    case "unbounded":
    case "unattained":
      return runawayTopics({ ...subject, result });
    case "bad-denominator":
      return denominatorTopics({ ...subject, result });
    default:
      return [];
  }
}

function optimumTopics(subject: Optimum): Topic[] {
  const { extremes, sensitivity, tradeOff } = subject.result;
  const topics: Topic[] = [{ id: "findings", title: "What matters most", statements: findings(subject) }];
  if (extremes && !isLinear(subject.model)) topics.push(plansTopic(subject, extremes));
  const curve = tradeOff && tradeOffTopic(subject, tradeOff);
  if (curve) topics.push(curve);
  if (sensitivity) topics.push(constraintsTopic(subject, sensitivity), variablesTopic(subject, sensitivity));
  return topics;
}
