import { address, intersection, type Area } from "../area";
import { InputError } from "../fault";
import { between } from "../numbers";
import { BOTTOMS, TOPS, topicOf, type Topic } from "../read/topics";
import { parseSense } from "../read/words";
import { aimAt, chooseAim, isLevel, mentions, type Aim } from "./aim";
import type { DetectedSource } from "./detected";
import { DETECTION } from "./messages";
import type { Survey } from "./survey";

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

/** Puts the parts in order, and adds the goal and any fixed amounts that stand elsewhere on the sheet. */
export function completeRatio(survey: Survey, finding: Finding): Omit<DetectedSource, "kind" | "sheet"> {
  const { aims, fixed, ratios } = scanTexts(survey, finding);
  const aim = chooseAim(aims, finding.parts);
  const parts = withFixedAmounts(finding.parts, fixed);
  const sentences = aims.filter(({ goal }) => goal === aim?.goal).map(({ text }) => text);
  // A mere title, such as "Cost/benefit", may well head a search for the most benefit.
  const stated = ratios.filter((text) => aim && (aim.goal === "min" || /^(ratio|objective)\b/i.test(text)));
  const isReversed = comesSecond(parts, aim, [...sentences, ...stated]);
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

/** What the texts outside the model say: goals, fixed amounts, and ratios such as "Cost per unit of profit". */
function scanTexts(survey: Survey, finding: Finding): { aims: Aim[]; fixed: FixedAmount[]; ratios: string[] } {
  const { parts, areas } = finding;
  const aims: Aim[] = [];
  const fixed: FixedAmount[] = [];
  const ratios: string[] = [];
  const taken = [...Object.values(areas), ...parts.map(({ area }) => area)];
  for (let i = 0; i < survey.rows; i++) {
    for (let j = 0; j < survey.columns; j++) {
      const text = typeof survey.at(i, j) === "string" && survey.text(i, j);
      if (!text || isAmong(survey.area(i, j), taken)) continue;
      const aim = aimAt(survey, i, j, text, finding);
      if (aim) aims.push(aim);
      if (/\/|\sper\s/i.test(text) && mentions(text, parts).length === 2) ratios.push(text);
      const area = topicOf(text) === "fixed" && loneNumberAt(survey, i, j, parts);
      if (!area || isAmong(area, [...taken, ...parts.map(({ constant }) => constant)])) continue;
      fixed.push({ label: text, area, at: address(area) });
    }
  }
  return { aims, fixed, ratios };
}

/** The one number that stands under a label or after it, if no line of numbers does. */
function loneNumberAt(survey: Survey, i: number, j: number, parts: readonly Part[]): Area | undefined {
  if (survey.isNumber(i + 1, j)) {
    const below = survey.area(i + 1, j);
    return survey.isNumber(i + 2, j) || parts.some(({ area }) => isLevel(below, area)) ? undefined : below;
  }
  const k = between(j + 1, survey.columns).find((column) => survey.at(i, column) !== null);
  return k !== undefined && survey.isNumber(i, k) && !survey.isNumber(i, k + 1) && !parseSense(survey.at(i, k + 1))
    ? survey.area(i, k)
    : undefined;
}

function isAmong(cell: Area, areas: readonly (Area | undefined)[]): boolean {
  return areas.some((area) => area && intersection(cell, area));
}

/** Whether the top of the ratio is the second of the two on the sheet. */
function comesSecond(parts: readonly Part[], aim: Aim | undefined, sentences: readonly string[]): boolean {
  const [first, second] = parts.map(({ label }) => topicOf(label));
  if (first === "top" || second === "bottom") return false;
  if (first === "bottom" || second === "top") return true;
  const [spoken] = sentences.flatMap((text) => mentions(text, parts));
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
