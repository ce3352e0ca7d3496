import { address, type Area } from "../../area";
import { Fraction } from "../algebra/fraction";
import type { Description } from "../description/description";
import type { Derivation } from "./derive";

/** What was assumed in reading a model, in sentences for the user. */
export function notesOn(derivation: Derivation, description: Description, subtotals: number): string[] {
  const { objective, requirements, rows, evaluator } = derivation;
  const { amount, cell } = objective;
  const share = rows.find(({ requirement }) => requirement.excess instanceof Fraction)?.requirement.left.cell;
  const assuming = (kind: string) => evaluator.provisos.find(({ proviso }) => proviso.kind === kind)?.cell;
  const about = (area: Area | undefined | false, note: (where: string) => string) => area && note(address(area));
  return [
    !cell && "The model has no objective, so any plan that meets the constraints will do.",
    about(
      typeof amount === "number" && cell,
      (where) =>
        `The objective, ${where}, does not depend on the changing cells, so any plan that meets the constraints will do.`,
    ),
    about(
      amount instanceof Fraction && amount.guarded && cell,
      (where) => `Plans that make the denominator of ${where} zero are left out, whatever the cell shows for them.`,
    ),
    about(
      share,
      (where) =>
        `A constraint on a ratio, such as that on ${where}, is multiplied through by its denominator. Its slack and price are in the numerator's units, and it does not stop the denominator from being zero.`,
    ),
    about(
      assuming("cancelled"),
      (where) => `A denominator cancels out in ${where}. The sheet shows an error for a plan that makes it zero.`,
    ),
    about(
      assuming("visible"),
      (where) => `SUBTOTAL in ${where} is taken to count every row, so none may be hidden or filtered out.`,
    ),
    about(requirements.blankLimit, (where) => `A blank limit, such as ${where}, counts as zero, as it does in Solver.`),
    description.relaxed && requirements.whole.size > 0 && "The model is set to ignore its integer constraints.",
    subtotals > 0 &&
      `To keep the model small, long sums that many constraints share are solved for as ${subtotals.toLocaleString("en")} extra variables, called subtotals.`,
  ].filter((note) => typeof note === "string");
}
