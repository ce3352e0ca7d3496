import type { ConstraintSensitivity, Sensitivity } from "../../fractional/explain/explanation";
import { isLinear } from "../describe";
import { indicesWhere } from "../numbers";
import { figure } from "../wording";
import type { Optimum, Subject } from "./subject";
import { boundValue, objectiveName } from "./subject";
import type { Statement } from "./topic";
import { digitsBetween, someOf, roughly, unitOf } from "./words";

const MOST_FINDINGS = 3;

/** A limit or bound that holds the ratio back: moving it by `step` changes the ratio at `rate`. */
interface Lever {
  readonly rate: number;
  readonly step: 1 | -1;
  /** Comparable between limits in different units. */
  readonly weight: number;
  readonly say: () => Statement;
}

/** The few things that a manager most needs to hear about an optimum. */
export function findings(subject: Optimum): Statement[] {
  const { sensitivity } = subject.result;
  const [first, ...others] = sensitivity ? leverFindings(subject, sensitivity) : [];
  const found = [
    worstRatios(subject),
    first,
    isLinear(subject.model) ? undefined : sacrifice(subject),
    tie(subject),
    ...others,
    nearMiss(subject),
  ];
  return found.filter((finding) => finding !== undefined).slice(0, MOST_FINDINGS);
}

function leverFindings(subject: Optimum, sensitivity: Sensitivity): Statement[] {
  const better = subject.problem.goal === "max" ? 1 : -1;
  const levers = [...limitLevers(subject, sensitivity), ...boundLevers(subject, sensitivity)]
    .filter(({ rate, step }) => better * rate * step > 0)
    .sort((a, b) => b.weight - a.weight || Math.abs(b.rate) - Math.abs(a.rate));
  if (levers.length > 0) return levers.slice(0, MOST_FINDINGS).map((lever) => lever.say());
  const priced = sensitivity.constraints.some((row) => row.shadowPrice !== 0 || row.shadowPriceBelow);
  return priced
    ? []
    : [{ text: `No constraint holds ${objectiveName(subject)} back: easing any one of them would not improve it.` }];
}

function limitLevers(subject: Optimum, { constraints }: Sensitivity): Lever[] {
  return constraints.flatMap((row, i) => {
    const { sense, rhs } = subject.problem.constraints[i];
    // Without a range, nothing says that an equation can be moved at all.
    if (sense === "=" && !row.range) return [];
    const size = subject.labels.transport ? 1 : Math.abs(rhs);
    return ([1, -1] as const).flatMap((step) => {
      const rate = step > 0 ? row.shadowPrice : (row.shadowPriceBelow ?? row.shadowPrice);
      if (rangeEnd(row, step) === rhs) return [];
      return [{ rate, step, weight: Math.abs(rate) * size, say: () => sayLimit(subject, i, row, rate, step) }];
    });
  });
}

/** Null where the range has no end, and undefined where it is not known. */
function rangeEnd({ range }: ConstraintSensitivity, step: 1 | -1): number | null | undefined {
  return range?.[step > 0 ? 1 : 0];
}

function sayLimit(subject: Optimum, i: number, row: ConstraintSensitivity, rate: number, step: 1 | -1): Statement {
  const { rhs } = subject.problem.constraints[i];
  const end = rangeEnd(row, step);
  const effect = effectOn(subject, rate * step);
  // "One more" would mislead where a whole unit leaves the range, or dwarfs a limit such as a share of 20%.
  const wholeUnit = Math.abs(rhs) > 1 && (typeof end !== "number" || Math.abs(end - rhs) >= 1);
  const claim = wholeUnit
    ? `One ${step > 0 ? "more" : "less"} ${limitUnit(subject, i)} ${effect}.`
    : `${step > 0 ? "Raising" : "Lowering"} the limit of ${subject.labels.constraints[i]} ${effect} per unit.`;
  const reach =
    typeof end === "number"
      ? ` It keeps paying at least until the limit reaches ${figure(end, digitsBetween(end, rhs))}.`
      : "";
  return { text: claim + reach, area: subject.model.constraintCells(i) };
}

function limitUnit({ labels }: Subject, i: number): string {
  if (!labels.transport) return unitOf(labels.constraints[i]);
  const { sources, destinations } = labels.transport;
  if (i < sources.length) return `unit of supply at ${sources[i]}`;
  const destination = destinations.at(i - sources.length);
  return destination === undefined ? unitOf(labels.constraints[i]) : `unit of demand at ${destination}`;
}

