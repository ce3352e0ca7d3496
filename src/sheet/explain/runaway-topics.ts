import { figure } from "../wording";
import { sayRemedy } from "./denominator-topics";
import { objectiveName, type SubjectWith } from "./subject";
import { chooseRows, type Statement, type Topic } from "./topic";
import { someOf } from "./words";

type Runaway = SubjectWith<"unbounded" | "unattained">;

/** For a ratio with no best plan: the variables that run away, or the denominator that vanishes. */
export function runawayTopics(subject: Runaway): Topic[] {
  const { labels, result } = subject;
  const statements =
    result.status === "unbounded" && result.cause === "zero-denominator"
      ? vanishing(
          subject,
          result.variables.map((j) => labels.variables[j]),
        )
      : growing(subject);
  const bounds = result.missingBounds ?? [];
  const { indices, note } = chooseRows(bounds.length);
  const needs = indices
    .map((k) => bounds[k])
    .map(({ variable, side }) => ({
      text: `${labels.variables[variable]} has no ${side} limit`,
      area: subject.model.variableCells(variable, side) ?? subject.model.variableCells(variable),
    }));
  return [
    { id: "findings", title: "Why there is no best plan", statements },
    { id: "conflict", title: "Variables that run away", statements: needs, note },
  ];
}

function growing(subject: Runaway): Statement[] {
  const { labels, problem, result } = subject;
  const bounds = result.missingBounds;
  if (!bounds?.length) return [];
  const names = (side: string) => bounds.filter((b) => b.side === side).map((b) => labels.variables[b.variable]);
  const [rising, falling] = [names("upper"), names("lower")];
  const moves = [
    rising.length > 0 && `${someOf(rising)} can grow`,
    falling.length > 0 && `${someOf(falling)} can fall`,
  ];
  const effect =
    result.status === "unattained"
      ? `That takes ${objectiveName(subject)} ever closer to ${figure(result.value)}, but never there.`
      : `That ${problem.goal === "max" ? "raises" : "lowers"} ${objectiveName(subject)} without end.`;
  const cures = [
    rising.length > 0 && "an upper bound, or a ≤ constraint such as capacity, budget or demand, on what grows",
    falling.length > 0 && "a lower bound, such as zero, on what falls",
  ];
  return [
    { text: `${moves.filter(Boolean).join(", and ")} without limit. ${effect}` },
    { text: `Add ${cures.filter(Boolean).join(", and ")}.` },
  ];
}

function vanishing(subject: Runaway, names: readonly string[]): Statement[] {
  const { numerator, denominator } = subject.labels;
  const cause = `${denominator} can shrink to zero while ${numerator} does not, so the ratio has no limit.`;
  const behind = names.length > 0 ? ` Look at ${someOf(names)}.` : "";
  return [{ text: cause + behind }, ...sayRemedy(subject)];
}
