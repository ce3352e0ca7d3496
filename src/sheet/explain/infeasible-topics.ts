import { CAVEATS } from "../../fractional/explain/caveats";
import type { Bound, Conflict, LimitChange } from "../../fractional/explain/explanation";
import { figure } from "../wording";
import { boundValue, type Subject } from "./subject";
import { chooseRows, type Statement, type Topic, type TopicRow } from "./topic";
import { someOf, SENSE_SIGNS } from "./words";

// More than this do not read well in one sentence.
const MOST_IN_SENTENCE = 5;
const COUNTS = ["two", "three", "four", "five"];
// Limits are typed back into cells, so they are given in full.
const FULL = 12;

export function infeasibleTopics(subject: Subject): Topic[] {
  const { conflict, repair, caveats } = subject.result;
  const whole = caveats?.includes(CAVEATS.onlyWholeNumbers) ? " with whole numbers" : "";
  const members = conflict ? conflictMembers(subject, conflict) : [];
  const statements = [
    shortfall(subject),
    whole ? { text: CAVEATS.onlyWholeNumbers } : undefined,
    conflict && sayConflict(members, whole),
    repair && sayRepair(subject, repair),
  ];
  const topics: Topic[] = [
    { id: "findings", title: "Why there is no plan", statements: statements.filter((line) => line !== undefined) },
  ];
  if (conflict) topics.push(conflictTopic(members));
  if (repair) topics.push(repairTopic(subject, repair));
  return topics;
}

function shortfall({ labels, problem }: Subject): Statement | undefined {
  if (!labels.transport) return undefined;
  const { sources, destinations } = labels.transport;
  const total = (from: number, count: number) =>
    problem.constraints.slice(from, from + count).reduce((sum, { rhs }) => sum + rhs, 0);
  const supply = total(0, sources.length);
  const demand = total(sources.length, destinations.length);
  if (figure(demand, FULL) === figure(supply, FULL) || demand < supply) return undefined;
  const [gap, needed, offered] = [demand - supply, demand, supply].map((amount) => figure(amount, 9));
  return { text: `Demand exceeds supply by ${gap}: the destinations need ${needed}, and the sources have ${offered}.` };
}

function conflictMembers(subject: Subject, { constraints, bounds }: Conflict): Statement[] {
  const { model, labels, problem } = subject;
  const limits = constraints.map((i) => {
    const { sense, rhs } = problem.constraints[i];
    return {
      text: `${labels.constraints[i]} ${SENSE_SIGNS[sense]} ${figure(rhs, FULL)}`,
      area: model.constraintCells(i),
    };
  });
  return [...limits, ...bounds.map((bound) => sayBound(subject, bound))];
}

function sayBound(subject: Subject, bound: Bound): Statement {
  const { variable, side } = bound;
  const value = figure(boundValue(subject, bound) ?? 0, FULL);
  return {
    text: `${subject.labels.variables[variable]} ${side === "lower" ? "≥" : "≤"} ${value}`,
    area: subject.model.variableCells(variable, side) ?? subject.model.variableCells(variable),
  };
}

function sayConflict(members: readonly Statement[], proviso: string): Statement {
  if (members.length === 1)
    return { ...members[0], text: `No plan can meet ${members[0].text}${proviso}. Check its numbers.` };
  if (members.length > MOST_IN_SENTENCE) {
    return { text: `The ${figure(members.length)} limits listed below cannot all hold${proviso}. Relax one of them.` };
  }
  const names = someOf(members.map(({ text }) => text));
  const all = members.length === 2 ? "both" : "all";
  return { text: `These ${COUNTS[members.length - 2]} cannot ${all} hold${proviso}: ${names}. Relax one of them.` };
}

function conflictTopic(members: readonly Statement[]): Topic {
  const { indices, note } = chooseRows(members.length);
  return { id: "conflict", title: "Limits in conflict", statements: indices.map((k) => members[k]), note };
}

function describeChange(subject: Subject, change: LimitChange) {
  const { model, labels, problem } = subject;
  if ("constraint" in change) {
    const i = change.constraint;
    return { name: labels.constraints[i], from: problem.constraints[i].rhs, area: model.constraintCells(i) };
  }
  const { variable, side } = change;
  return {
    name: `${labels.variables[variable]} (${side} bound)`,
    from: boundValue(subject, change) ?? 0,
    area: model.variableCells(variable, side) ?? model.variableCells(variable),
  };
}

function sayRepair(subject: Subject, repair: readonly LimitChange[]): Statement {
  const opening = "The smallest change that allows a plan";
  if (repair.length > 1) return { text: `${opening} moves ${figure(repair.length)} limits, as listed below.` };
  const { to } = repair[0];
  const { name, from, area } = describeChange(subject, repair[0]);
  const move = `${to > from ? "raise" : "lower"} ${name} from ${figure(from, FULL)} to ${figure(to, FULL)}`;
  return { text: `${opening} is to ${move}.`, area };
}

function repairTopic(subject: Subject, repair: readonly LimitChange[]): Topic {
  const { indices, note } = chooseRows(repair.length);
  const rows = indices.map((k): TopicRow => {
    const { name, from, area } = describeChange(subject, repair[k]);
    return { cells: [name, from, repair[k].to, repair[k].to - from], area };
  });
  return {
    id: "repair",
    title: "The smallest change of limits",
    statements: [{ text: "Each change is weighed as a share of its limit." }],
    table: { header: ["Limit", "Now", "Needed", "Change"], rows },
    note,
  };
}
