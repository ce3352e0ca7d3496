import type { Arcs } from "./arcs";

const NONE = -1;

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
    this.parent = new Int32Array(nodes);
    this.link = new Int32Array(nodes);
    this.potential = new Float64Array(nodes);
    this.magnitude = new Float64Array(nodes);
    this.depth = new Int32Array(nodes);
    this.firstChild = new Int32Array(nodes).fill(NONE);
    this.nextSibling = new Int32Array(nodes);
    this.previousSibling = new Int32Array(nodes);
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
