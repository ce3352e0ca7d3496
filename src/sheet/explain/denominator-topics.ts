import { toForm, valueAt } from "../../fractional/model";
import type { Affine } from "../../fractional/problem";
import { figure } from "../wording";
import type { Subject, SubjectWith } from "./subject";
import { chooseRows, type Statement, type Topic } from "./topic";
import { SENSE_SIGNS } from "./words";

/** The denominator that the result is about. With several ratios, its name says which. */
function culprit({ labels, problem, result }: Subject): { name: string; affine: Affine } {
  if (!("ratios" in problem)) return { name: labels.denominator, affine: problem.denominator };
  const k = (result.status === "bad-denominator" && result.ratio) || 0;
  const name = `${labels.denominator} of ${labels.ratios?.[k] ?? `ratio ${k + 1}`}`;
  return { name, affine: problem.ratios[k].denominator };
}

export function denominatorTopics(subject: SubjectWith<"bad-denominator">): Topic[] {
  const { positive, negative } = subject.result;
  const { name, affine } = culprit(subject);
  const title = "Why the ratio makes no sense";
  if (!positive || !negative) {
    const text = `${name} is zero in every plan that meets the constraints. Check its figures, and any constraint or bound that holds its variables at zero.`;
    return [{ id: "findings", title, statements: [{ text }] }];
  }
  const [above, below] = [positive, negative].map((x) => valueAt(toForm(affine), x));
  const text = `${name} is ${figure(above)} in one plan and ${figure(below)} in another. Between them it passes through zero, where there is no ratio.`;
  const used = positive.flatMap((value, j) => (value !== 0 || negative[j] !== 0 ? [j] : []));
  const { indices, note } = chooseRows(used.length);
  const rows = indices
    .map((k) => used[k])
    .map((j) => ({
      cells: [subject.labels.variables[j], positive[j], negative[j]],
      area: subject.model.variableCells(j),
    }));
  const table = { header: ["Plan", "Positive", "Negative"], rows: [{ cells: [name, above, below] }, ...rows] };
  return [
    { id: "findings", title, statements: [{ text }, ...sayRemedy(subject)] },
    { id: "plans", title: "The two plans", statements: [], table, note },
  ];
}

/** The constraint that keeps the denominator from zero, and how to type it where a row has no place for a constant. */
export function sayRemedy(subject: Subject): Statement[] {
  const { remedy } = subject.result;
  if (!remedy) return [];
  const { name, affine } = culprit(subject);
  const sign = SENSE_SIGNS[remedy.sense];
  const floor = figure(remedy.rhs + (affine.constant ?? 0));
  const row = affine.constant
    ? ` Without its fixed amount, that is a row with the limit ${figure(remedy.rhs, 12)}.`
    : "";
  return [{ text: `Add the constraint ${name} ${sign} ${floor}, or use your own amount if you know one.${row}` }];
}
