import type { Sense } from "../../../fractional/problem";
import { address, cellAt, within, type Area } from "../../area";
import { InputError } from "../../fault";
import { readingsOf } from "../../read/number";
import { scale, sum, type Amount } from "../algebra/fraction";
import { compares, type ConstraintText } from "../description/description";
import { forEachCell } from "../engine/blocks";
import type { ChangingCells } from "../engine/changing-cells";
import { forEachPosition, isSingle, sameSize } from "../engine/matrix";
import { Refusal, type Scalar } from "../engine/value";
import type { Faults } from "./faults";
import { areasOf, entryOf, faultOf, readSide, reject, sideOf, type Entry, type Place, type Side } from "./sides";

/** One cell of a constraint, against its limit. */
export interface Requirement {
  readonly left: Entry & { readonly cell: Area };
  readonly sense: Sense;
  readonly right: Entry;
  /** left − right. */
  readonly excess: Amount;
  /** The range that the cell was listed in. */
  readonly area: Area;
}

/** What a description's constraints say, cell by cell. */
export class Requirements {
  readonly comparisons: Requirement[] = [];
  /** The variables that take whole numbers, and whether each is binary. */
  readonly whole = new Map<number, boolean>();
  /** The ranges that were read, to be read again in checking a plan. */
  readonly sides: Side[] = [];
  /** The first limit that was blank. */
  blankLimit?: Area;
  /** The first constrained cell that held a label. */
  label?: Area;

  constructor(
    private readonly changing: ChangingCells,
    private readonly faults: Faults,
  ) {}

  async read({ left, relation, right }: ConstraintText, place: Place): Promise<void> {
    const areas = await areasOf(left, place);
    if (relation === "different") {
      reject(
        `${address(areas[0])} must be "all different", which LFP Solver does not solve. Use a binary cell for each pair of an item and a position instead.`,
        areas[0],
      );
    }
    if (!compares(relation)) return areas.forEach((area) => this.makeWhole(area, relation));
    const limits = await sideOf(right, { ...place, title: `The limit of ${place.title.toLowerCase()}` });
    this.sides.push(limits);
    for (const area of areas) {
      const side = await readSide(area, place);
      this.sides.push(side);
      this.pairUp(side, area, relation, limits, place);
    }
  }

  private makeWhole(area: Area, kind: "integer" | "binary"): void {
    forEachCell(area, (row, column) => {
      const { index } = this.changing.at(area.sheet, row, column) ?? notChanging(cellAt(area.sheet, row, column), kind);
      this.whole.set(index, kind === "binary" || (this.whole.get(index) ?? false));
    });
  }

  /** A range may take in labels, spacer rows, and formulas that show nothing in the rows that are not in use. */
  private passesOver(value: Scalar, limit: Scalar, cell: Area, area: Area): boolean {
    if (value === "" || (value === null && (limit === null || typeof limit === "string"))) return true;
    if (typeof value !== "string" || isSingle(area) || readingsOf(value)) return false;
    this.label ??= cell;
    return true;
  }

  /** The limits are one for all, or one a cell. A row may stand against a column of its length. */
  private pairUp(side: Side, area: Area, sense: Sense, limits: Side, place: Place): void {
    const single = isSingle(limits.values);
    const turned = !single && !sameSize(area, limits.values);
    const facing = turned ? limits.values.transposed() : limits.values;
    if (turned && !(sameSize(area, facing) && Math.min(area.rows, area.columns) === 1)) {
      const [cells, given] = [area, limits.values].map(({ rows, columns }) => `${rows} × ${columns}`);
      reject(
        `${address(area)} is ${cells} cells, but its limits are ${given}. Give one limit, or one for each cell.`,
        area,
      );
    }
    forEachPosition([side.values, facing], (i, j) => {
      const [row, column] = single ? [0, 0] : turned ? [j, i] : [i, j];
      if (this.passesOver(side.values.at(i, j), facing.at(i, j), within(area, i, j), area)) return;
      try {
        const left = { ...entryOf(side, i, j, place), cell: within(area, i, j) };
        const right = entryOf(limits, row, column, place);
        if (facing.at(i, j) === null && typeof left.amount !== "number") this.blankLimit ??= right.cell;
        this.comparisons.push(requirement(left, sense, right, area));
      } catch (error) {
        this.faults.keep(error);
      }
    });
  }
}

export function requirement(left: Requirement["left"], sense: Sense, right: Entry, area: Area): Requirement {
  const excess = sum([left.amount, scale(right.amount, -1)]);
  if (typeof excess !== "string") return { left, sense, right, excess, area };
  const reason = "is compared with a limit that depends on the changing cells, and the two do not reduce to one ratio";
  throw new InputError([faultOf(new Refusal(reason, undefined, left.cell), "")]);
}

function notChanging(cell: Area, kind: string): never {
  return reject(
    `${address(cell)} is to be ${kind}, but only changing cells can be. Add it to them, or leave it out.`,
    cell,
  );
}
