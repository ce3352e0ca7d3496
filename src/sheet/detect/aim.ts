import type { Goal } from "../../fractional/problem";
import type { Area } from "../area";
import { InputError } from "../fault";
import { between } from "../numbers";
import { LABEL_REACH } from "../read/labels";
import { isPartTopic, topicOf } from "../read/topics";
import { parseGoal } from "../read/words";
import { DETECTION } from "./messages";
import type { Finding, Part } from "./ratio";
import type { Survey } from "./survey";

/** A statement of the goal. `area` is set when its cell holds the goal alone, and can be named. */
export interface Aim {
  readonly goal: Goal;
  readonly text: string;
  readonly at: string;
  readonly area?: Area;
  /** Whether it could as well be the label of bounds that were left empty. */
  readonly isDoubtful?: boolean;
}

const VERB =
  /(?<!\p{L})(max|min)imi[sz](?:e|ing|ation)(?!\p{L})|^(?:(?:goal|objective|aim)\W+)?(max|min)(?:imum)?\W+(?=.*(?:\/| per |ratio))|^(?:goal|objective|aim)\W+(max|min)/iu;
const GOAL_LABEL = /^(goal|objective|aim|optimi[sz]e|ziel|objectif)\b|^m(ax|in)\w* ?(or|\/) ?m(ax|in)/i;
const LOOSE_LABEL = /^(direction|sense|type)\b/i;
const OPENING = /^(?:(min(?:\b|im)|lowest|smallest)|max(?:\b|im)|highest|largest)/i;

/** The goal that the text in a cell states, if it states one. */
export function aimAt(survey: Survey, i: number, j: number, text: string, finding: Finding): Aim | undefined {
  const word = parseGoal(text);
  const goal = word ? isGoalCell(survey, i, j, finding) && word : goalOfSentence(survey, i, j, finding.parts);
  if (!goal && !(word === "min" && isLoose(survey, i, j, finding))) return undefined;
  const at = survey.address(i, j);
  if (!goal) return { goal: "min", text, at, area: survey.area(i, j), isDoubtful: true };
  return word ? { goal, text: "", at, area: survey.area(i, j) } : { goal, text, at };
}

/** A bare "Max" also heads bounds and limits, so it is the goal only if labelled so, or with no numbers to head. */
function isGoalCell(survey: Survey, i: number, j: number, finding: Finding): boolean {
  const { rhs, lower, upper } = finding.areas;
  const isIn = (line: Area | undefined) => line && isLevel(survey.area(i, j), line);
  // In "Sense | Minimum" over the limits, both are headings.
  const labels = [rhs, lower, upper].some(isIn) ? [GOAL_LABEL] : [GOAL_LABEL, LOOSE_LABEL];
  return (
    labels.some((pattern) => isLabelled(survey, i, j, pattern)) ||
    VERB.test(survey.text(i, j)) ||
    finding.parts.some(({ area }) => isIn(area)) ||
    headsNothing(survey, i, j, finding)
  );
}

/** Whether a bare "min" labels no numbers, and has no "Max" beside it to make a pair of bounds. */
function isLoose(survey: Survey, i: number, j: number, { areas: { rhs, lower, upper } }: Finding): boolean {
  const neighbours = [-1, 1].flatMap((step) => [survey.at(i + step, j), survey.at(i, j + step)]);
  return !(
    [rhs, lower, upper].some((line) => line && isLevel(survey.area(i, j), line)) ||
    between(0, survey.columns).some((k) => survey.isNumber(i, k)) ||
    between(i + 1, i + 1 + LABEL_REACH).some((k) => survey.isNumber(k, j)) ||
    neighbours.some((cell) => parseGoal(cell) === "max")
  );
}

