import type { Budget } from "./budget";
import { recogniseNetwork } from "./network/network";
import { NetworkSimplex } from "./network/network-simplex";
import type { LpSolver, Polyhedron } from "./program";
import { Simplex } from "./simplex";

// Below this either solver takes no time, and the general one is better at telling a small value from rounding error.
const MIN_NETWORK_COLUMNS = 50;

/** The fastest solver for this polyhedron. */
export function chooseSolver(polyhedron: Polyhedron, budget: Budget): LpSolver {
  const network = polyhedron.matrix.columns >= MIN_NETWORK_COLUMNS && recogniseNetwork(polyhedron);
  return network ? new NetworkSimplex(network, budget) : new Simplex(polyhedron, budget);
}
