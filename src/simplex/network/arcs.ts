import { floats, ints } from "../arrays";
import type { Network } from "./network";

/**
 * The arcs of a circulation: first the variables, then one slack a row, which brings the row's total from the root
 * within its limits, then one artificial arc a row, which carries whatever the row is off by at the start.
 */
export class Arcs {
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  readonly flow: Float64Array;
  /** The way in which an idle arc's flow can move: +1 from its lower bound, −1 from its upper, 0 if fixed or in the tree. */
  readonly move: Int8Array;
  readonly firstSlack: number;
  readonly firstArtificial: number;
  readonly count: number;

  constructor({ polyhedron, tail, head, rowScale, flowPerUnit }: Network) {
    const { rows, columns } = polyhedron.matrix;
    this.firstSlack = columns;
    this.firstArtificial = columns + rows;
    const count = (this.count = columns + 2 * rows);
    this.tail = ints(count).fill(rows, columns);
    this.head = ints(count).fill(rows, columns);
    this.lower = floats(count);
    this.upper = floats(count);
    this.cost = floats(count);
    this.flow = floats(count);
    this.move = new Int8Array(count);
    this.tail.set(tail);
    this.head.set(head);
    for (let j = 0; j < columns; j++) this.setBounds(j, polyhedron.lower[j], polyhedron.upper[j], flowPerUnit[j]);
    for (let i = 0; i < rows; i++) {
      this.head[columns + i] = i;
      this.setBounds(columns + i, polyhedron.rowLower[i], polyhedron.rowUpper[i], rowScale[i]);
    }
  }

  /** Takes an arc out of use, with its flow exactly on a bound. */
  rest(arc: number, atUpper: boolean): void {
    this.flow[arc] = atUpper ? this.upper[arc] : this.lower[arc];
    this.move[arc] = this.lower[arc] === this.upper[arc] ? 0 : atUpper ? -1 : 1;
  }

  /** How much more an arc can carry along its direction, or against it. */
  room(arc: number, along: boolean): number {
    return Math.max(0, along ? this.upper[arc] - this.flow[arc] : this.flow[arc] - this.lower[arc]);
  }

  /**
   * Rests every variable on its bound nearest zero, and returns for each node the arc that joins it to the root.
   * Each of those has room towards the root. Such a tree is "strongly feasible", which is what prevents cycling.
   */
  startingTree(): Int32Array {
    const { tail, head, lower, upper, flow, firstSlack, firstArtificial } = this;
    const rows = firstArtificial - firstSlack;
    const outflow = this.restVariables(rows);
    const links = ints(rows);
    for (let i = 0; i < rows; i++) {
      const slack = firstSlack + i;
      const artificial = firstArtificial + i;
      if (outflow[i] > lower[slack] && outflow[i] <= upper[slack]) {
        flow[slack] = outflow[i];
        links[i] = slack;
        continue;
      }
      this.rest(slack, outflow[i] > upper[slack]);
      const surplus = flow[slack] - outflow[i];
      (surplus >= 0 ? tail : head)[artificial] = i;
      flow[artificial] = Math.abs(surplus);
      upper[artificial] = Infinity;
      links[i] = artificial;
    }
    return links;
  }

  /** Returns what then flows out of each node. */
  private restVariables(rows: number): Float64Array {
    const { tail, head, lower, upper, flow, firstSlack } = this;
    const outflow = floats(rows + 1);
    for (let j = 0; j < firstSlack; j++) {
      this.rest(j, Math.abs(upper[j]) < Math.abs(lower[j]));
      if (flow[j] === 0) continue;
      outflow[tail[j]] += flow[j];
      outflow[head[j]] -= flow[j];
    }
    return outflow;
  }

  private setBounds(arc: number, lower: number, upper: number, scale: number): void {
    this.lower[arc] = (scale > 0 ? lower : upper) * scale;
    this.upper[arc] = (scale > 0 ? upper : lower) * scale;
  }
}