/** A remark such as "we try to minimise waste" or "max 5 a day" is not about the ratio. */
function goalOfSentence(survey: Survey, i: number, j: number, parts: readonly Part[]): Goal | undefined {
  const text = survey.text(i, j);
  const isLabel = parts.some(({ label, area }) => label === text && isLevel(survey.area(i, j), area));
  const verb = VERB.exec(text) ?? (isLabel ? /^(max|min)(?:imum)?\b/i.exec(text) : null);
  const isAboutRatio = () =>
    [GOAL_LABEL, LOOSE_LABEL, /ratio/i].some((pattern) => pattern.test(text)) || mentions(text, parts).length > 0;
  if (verb && (verb.index === 0 || isAboutRatio())) return /max/i.test(verb.slice(1).join()) ? "max" : "min";
  if (/\b(lowest|smallest) .* per /i.test(text) && mentions(text, parts).length === 2) return "min";
  const opening = OPENING.exec(text);
  if (!opening || survey.isNumber(i, j + 1) || !isLabelled(survey, i, j, GOAL_LABEL)) return undefined;
  return opening[1] ? "min" : "max";
}

/** Whether the text above a cell matches, or that to its left, past one blank at most. */
function isLabelled(survey: Survey, i: number, j: number, pattern: RegExp): boolean {
  const before = survey.at(i, j - 1) === null ? j - 2 : j - 1;
  return pattern.test(survey.text(i, before)) || pattern.test(survey.text(i - 1, j));
}

/** Whether a cell is in the line of a part that is one row or one column. */
export function isLevel(cell: Area, part: Area): boolean {
  return part.rows === 1 ? part.row === cell.row : part.columns === 1 && part.column === cell.column;
}

/** Whether a cell is in the corner above the labels, or alone in its row and not where a bound's label would be. */
function headsNothing(
  survey: Survey,
  i: number,
  j: number,
  { parts, areas: { constraints: block } }: Finding,
): boolean {
  if (survey.isNumber(i + 1, j)) return false;
  const { row, column } = survey.area(i, j);
  const model = [...parts.map(({ area }) => area), ...(block ? [block] : [])];
  const down = Math.min(...model.map((area) => area.row)) - row;
  const across = Math.min(...model.map((area) => area.column)) - column;
  const isFirst = between(0, j).every((k) => survey.at(i, k) === null);
  if (isFirst && across > 0 && between(i, i + down).some((k) => survey.text(k, j + across))) return true;
  const isAlone = isFirst && between(j + 1, survey.columns).every((k) => survey.at(i, k) === null);
  return isAlone && !(block && column < block.column);
}

/** A cell that holds only the goal outranks a sentence. "Maximise profit" beside "Minimise cost" is one goal. */
export function chooseAim(all: readonly Aim[], parts: readonly Part[]): Aim | undefined {
  const aims = all.filter(({ isDoubtful }) => !isDoubtful);
  if (aims.length === 0 && all.length > 0) {
    const [{ at, text, area }] = all;
    throw new InputError([{ message: DETECTION.goalOrBound(at, text), area }]);
  }
  const alone = aims.filter(({ area }) => area);
  const [first, ...others] = alone.length > 0 ? alone : aims;
  const opposite = others.find(({ goal }) => goal !== first.goal);
  if (!opposite) return first;
  const isOnePart = ({ text, area }: Aim) =>
    area ? parts.some((part) => part.area.row === area.row) : mentions(text, parts).length === 1;
  if ([first, opposite].every(isOnePart)) return first.goal === "max" ? first : opposite;
  throw new InputError([{ message: DETECTION.twoGoals([first.at, opposite.at]), area: opposite.area }]);
}

/** The parts that a sentence speaks of, by label or by topic, in its order. */
export function mentions(text: string, parts: readonly Part[]): Part[] {
  const words = text.toLowerCase().split(/[^\p{L}]+/u);
  const placeOf = ({ label }: Part) => {
    const topic = topicOf(label);
    const byTopic = isPartTopic(topic) ? words.findIndex((word) => topicOf(word) === topic) : -1;
    return byTopic >= 0 || !label ? byTopic : words.indexOf(label.toLowerCase().split(/[^\p{L}]+/u)[0]);
  };
  return parts.filter((part) => placeOf(part) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
}