/** A bound of zero is left out, since nobody can make less than none. */
function boundLevers(subject: Optimum, { variables }: Sensitivity): Lever[] {
  const better = subject.problem.goal === "max" ? 1 : -1;
  const given = subject.problem.variables ?? [];
  return indicesWhere(given.length, (j) => Boolean(given[j].lower || given[j].upper)).flatMap((variable) => {
    const rate = variables[variable].reducedCost;
    const step = better * rate > 0 ? 1 : -1;
    const side = step > 0 ? "upper" : "lower";
    const bound = boundValue(subject, { variable, side });
    if (rate === 0 || !bound) return [];
    const say = () => ({
      text:
        `${subject.labels.variables[variable]} is held at its ${side} bound of ${figure(bound)}. ` +
        `${step > 0 ? "Raising" : "Lowering"} that bound ${effectOn(subject, rate * step)} per unit.`,
      area: subject.model.variableCells(variable, side),
    });
    return [{ rate, step, weight: Math.abs(rate * (subject.labels.transport ? 1 : bound)), say }];
  });
}

function effectOn(subject: Subject, change: number): string {
  return `${change > 0 ? "raises" : "lowers"} ${objectiveName(subject)} by ${roughly(change)}`;
}

/** What the best ratio costs in the numerator. */
function sacrifice({ labels, result }: Optimum): Statement | undefined {
  const extreme = result.extremes?.find(({ of }) => of === "numerator");
  if (!extreme) return undefined;
  const { aim, plan } = extreme;
  const name = labels.numerator;
  if (!plan)
    return { text: `${name} could ${aim === "largest" ? "grow" : "fall"} without limit, but not at a better ratio.` };
  const gap = Math.abs(plan.numerator - result.numerator);
  if (gap <= SAME * Math.abs(plan.numerator)) return { text: `This plan also has the ${aim} possible ${name}.` };

  const digits = digitsBetween(plan.numerator, result.numerator);
  const opening = `${name} is ${figure(result.numerator, digits)} in this plan and could be ${figure(plan.numerator, digits)}`;
  if (plan.denominator === 0) return { text: `${opening}, but only with no ${labels.denominator} at all.` };
  const ratio = plan.numerator / plan.denominator;
  if (Math.abs(ratio - result.value) <= SAME * Math.abs(ratio)) return { text: `${opening} at the same ratio.` };
  const [from, to] = [result.value, ratio].map((value) => figure(value, digitsBetween(ratio, result.value, 3)));
  return {
    text: `${opening}, but the ratio would then ${ratio < result.value ? "fall" : "rise"} from ${from} to ${to}.`,
  };
}

// Figures that agree this closely differ only by the solver's rounding.
const SAME = 1e-9;

function tie({ model, labels, result }: Optimum): Statement | undefined {
  const other = result.sensitivity?.tie;
  if (!other) return undefined;
  const gap = (k: number) => Math.abs(other[k] - result.x[k]);
  let j = 0;
  for (let k = 1; k < other.length; k++) if (gap(k) > gap(j)) j = k;
  const [theirs, ours] = [other[j], result.x[j]].map((value) => figure(value, digitsBetween(other[j], result.x[j])));
  return {
    text: `Other plans tie with this one. In one of them, ${labels.variables[j]} is ${theirs} instead of ${ours}.`,
    area: model.variableCells(j),
  };
}

/** The unused variable whose numerator coefficient is the smallest share away from bringing it into the plan. */
function nearMiss({ model, labels, problem, result }: Optimum): Statement | undefined {
  if ("ratios" in problem) return undefined;
  let nearest: { j: number; now: number; end: number; share: number } | undefined;
  const variables = result.sensitivity?.variables ?? [];
  for (let j = 0; j < variables.length; j++) {
    const { reducedCost, numeratorRange: range } = variables[j];
    if (result.x[j] !== 0 || reducedCost === 0 || !range) continue;
    const end = range[0] ?? range[1];
    if (end === null || !range.includes(null)) continue;
    const now = problem.numerator.coefficients[j];
    const share = Math.abs((end - now) / now);
    if (share < (nearest?.share ?? Infinity)) nearest = { j, now, end, share };
  }
  if (!nearest) return undefined;
  const { j, now, end } = nearest;
  const digits = digitsBetween(now, end);
  return {
    text:
      `${labels.variables[j]} stays out of the plan at least until its ${labels.numerator} per unit ` +
      `${end > now ? "rises" : "falls"} from ${figure(now, digits)} to ${figure(end, digits)}.`,
    area: model.variableCells(j),
  };
}

function worstRatios({ labels, result }: Optimum): Statement | undefined {
  const { ratios, value } = result;
  if (!ratios || ratios.length < 2) return undefined;
  // The method for several ratios converges to a tolerance, so equal ratios differ in their last digits.
  const isWorst = (ratio: number) => Math.abs(ratio - value) <= 1e-6 * Math.abs(value);
  const names = ratios.flatMap((ratio, k) => (isWorst(ratio) ? [labels.ratios?.[k] ?? `Ratio ${k + 1}`] : []));
  const level = figure(value, 4);
  if (names.length === ratios.length)
    return { text: `Every ratio is ${level}, and no plan improves them all at once.` };
  return names.length === 1
    ? { text: `${names[0]} has the worst ratio, ${level}, and no plan improves it.` }
    : { text: `${someOf(names)} share the worst ratio, ${level}, and no plan improves them all at once.` };
}
