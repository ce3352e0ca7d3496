import type { Goal } from "../../fractional/problem";
import { address, intersection, type Area } from "../area";
import { InputError } from "../fault";
import { topicOf, type Topic } from "../read/topics";
import { parseGoal, parseSense } from "../read/words";
import type { DetectedSource } from "./detected";
import { DETECTION } from "./messages";
import { between, type Survey } from "./survey";

/** A row or a table that is one part of the ratio. */
export interface Part {
  readonly label: string;
  readonly area: Area;
  readonly constant?: Area;
}

/** What a layout's own search finds, before the parts are put in order. */
export interface Finding extends Pick<DetectedSource, "layout" | "areas" | "notes"> {
  /** In the order of the sheet. */
  readonly parts: readonly [Part, Part];
}

const TOPS: readonly Topic[] = ["top", "profit", "income"];
const BOTTOMS: readonly Topic[] = ["bottom", "cost", "effort"];

export function isPartTopic(topic: Topic | undefined): boolean {
  return topic !== undefined && (TOPS.includes(topic) || BOTTOMS.includes(topic));
}

/** The two whose labels most clearly name a top and a bottom, in their own order. Null if there is a tie or a lack. */
export function pairByLabels<T extends { label: string }>(candidates: readonly T[]): [T, T] | null {
  const [top, bottom] = [TOPS, BOTTOMS].map((topics) => {
    const matches = topics
      .map((topic) => candidates.filter(({ label }) => topicOf(label) === topic))
      .find((found) => found.length > 0);
    return matches?.length === 1 ? matches[0] : undefined;
  });
  if (!top || !bottom) return null;
  return candidates.indexOf(top) < candidates.indexOf(bottom) ? [top, bottom] : [bottom, top];
}

/** A statement of the goal. `area` is set when its cell holds the goal alone, and can be named. */
interface Aim {
  readonly goal: Goal;
  readonly text: string;
  readonly at: string;
  readonly area?: Area;
}

/** Puts the parts in order, and adds the goal and any fixed amounts that stand elsewhere on the sheet. */
export function completeRatio(survey: Survey, finding: Finding): Omit<DetectedSource, "kind" | "sheet"> {
  const { aims, fixed } = scanTexts(survey, finding);
  const aim = chooseAim(aims, finding.parts);
  const parts = withFixedAmounts(finding.parts, fixed);
  const isReversed = comesSecond(parts, aim, aims);
  const [top, bottom] = isReversed ? [parts[1], parts[0]] : parts;
  return {
    layout: finding.layout,
    areas: {
      ...finding.areas,
      numerator: top.area,
      denominator: bottom.area,
      numeratorConstant: top.constant,
      denominatorConstant: bottom.constant,
      goal: aim?.area,
    },
    goal: aim?.goal ?? "max",
    labels: { numerator: top.label, denominator: bottom.label },
    notes: aim && !aim.area ? [...finding.notes, DETECTION.goal(aim.at, aim.text)] : finding.notes,
  };
}

interface FixedAmount {
  readonly label: string;
  readonly area: Area;
  readonly at: string;
}

const VERB =
  /(?<!\p{L})(max|min)imi[sz](?:e|ing|ation)(?!\p{L})|^(?:(?:goal|objective|aim)\W+)?(max|min)(?:imum)?\W+(?=.*(?:\/| per |ratio))|^(?:goal|objective|aim)\W+(max|min)/iu;
const GOAL_LABEL = /^(goal|objective|aim|direction|optimi[sz]e|sense|type|ziel|objectif)\b/i;

function scanTexts(survey: Survey, { parts, areas }: Finding): { aims: Aim[]; fixed: FixedAmount[] } {
  const aims: Aim[] = [];
  const fixed: FixedAmount[] = [];
  const taken = [...Object.values(areas), ...parts.map(({ area }) => area)];
  for (let i = 0; i < survey.rows; i++) {
    for (let j = 0; j < survey.columns; j++) {
      const text = typeof survey.at(i, j) === "string" && survey.text(i, j);
      if (!text || isAmong(survey.area(i, j), taken)) continue;
      const aim = aimAt(survey, i, j, text, parts, areas.constraints);
      if (aim) aims.push(aim);
      const k = topicOf(text) === "fixed" && !survey.isNumber(i + 1, j) ? loneNumberAfter(survey, i, j) : undefined;
      if (k === undefined || isAmong(survey.area(i, k), [...taken, ...parts.map(({ constant }) => constant)])) continue;
      fixed.push({ label: text, area: survey.area(i, k), at: survey.address(i, k) });
    }
  }
  return { aims, fixed };
}

function isAmong(cell: Area, areas: readonly (Area | undefined)[]): boolean {
  return areas.some((area) => area && intersection(cell, area));
}

