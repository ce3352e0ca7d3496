import type { Budget } from "../../simplex/budget";
import { Simplex } from "../../simplex/simplex";
import { failure } from "../proof";
import { costsNoMore, type Lattice } from "./lattice";
import type { MipOutcome } from "./mip";

// A check may visit this many matrix entries: enough to search a small model in full, and little beside a hard solve.
const CHECK_WORK = 500_000;
// What a node costs whatever its size, in the same measure.
const NODE_WORK = 200;
// Whole numbers with no bounds can be branched on for ever.
const MAX_NODES = 200_000;
// A plan that is better by this share shows that HiGHS was wrong, and not just that it rounds differently.
const CONTRADICTION = 1e-8;

interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** One part of the search: its parent, with narrower bounds on one variable. */
interface Node extends Bounds {
  readonly column: number;
  readonly before: Bounds;
  readonly parent?: Node;
}

/** Plain branch and bound on our own simplex. It is slow beside HiGHS, but no tolerance in it depends on units. */
export class Branching {
  private readonly lp: Simplex;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private current: Node | undefined;

  constructor(
    private readonly lattice: Lattice,
    private readonly cost: Float64Array,
    private best: Float64Array | undefined,
    private readonly budget: Budget,
  ) {
    this.lp = new Simplex(lattice.polyhedron, budget);
    this.lower = lattice.polyhedron.lower.slice();
    this.upper = lattice.polyhedron.upper.slice();
  }

  get pivots(): number {
    return this.lp.pivots;
  }

  /** A `trusted` first answer stands unless a short search contradicts it. Otherwise the search runs to its end. */
  async run(trusted: boolean): Promise<MipOutcome> {
    const { cost, budget, best: claimed } = this;
    const { start, rows, columns } = this.lattice.polyhedron.matrix;
    const checkNodes = Math.floor(CHECK_WORK / (NODE_WORK + start[columns] + rows + columns));
    const stands = () =>
      trusted && (claimed && this.best ? costsNoMore(cost, claimed, this.best, CONTRADICTION) : !this.best);
    const open: (Node | undefined)[] = [undefined];
    for (let nodes = 0; open.length > 0 && (nodes < checkNodes || !stands()); nodes++) {
      if (budget.due() && !(await budget.pause())) return { status: "stopped", x: this.best };
      const parts = nodes < MAX_NODES ? await this.explore(open.pop()) : undefined;
      if (parts) open.push(...parts);
      else if (budget.spent) return { status: "stopped", x: this.best };
      else if (stands()) break;
      else return failure("no whole-number plan could be proved best");
    }
    return this.best ? { status: "optimal", x: this.best } : { status: "infeasible" };
  }

  /** Returns the parts of the node that are still to be searched, or undefined if its relaxation has no answer. */
  private async explore(node: Node | undefined): Promise<Node[] | undefined> {
    const { cost, lattice } = this;
    this.enter(node);
    const relaxed = await this.lp.minimise(cost);
    if (relaxed.status === "infeasible") return [];
    if (relaxed.status !== "optimal") return undefined;
    const beaten = () => this.best && costsNoMore(cost, this.best, relaxed.x);
    if (beaten()) return [];
    const plan = lattice.isNear(relaxed.x) ? await lattice.complete(relaxed.x, cost, this.budget) : undefined;
    if (plan && !(this.best && costsNoMore(cost, this.best, plan))) this.best = plan;
    return beaten() ? [] : this.split(relaxed.x, node);
  }

  /** Splits at the least whole variable that is not yet fixed. The part that holds its nearest whole number is last. */
  private split(x: Float64Array, parent: Node | undefined): Node[] {
    const { lower, upper } = this;
    let column = -1;
    for (let j = 0, furthest = -1; j < x.length; j++) {
      const distance = Math.abs(x[j] - Math.round(x[j]));
      if (this.lattice.whole[j] && lower[j] < upper[j] && distance > furthest) [column, furthest] = [j, distance];
    }
    if (column < 0) return [];
    const at = Math.round(x[column]);
    const before = { lower: lower[column], upper: upper[column] };
    const parts = [
      { ...before, lower: at + 1 },
      { ...before, upper: at - 1 },
      { lower: at, upper: at },
    ];
    return parts.filter((part) => part.lower <= part.upper).map((part) => ({ ...part, column, before, parent }));
  }

  /** Undoes the last node's bounds as far back as the new node's parent, which is always among its ancestors. */
  private enter(node: Node | undefined): void {
    for (; this.current && this.current !== node?.parent; this.current = this.current.parent) {
      this.setBounds(this.current.column, this.current.before);
    }
    if (node) this.setBounds(node.column, node);
    this.current = node;
  }

  private setBounds(column: number, { lower, upper }: Bounds): void {
    this.lower[column] = lower;
    this.upper[column] = upper;
    this.lp.setBounds(column, lower, upper);
  }
}
