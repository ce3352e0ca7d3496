import type { Variable } from "../../fractional/problem";
import { mapInTurns, OBJECT_COST } from "../turns";
import type { Block } from "./block";
import { ADVICE, NOTES, WHAT } from "./messages";
import type { Reading } from "./reading";
import type { IsEntry } from "./vectors";
import { isDash, isNotApplicable, kindOf, parseNoBound, parseWholeness } from "./words";

type Trait = "lower" | "upper" | "integer";

/** An input with a cell for each variable. */
export interface TraitCells {
  readonly block: Block;
  place(variable: number): readonly [number, number];
}

type Traits = Partial<Record<Trait, TraitCells>>;

const SIDES = ["lower", "upper"] as const;
const TRAITS: readonly Trait[] = [...SIDES, "integer"];

const isBoundWord: IsEntry = (cell) => parseNoBound(cell) ?? isNotApplicable(cell);

/** The words that each input may hold, which are therefore not its heading. */
export const TRAIT_WORDS: Record<Trait, IsEntry> = { lower: isBoundWord, upper: isBoundWord, integer: parseWholeness };

// Solvers print this for infinity, and people copy it from their reports.
const INFINITE = 1e30;

/** Places the bounds and whole-number marks: one value for all the variables, or as `placeEach` finds them. */
export function placeTraits(
  reading: Reading,
  count: number,
  placeEach: (block: Block, trait: Trait) => TraitCells | null,
): Traits {
  const traits: Traits = {};
  for (const trait of TRAITS) {
    const block = reading.blocks[trait];
    if (!block || (block.isSingle && block.at(0, 0) === null)) continue;
    if (block.isSingle && !startsARow(reading, block, trait)) {
      if (block.area && count > 1 && trait !== "integer") reading.note(NOTES.forAll(block.title));
      traits[trait] = { block, place: () => [0, 0] };
    } else {
      traits[trait] = placeEach(block, trait) ?? undefined;
    }
  }
  return traits;
}

/** One cell with more of its kind to its right is a range that was cut short, not one value for all. */
function startsARow(reading: Reading, block: Block, trait: Trait): boolean {
  const next = block.near(0, 1);
  const isAlike = trait === "integer" ? parseWholeness(next) : kindOf(next) === "number" || isBoundWord(next);
  return Boolean(isAlike) && !reading.touches(block.cell(0, 1), [...TRAITS, "numerator", "denominator", "constraints"]);
}

export function readVariables(reading: Reading, traits: Traits, names: readonly string[]): Promise<Variable[]> {
  return mapInTurns(names, OBJECT_COST, (name, k) => {
    const variable: Variable = { name };
    for (const side of SIDES) {
      const cells = traits[side];
      const bound = cells && readBound(reading, cells.block, cells.place(k), side, cells.block.isSingle ? "" : name);
      if (bound !== undefined && bound !== (side === "lower" ? 0 : null)) variable[side] = bound;
    }
    const wholeness = traits.integer ? readWholeness(reading, traits.integer, k, name) : "any";
    if (wholeness === "any") return variable;
    if (wholeness === "binary") {
      if (variable.lower === null || (variable.lower ?? 0) < 0) delete variable.lower;
      variable.upper = Math.min(variable.upper ?? 1, 1);
    }
    return { ...variable, integer: true };
  });
}

/** Null is no bound, and undefined is the default. */
function readBound(
  reading: Reading,
  block: Block,
  [i, j]: readonly [number, number],
  side: "lower" | "upper",
  name: string,
): number | null | undefined {
  const cell = block.at(i, j);
  if (cell === null) return undefined;
  if (isDash(cell)) return void reading.note(NOTES.dashBound(block.where(i, j), side), `dash ${side}`);
  const open = parseNoBound(cell);
  // Below, "n/a" could mean zero or no bound at all.
  if (open === side || open === "either" || (side === "upper" && isNotApplicable(cell))) return null;
  const bound = reading.number(block, i, j, { what: () => name && WHAT.bound(side, name), advice: ADVICE.bound });
  return (side === "upper" ? bound : -bound) >= INFINITE ? null : bound;
}

function readWholeness(reading: Reading, { block, place }: TraitCells, k: number, name: string) {
  const [i, j] = place(k);
  if (block.at(i, j) === null) return "any";
  const purpose = { what: () => (block.isSingle ? "" : WHAT.wholeness(name)), advice: ADVICE.wholeness };
  return reading.word(block.row(i), j, parseWholeness, purpose) ?? "any";
}

/** The cell of a variable's bound, if it has one. */
export function boundCell(traits: Traits, variable: number, side?: "lower" | "upper") {
  const cells = side && traits[side];
  return cells?.block.cell(...cells.place(variable));
}
