import type { Budget } from "./budget";
import { recogniseNetwork } from "./network/network";
import { NetworkSimplex } from "./network/network-simplex";
import type { LpSolver, Polyhedron } from "./program";
import { Simplex } from "./simplex";

/** The fastest solver for this polyhedron. */
export function chooseSolver(polyhedron: Polyhedron, budget: Budget): LpSolver {
  const network = recogniseNetwork(polyhedron);
  return network ? new NetworkSimplex(network, budget) : new Simplex(polyhedron, budget);
}
