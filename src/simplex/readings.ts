// Reads an answer from the basis together with its relative error in the caller's numbers.
import { floats } from "./arrays";
import { ACCEPTED_ERROR, dualBound, feasibilityError, provesEmpty, TARGET_ERROR } from "./certificate";
import { dot } from "./matrix";
import type { Polyhedron } from "./program";
import { NOISE, readDuals, readPoint, readRay } from "./solution";
import type { Workspace } from "./workspace";

/** An answer with this error is worth a few more pivots to improve, but no more than that. */
export const FAIR_ERROR = 1e-9;

// The ways of clearing rounding error to try, in order: the usual one, none, and two for badly conditioned bases.
const NOISE_LEVELS = [NOISE, 0, 1e-11, FAIR_ERROR];

// The gap is one sum over the whole model, in which huge variables can hide a real gain. So it is held tighter.
const GAP_SHARE = 0.01;

export interface Reading {
  readonly vector: Float64Array;
  readonly error: number;
}

export function pointReading(space: Workspace, polyhedron: Polyhedron): Reading {
  return bestReading(
    (noise) => readPoint(space, polyhedron, noise),
    (x) => feasibilityError(polyhedron, x),
  );
}

export function rayReading(space: Workspace, polyhedron: Polyhedron, entering: number): Reading {
  return bestReading(
    (noise) => readRay(space, polyhedron, entering, noise),
    (ray) => (dot(space.reviser.cost, ray) < 0 ? feasibilityError(polyhedron, ray, 0) : Infinity),
  );
}

/** The duals, judged by whether they prove that x is optimal. */
export function dualReading(space: Workspace, polyhedron: Polyhedron, x: Float64Array): Reading {
  const { cost } = space.reviser;
  const reached = dot(cost, x);
  let reachedSize = 0;
  for (let j = 0; j < x.length; j++) reachedSize += Math.abs(cost[j] * x[j]);
  return bestReading(
    (noise) => space.program.unscaleDuals(readDuals(space, space.program.cost, noise)),
    (y) =>
      errorAtWhich((tolerance) => {
        const { value, size } = dualBound(polyhedron, cost, y, tolerance);
        return reached - value <= GAP_SHARE * tolerance * (size + reachedSize);
      }),
  );
}

/** The multipliers that show why a basic variable cannot come down (side 1) or up (side −1) to its bounds. */
export function farkasReading(space: Workspace, polyhedron: Polyhedron, variable: number, side: number): Reading {
  const costs = floats(space.x.length);
  costs[variable] = side;
  return bestReading(
    (noise) => space.program.unscaleDuals(readDuals(space, costs, noise)),
    (y) => errorAtWhich((tolerance) => provesEmpty(polyhedron, y, tolerance)),
  );
}

function bestReading(read: (noise: number) => Float64Array, measure: (vector: Float64Array) => number): Reading {
  const readAt = (noise: number) => {
    const vector = read(noise);
    return { vector, error: measure(vector) };
  };
  let best = readAt(NOISE_LEVELS[0]);
  for (const noise of NOISE_LEVELS.slice(1)) {
    if (best.error <= Math.max(noise, TARGET_ERROR)) break;
    const reading = readAt(noise);
    if (reading.error < best.error) best = reading;
  }
  return best;
}

function errorAtWhich(holds: (tolerance: number) => boolean): number {
  return [TARGET_ERROR, FAIR_ERROR, ACCEPTED_ERROR].find(holds) ?? Infinity;
}
