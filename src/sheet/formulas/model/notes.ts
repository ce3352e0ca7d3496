import { address, type Area } from "../../area";
import { plural } from "../../wording";
import { Fraction } from "../algebra/fraction";
import type { Description } from "../description/description";
import type { Derivation } from "./derive";

const ANY_PLAN = "so any plan that meets the constraints will do.";

const NOTES = {
  constant: (cell: string) => `The objective, ${cell}, does not depend on the changing cells, ${ANY_PLAN}`,
  guarded: (cell: string) =>
    `Plans that make the denominator of ${cell} zero are left out, whatever it shows for them.`,
  share: (cell: string) =>
    `A constraint on a ratio, such as that on ${cell}, is multiplied through by its denominator, so its slack and price are in the numerator's units.`,
  subtotal: (cell: string) => `SUBTOTAL in ${cell} is taken to count every row, so none may be hidden or filtered out.`,
  blankLimit: (cell: string) => `A blank limit, such as ${cell}, counts as zero, as it does in Solver.`,
  label: (cell: string) => `Text among a constraint's cells, such as ${cell}, is taken for a label and passed over.`,
};

/** What was assumed in reading a model, in sentences for the user. */
export function notesOn(derivation: Derivation, description: Description, subtotals: number): string[] {
  const { objective, requirements, rows, evaluator } = derivation;
  const { amount, cell } = objective;
  const share = rows.find(({ requirement }) => requirement.excess instanceof Fraction)?.requirement.left.cell;
  const about = (area: Area | undefined | false, note: (cell: string) => string) => area && note(address(area));
  return [
    !cell && `The model has no objective, ${ANY_PLAN}`,
    about(typeof amount === "number" && cell, NOTES.constant),
    about(amount instanceof Fraction && amount.guarded && cell, NOTES.guarded),
    about(share, NOTES.share),
    about(evaluator.assumptions.find(({ proviso }) => proviso.kind === "visible")?.cell, NOTES.subtotal),
    about(requirements.blankLimit, NOTES.blankLimit),
    about(requirements.label, NOTES.label),
    description.relaxed && requirements.whole.size > 0 && "The model is set to ignore its integer constraints.",
    subtotals > 0 &&
      `To keep the model small, long sums that many constraints share are solved for as ${plural(subtotals, "extra variable")}, called subtotals.`,
  ].filter((note) => typeof note === "string");
}
