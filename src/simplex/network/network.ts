import { floats, ints } from "../arrays";
import type { Polyhedron, SparseMatrix } from "../program";

/**
 * A polyhedron seen as flows. Each row is a node, and one more node, the root, comes last. Arc j < columns is
 * variable j, leaving the node where its scaled entry is +1 for the one where it is −1.
 */
export interface Network {
  readonly polyhedron: Polyhedron;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  /** What each row is multiplied by, sign included. */
  readonly rowScale: Float64Array;
  /** The flow on each arc per unit of its variable. Positive. */
  readonly flowPerUnit: Float64Array;
}

// Scales are products of a few quotients, so a true network's two entries cancel to within rounding error.
const MISMATCH = 1e-13;

/**
 * Sees a network in any matrix whose rows and columns can be scaled so that each column is +1 and −1, one of them
 * or empty: transport, assignment and transshipment models, in any order and any units.
 */
export function recogniseNetwork(polyhedron: Polyhedron): Network | undefined {
  if (!hasArcColumns(polyhedron)) return undefined;
  const { rows, columns } = polyhedron.matrix;
  const network = {
    polyhedron,
    tail: ints(columns).fill(rows),
    head: ints(columns).fill(rows),
    rowScale: balancingScales(polyhedron.matrix),
    flowPerUnit: floats(columns).fill(1),
  };
  return directArcs(network) ? network : undefined;
}

/** At most two entries a column. The network simplex rests every idle arc on a bound, so none may be free. */
function hasArcColumns({ matrix: { columns, start }, lower, upper }: Polyhedron): boolean {
  for (let j = 0; j < columns; j++) {
    if (start[j + 1] - start[j] > 2 || (lower[j] === -Infinity && upper[j] === Infinity)) return false;
  }
  return true;
}

/** Fills in each arc's ends and scale. Returns false if some column's scaled entries do not cancel. */
function directArcs({ polyhedron, tail, head, rowScale, flowPerUnit }: Network): boolean {
  const { columns, start, index, value } = polyhedron.matrix;
  for (let j = 0; j < columns; j++) {
    let sum = 0;
    for (let k = start[j]; k < start[j + 1]; k++) {
      const entry = value[k] * rowScale[index[k]];
      if (entry > 0) tail[j] = index[k];
      else head[j] = index[k];
      flowPerUnit[j] = Math.abs(entry);
      sum += entry;
    }
    const balanced = start[j + 1] - start[j] < 2 || Math.abs(sum) <= MISMATCH * flowPerUnit[j];
    if (!balanced || !(flowPerUnit[j] > 0 && flowPerUnit[j] < Infinity)) return false;
  }
  return true;
}

/** Row scales that make the two entries cancel in a spanning forest of the columns, by union-find with ratios. */
function balancingScales({ rows, columns, start, index, value }: SparseMatrix): Float64Array {
  const leader = ints(rows);
  for (let i = 0; i < rows; i++) leader[i] = i;
  const members = ints(rows).fill(1);
  const perLeader = floats(rows).fill(1);

  // Joining the smaller set to the larger keeps this recursion to the logarithm of the rows.
  const find = (i: number): number => {
    const above = leader[i];
    if (leader[above] === above) return above;
    leader[i] = find(above);
    perLeader[i] *= perLeader[above];
    return leader[i];
  };
  const join = (small: number, large: number, ratio: number) => {
    leader[small] = large;
    perLeader[small] = ratio;
    members[large] += members[small];
  };

  for (let j = 0; j < columns; j++) {
    const k = start[j];
    if (start[j + 1] - k < 2) continue;
    const first = find(index[k]);
    const second = find(index[k + 1]);
    if (first === second) continue;
    const a = value[k] * perLeader[index[k]];
    const b = value[k + 1] * perLeader[index[k + 1]];
    if (members[first] < members[second]) join(first, second, -b / a);
    else join(second, first, -a / b);
  }
  for (let i = 0; i < rows; i++) find(i);
  return perLeader;
}
