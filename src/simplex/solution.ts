// Reads points, rays and duals out of a basis: refined, cleared of rounding error, and in the caller's units.
import { floats } from "./arrays";
import { columnDot, largestMagnitude } from "./matrix";
import { dropNoise } from "./noise";
import type { Polyhedron } from "./program";
import type { Workspace } from "./workspace";

/** The share of an equation below which a term is rounding error, in all but badly conditioned bases. */
export const NOISE = 1e-13;

// Scaled entries above this share of the largest are not examined for noise.
const SUSPECT = 1e-7;

/** The basic point, moved inside its bounds. */
export function readPoint(space: Workspace, polyhedron: Polyhedron, noise: number): Float64Array {
  return clamp(space.program.unscalePoint(cleanValues(space, space.x.slice(), noise)), polyhedron, 1);
}

/** The edge along which a non-basic variable lowers the cost, without any part that would meet a bound. */
export function readRay(space: Workspace, polyhedron: Polyhedron, entering: number, noise: number): Float64Array {
  const edge = readEdge(space, entering, space.reduced[entering] < 0 ? 1 : -1, noise);
  return clamp(space.program.unscalePoint(edge), polyhedron, 0);
}

/** The scaled change in every variable when a non-basic one changes by `step`. */
export function readEdge(space: Workspace, variable: number, step: number, noise: number): Float64Array {
  const edge = floats(space.x.length);
  edge[variable] = step;
  space.balance(edge);
  space.balance(edge);
  return cleanValues(space, edge, noise);
}

/** The scaled y with Bᵀy = the basic entries of `costs`. */
export function readDuals(space: Workspace, costs: Float64Array, noise: number): Float64Array {
  const { matrix, basic } = space;
  const y = space.solveDuals(costs).slice(0, basic.length);
  const residual = floats(costs.length);
  for (let i = 0; i < basic.length; i++) residual[basic[i]] = costs[basic[i]] - columnDot(matrix, basic[i], y);
  const correction = space.solveDuals(residual);
  for (let i = 0; i < y.length; i++) y[i] += correction[i];

  const suspects = findSuspects(y, noise);
  if (suspects.length === 0) return y;
  const constants = residual.fill(Infinity);
  for (let i = 0; i < basic.length; i++) constants[basic[i]] = Math.abs(costs[basic[i]]);
  dropNoise(space.byRow, constants, y, suspects, noise);
  return y;
}

function cleanValues({ matrix, isBasic, program }: Workspace, values: Float64Array, noise: number): Float64Array {
  const suspects = findSuspects(values, noise).filter((j) => isBasic[j]);
  if (suspects.length === 0) return values;
  const constants = floats(matrix.rows);
  for (let i = 0; i < matrix.rows; i++) if (isBasic[program.structurals + i]) constants[i] = Infinity;
  dropNoise(matrix, constants, values, suspects, noise);
  return values;
}

function findSuspects(values: Float64Array, noise: number): number[] {
  const suspects: number[] = [];
  const small = noise > 0 ? SUSPECT * Math.max(1, largestMagnitude(values)) : 0;
  for (let j = 0; j < values.length; j++) if (values[j] !== 0 && Math.abs(values[j]) < small) suspects.push(j);
  return suspects;
}

/** Moves x inside its bounds. With weight 0 it is a direction, and an infinite bound gives NaN, which nothing passes. */
export function clamp(x: Float64Array, { lower, upper }: Polyhedron, weight: number): Float64Array {
  for (let j = 0; j < x.length; j++) {
    const low = weight * lower[j];
    const high = weight * upper[j];
    // Adding 0 turns −0 into 0.
    x[j] = (x[j] < low ? low : x[j] > high ? high : x[j]) + 0;
  }
  return x;
}
