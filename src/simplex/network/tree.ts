import { floats, ints } from "../arrays";
import type { Arcs } from "./arcs";

const NONE = -1;
// A flow this close to a bound, beside the flows that it is the balance of, is on that bound.
const FLOW_DUST = 1e-14;

/** The basis of the network simplex: a spanning tree, with node potentials that give its arcs no reduced cost. */
export class Tree {
  readonly root: number;
  readonly parent: Int32Array;
  /** The arc between a node and its parent. */
  readonly link: Int32Array;
  /** An arc's reduced cost is cost − potential[tail] + potential[head]. */
  readonly potential: Float64Array;
  /** The largest potential between a node and the root, which bounds the rounding error in the node's own. */
  readonly magnitude: Float64Array;
  private readonly depth: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;

  /** Starts as a star, with node i joined to the root by `links[i]`. */
  constructor(
    private readonly arcs: Arcs,
    links: Int32Array,
  ) {
    const nodes = links.length + 1;
    this.root = links.length;
    this.parent = ints(nodes);
    this.link = ints(nodes);
    this.potential = floats(nodes);
    this.magnitude = floats(nodes);
    this.depth = ints(nodes);
    this.firstChild = ints(nodes).fill(NONE);
    this.nextSibling = ints(nodes);
    this.previousSibling = ints(nodes);
    for (let node = 0; node < this.root; node++) this.attach(node, this.root, links[node]);
  }

  /** Where the paths from two nodes to the root meet. */
  apex(a: number, b: number): number {
    const { parent, depth } = this;
    while (a !== b) {
      if (depth[a] > depth[b]) a = parent[a];
      else b = parent[b];
    }
    return a;
  }

  /** Cuts the link above `cut`, and hangs that subtree by its node `inner` from `outer` instead. */
  exchange(cut: number, inner: number, outer: number, arc: number): void {
    for (let node = inner, above = outer; above !== cut;) {
      const oldParent = this.parent[node];
      const oldLink = this.link[node];
      this.detach(node);
      this.attach(node, above, arc);
      above = node;
      node = oldParent;
      arc = oldLink;
    }
    this.relabel(inner);
  }

  /** To be called after the costs change. */
  relabelAll(): void {
    for (let node = this.firstChild[this.root]; node !== NONE; node = this.nextSibling[node]) this.relabel(node);
  }

  /** Works out the tree's flows afresh from those of the other arcs, free of the rounding that pivots have left. */
  settleFlows(): void {
    const { parent, link, root } = this;
    const { tail, head, lower, upper, flow, count } = this.arcs;
    const inflow = floats(root + 1);
    const size = floats(root + 1);
    for (let node = 0; node < root; node++) flow[link[node]] = 0;
    for (let arc = 0; arc < count; arc++) {
      if (flow[arc] === 0) continue;
      inflow[tail[arc]] -= flow[arc];
      inflow[head[arc]] += flow[arc];
      size[tail[arc]] += Math.abs(flow[arc]);
      size[head[arc]] += Math.abs(flow[arc]);
    }
    const order = this.parentsFirst();
    for (let k = root; k > 0; k--) {
      const node = order[k];
      const arc = link[node];
      const balance = tail[arc] === node ? inflow[node] : -inflow[node];
      const dust = FLOW_DUST * size[node];
      if (Math.abs(balance - lower[arc]) <= dust) flow[arc] = lower[arc];
      else if (Math.abs(balance - upper[arc]) <= dust) flow[arc] = upper[arc];
      else flow[arc] = Math.abs(balance) <= dust ? 0 : balance;
      inflow[parent[node]] += tail[arc] === node ? flow[arc] : -flow[arc];
      size[parent[node]] = Math.max(size[parent[node]], size[node]);
    }
  }

  private parentsFirst(): Int32Array {
    const order = ints(this.root + 1);
    order[0] = this.root;
    for (let done = 0, found = 1; done < found; done++) {
      for (let node = this.firstChild[order[done]]; node !== NONE; node = this.nextSibling[node]) order[found++] = node;
    }
    return order;
  }

  /** Sets depths and potentials from `top` down. Each comes from its parent's, so errors do not build up over pivots. */
  private relabel(top: number): void {
    const { parent, link, depth, potential, magnitude, firstChild, nextSibling } = this;
    const { cost, tail } = this.arcs;
    for (let node = top; ;) {
      const above = parent[node];
      const arc = link[node];
      const own = tail[arc] === node ? potential[above] + cost[arc] : potential[above] - cost[arc];
      const size = Math.abs(own);
      potential[node] = own;
      magnitude[node] = size > magnitude[above] ? size : magnitude[above];
      depth[node] = depth[above] + 1;
      if (firstChild[node] !== NONE) {
        node = firstChild[node];
        continue;
      }
      while (node !== top && nextSibling[node] === NONE) node = parent[node];
      if (node === top) return;
      node = nextSibling[node];
    }
  }

  private attach(node: number, above: number, arc: number): void {
    const next = this.firstChild[above];
    this.parent[node] = above;
    this.link[node] = arc;
    this.firstChild[above] = node;
    this.nextSibling[node] = next;
    this.previousSibling[node] = NONE;
    if (next !== NONE) this.previousSibling[next] = node;
  }

  private detach(node: number): void {
    const previous = this.previousSibling[node];
    const next = this.nextSibling[node];
    if (previous === NONE) this.firstChild[this.parent[node]] = next;
    else this.nextSibling[previous] = next;
    if (next !== NONE) this.previousSibling[next] = previous;
  }
}