function aimAt(
  survey: Survey,
  i: number,
  j: number,
  text: string,
  parts: readonly Part[],
  block?: Area,
): Aim | undefined {
  const [area, at] = [survey.area(i, j), survey.address(i, j)];
  const isLevelWith = (other: Area) =>
    other.rows === 1 ? other.row === area.row : other.columns === 1 && other.column === area.column;
  const word = parseGoal(text);
  const inPart = parts.some((part) => isLevelWith(part.area));
  if (word) {
    // A bare "Max" also heads bounds and limits, so it is the goal only if labelled so, or with no numbers to head.
    const isLabelled = GOAL_LABEL.test(survey.text(i, j - 1)) || GOAL_LABEL.test(survey.text(i - 1, j));
    const isAlone = between(0, survey.columns).every((k) => k === j || survey.at(i, k) === null);
    const isBoundsLabel = block !== undefined && area.column < block.column;
    const isGoal = isLabelled || VERB.test(text) || inPart || (isAlone && !isBoundsLabel && !survey.isNumber(i + 1, j));
    return isGoal ? { goal: word, text: "", at, area } : undefined;
  }
  // A remark such as "we try to minimise waste" or "max 5 a day" is not about the ratio.
  const isLabel = inPart && parts.some(({ label }) => label === text);
  const verb = VERB.exec(text) ?? (isLabel ? /^(max|min)(?:imum)?\b/i.exec(text) : null);
  const stem = verb?.slice(1).find(Boolean)?.toLowerCase();
  const isAboutRatio =
    verb?.index === 0 || GOAL_LABEL.test(text) || /ratio/i.test(text) || mentions(text, parts).length > 0;
  return stem && isAboutRatio ? { goal: stem === "max" ? "max" : "min", text, at } : undefined;
}

/** The column of the one number that follows a label, if no row of numbers does. */
function loneNumberAfter(survey: Survey, i: number, j: number): number | undefined {
  const rest = between(j + 1, survey.columns);
  const k = rest.find((column) => survey.at(i, column) !== null);
  return k !== undefined && survey.isNumber(i, k) && !survey.isNumber(i, k + 1) && !parseSense(survey.at(i, k + 1))
    ? k
    : undefined;
}

/** A cell that holds only the goal outranks a sentence. "Maximise profit" beside "Minimise cost" is one goal. */
function chooseAim(aims: readonly Aim[], parts: readonly Part[]): Aim | undefined {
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
function mentions(text: string, parts: readonly Part[]): Part[] {
  const words = text.toLowerCase().split(/[^\p{L}]+/u);
  const placeOf = ({ label }: Part) => {
    const topic = topicOf(label);
    const byTopic = isPartTopic(topic) ? words.findIndex((word) => topicOf(word) === topic) : -1;
    return byTopic >= 0 || !label ? byTopic : words.indexOf(label.toLowerCase().split(/[^\p{L}]+/u)[0]);
  };
  return parts.filter((part) => placeOf(part) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
}

/** Whether the top of the ratio is the second of the two on the sheet. */
function comesSecond(parts: readonly Part[], aim: Aim | undefined, aims: readonly Aim[]): boolean {
  const [first, second] = parts.map(({ label }) => topicOf(label));
  if (first === "top" || second === "bottom") return false;
  if (first === "bottom" || second === "top") return true;
  const [spoken] = aims.filter(({ goal }) => goal === aim?.goal).flatMap(({ text }) => mentions(text, parts));
  if (spoken) return spoken === parts[1];
  // Nobody seeks the most cost per profit. To minimise, the order of the sheet stands.
  const rank = (topic: Topic | undefined) =>
    topic && TOPS.includes(topic) ? 0 : topic && BOTTOMS.includes(topic) ? 2 : 1;
  return aim?.goal !== "min" && rank(second) < rank(first);
}

/** "Fixed cost" goes with the part that is a cost. */
function withFixedAmounts(parts: readonly Part[], amounts: readonly FixedAmount[]): Part[] {
  const all = [...parts];
  for (const { label, area, at } of amounts) {
    const rest = label.replace(/fixed|constant|fixe?/gi, "").replace(/overheads?/i, "cost");
    const topic = topicOf(rest);
    const side = [TOPS, BOTTOMS].find((topics) => topic && topics.includes(topic));
    const named = topic === "top" || topic === "bottom" ? [] : mentions(rest, all);
    const owners =
      named.length > 0 ? named : all.filter((part) => side?.some((other) => other === topicOf(part.label)));
    if (owners.length !== 1) throw new InputError([{ message: DETECTION.whoseConstant(at, label), area }]);
    const [owner] = owners;
    if (owner.constant)
      throw new InputError([{ message: DETECTION.whichConstant([address(owner.constant), at]), area }]);
    all[all.indexOf(owner)] = { ...owner, constant: area };
  }
  return all;
}
