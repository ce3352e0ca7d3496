import { intersection, type Area } from "../area";
import type { Fault } from "../fault";
import { OUTPUT_ROLES, type Role } from "../names/roles";
import type { CellValue, Culture } from "../workbook";
import type { Block } from "./block";
import { FAULTS, NOTES, subject } from "./messages";
import { markOf, onlyReading, readingsOf, type DecimalMark, type Readings } from "./number";
import { isDash } from "./words";

export type Blocks = Partial<Record<Role, Block>>;

/** A fault, with the name of the input that it is in. */
interface InputFault extends Fault {
  readonly input?: string;
}

/** How to speak of the cells of a block. `what` is asked only when a cell is at fault. */
interface Purpose {
  what(i: number, j: number): string;
  readonly advice: string;
}

// A sheet with thousands of bad cells has one cause, which the first hundred show.
const MAX_FAULTS = 100;
const LABEL_ROLES: readonly Role[] = ["variableNames", "constraintNames", "unitNames"];

/** One pass over a model's inputs: it turns cells into values, and collects every fault and assumption on the way. */
export class Reading {
  private readonly found: InputFault[] = [];
  private unlisted = 0;
  private readonly noted = new Map<string, string>();
  private marksSeen?: Set<DecimalMark>;

  constructor(
    readonly blocks: Blocks,
    private readonly culture?: Culture,
  ) {}

  get faults(): InputFault[] {
    return this.unlisted ? [...this.found, { message: FAULTS.more(this.unlisted) }] : this.found;
  }

  get notes(): string[] {
    return [...this.noted.values()];
  }

  /** Returns null, for a caller that cannot go on. */
  fault(message: string, { name, area }: { name?: string; area?: Area } = {}): null {
    if (this.found.length === MAX_FAULTS) this.unlisted++;
    else if (!this.found.some((fault) => fault.message === message)) this.found.push({ message, area, input: name });
    return null;
  }

  /** Only the first note on a topic is kept. */
  note(message: string, topic = message): void {
    if (!this.noted.has(topic)) this.noted.set(topic, message);
  }

  /** Records that a cell does not hold what it should. Returns NaN, which never leaves a reading that has a fault. */
  refuse(block: Block, i: number, j: number, { what, advice }: Purpose): number {
    if (this.found.length === MAX_FAULTS) this.unlisted++;
    else
      this.fault(
        FAULTS.badCell(subject(block.where(i, j), what(i, j)), block.at(i, j), advice),
        block.part(i, j, 1, 1),
      );
    return NaN;
  }

  /** A cell that must hold a number. */
  number(block: Block, i: number, j: number, purpose: Purpose): number {
    const cell = block.at(i, j);
    if (typeof cell === "number" && Number.isFinite(cell)) return cell;
    const readings = typeof cell === "string" && readingsOf(cell);
    if (!readings) return this.refuse(block, i, j, purpose);
    const certain = onlyReading(readings);
    if (certain !== undefined) return certain;

    const settled = this.settle(readings);
    if (settled !== null) {
      if (!this.noted.has("mark")) this.note(NOTES.decimalMark(block.where(i, j), cell, settled), "mark");
      return settled;
    }
    const [low, high] = [readings["."] ?? 0, readings[","] ?? 0].sort((a, b) => Math.abs(a) - Math.abs(b));
    this.fault(
      FAULTS.ambiguous(subject(block.where(i, j), purpose.what(i, j)), cell, low, high),
      block.part(i, j, 1, 1),
    );
    return NaN;
  }

  /** A number, where a blank or a dash is zero. */
  coefficient(block: Block, i: number, j: number, purpose: Purpose): number {
    const cell = block.at(i, j);
    return cell === null || (typeof cell === "string" && isDash(cell)) ? 0 : this.number(block, i, j, purpose);
  }

  /** A cell that must hold one of a parser's words. */
  word<T>(block: Block, j: number, parse: (cell: CellValue) => T | undefined, purpose: Purpose): T | undefined {
    const meaning = parse(block.at(0, j));
    if (meaning === undefined) this.refuse(block, 0, j, purpose);
    return meaning;
  }

  /** Whether any of these inputs has a cell in the area. */
  touches(area: Area | undefined, roles: readonly Role[]): boolean {
    return roles.some((role) => {
      const other = this.blocks[role]?.area;
      return area && other && intersection(area, other);
    });
  }

  /** "1,500" follows the culture, or else the model's other numbers if they all use one decimal mark. */
  private settle(readings: Readings): number | null {
    const known = markOf(this.culture);
    if (known) return readings[known];
    this.marksSeen ??= this.decimalMarks();
    if (this.marksSeen.size > 0) return this.marksSeen.size === 1 ? readings[[...this.marksSeen][0]] : null;
    // A hint says what a decimal looks like, but not that the other mark parts thousands.
    const [hinted, other] =
      this.culture?.decimal === "," ? [readings[","], readings["."]] : [readings["."], readings[","]];
    return this.culture && Math.abs(hinted ?? 0) < Math.abs(other ?? 0) ? hinted : null;
  }

  private decimalMarks(): Set<DecimalMark> {
    const marks = new Set<DecimalMark>();
    const skipped: readonly string[] = [...OUTPUT_ROLES, ...LABEL_ROLES];
    for (const [role, block] of Object.entries(this.blocks)) {
      if (skipped.includes(role)) continue;
      for (let i = 0; i < block.filledRows; i++) {
        for (let j = 0; j < block.filledColumns; j++) {
          const cell = block.at(i, j);
          const readings = typeof cell === "string" ? readingsOf(cell) : null;
          if (readings?.["."] === null) marks.add(",");
          if (readings?.[","] === null) marks.add(".");
        }
      }
    }
    return marks;
  }
}
