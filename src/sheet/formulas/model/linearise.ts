import { address } from "../../area";
import { Fraction } from "../algebra/fraction";
import { combine, proportion, type Linear } from "../algebra/linear";
import type { Assumption } from "../engine/scope";
import type { Test } from "../engine/value";
import type { Bounds } from "./bounds";
import type { Faults } from "./faults";
import type { Row } from "./program";
import { Region } from "./region";
import type { Requirement } from "./requirements";

/** A requirement, as a linear row. */
export interface Linearised extends Row {
  readonly requirement: Requirement;
}

// Two constants this close, beside their size, are equal but for rounding.
const EQUAL_CONSTANTS = 1e-9;

/**
 * N/D ≥ k is N − k·D ≥ 0 where D is never negative, and the reverse where it is never positive. The sign is taken
 * from the bounds or found by solving, and so is whatever the formulas took for granted.
 */
export async function linearise(
  requirements: readonly Requirement[],
  bounds: readonly Bounds[],
  assumptions: readonly Assumption[],
  faults: Faults,
): Promise<Linearised[]> {
  const needed = requirements.filter((requirement) => !alwaysHolds(requirement));
  const plain = needed
    .filter(({ excess, sense }) => !(excess instanceof Fraction) || sense === "=")
    .map((requirement) => toRow(requirement, 1));
  const region = new Region(bounds, plain, [...needed.flatMap(denominatorOf), ...assumptions.flatMap(sumsOf)]);
  await checkAssumptions(assumptions, region, faults);

  const signs = await findSigns(
    needed.filter(({ sense }) => sense !== "="),
    region,
  );
  return needed.map((requirement) => {
    const sign = requirement.excess instanceof Fraction && requirement.sense !== "=" ? signs.get(requirement) : 1;
    const { cell } = requirement.left;
    if (!sign) {
      const message = `${address(cell)} is limited as a ratio, but its denominator can be both positive and negative. Add a constraint that keeps the denominator on one side of zero.`;
      faults.add({ message, area: cell });
    }
    return toRow(requirement, sign ?? 1);
  });
}

/** A share whose sign is known narrows the plans, and may so settle another's. */
async function findSigns(requirements: readonly Requirement[], first: Region): Promise<Map<Requirement, number>> {
  const signs = new Map<Requirement, number>();
  let open = requirements.filter(({ excess }) => excess instanceof Fraction);
  for (let region = first; open.length > 0;) {
    const settled: Row[] = [];
    for (const share of open) {
      const sign = await region.sign(denominatorOf(share)[0]);
      if (sign) settled.push(toRow(share, sign));
      if (sign) signs.set(share, sign);
    }
    open = settled.length > 0 ? open.filter((share) => !signs.has(share)) : [];
    region = region.where(settled, open.flatMap(denominatorOf));
  }
  return signs;
}

function toRow(requirement: Requirement, sign: number): Linearised {
  const { excess, sense } = requirement;
  return { requirement, sense, excess: excess instanceof Fraction ? combine([excess.numerator], [sign]) : excess };
}

/** A constraint between constants that fails is kept, so that the model is infeasible and the conflict names it. */
function alwaysHolds({ excess, sense, right }: Requirement): boolean {
  if (typeof excess !== "number") return false;
  const slack = EQUAL_CONSTANTS * (typeof right.amount === "number" ? Math.abs(right.amount) : 0);
  return (sense === ">=" || excess <= slack) && (sense === "<=" || excess >= -slack);
}

function denominatorOf({ excess }: Requirement): Linear[] {
  return excess instanceof Fraction ? [excess.denominator] : [];
}

function sumsOf({ proviso }: Assumption): Linear[] {
  if (proviso.kind === "guard") return [proviso.test.amount];
  return proviso.kind === "cancelled" ? [proviso.fraction.denominator] : [];
}

async function checkAssumptions(assumptions: readonly Assumption[], region: Region, faults: Faults): Promise<void> {
  for (const { proviso, cell } of assumptions) {
    if (proviso.kind === "guard" && !(await onlyGuards(proviso.test, proviso.denominator, region))) {
      const message = `${address(cell)} tests a value that depends on the changing cells, and the test does more than guard against a zero denominator. Test only whether the denominator is zero.`;
      faults.add({ message, area: cell });
    }
    if (
      proviso.kind === "cancelled" &&
      proviso.fraction.guarded &&
      !(await region.sign(proviso.fraction.denominator, true))
    ) {
      const message = `${address(cell)} undoes the division in a guarded ratio, so its value can jump where that ratio's denominator is zero. Use the ratio's numerator and denominator directly.`;
      faults.add({ message, area: cell });
    }
  }
}

/** Whether the denominator is zero in every plan that passes the test. */
async function onlyGuards({ amount, comparison }: Test, denominator: Linear, region: Region): Promise<boolean> {
  const sense = comparison === "=" ? "=" : comparison.startsWith("<") ? "<=" : ">=";
  const same = proportion(amount, denominator) !== undefined;
  if (sense === "=" && same) return true;
  if (sense !== "=" && (same || comparison !== sense) && (await region.keeps(amount, sense === "<=" ? 1 : -1)))
    return true;
  const passing = region.where([{ excess: amount, sense }], [denominator]);
  return (await passing.keeps(denominator, 1)) && passing.keeps(denominator, -1);
}
