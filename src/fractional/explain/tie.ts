import type { Budget } from "../../simplex/budget";
import { largestMagnitude } from "../../simplex/matrix";
import { Simplex } from "../../simplex/simplex";
import { toArray, valueAt } from "../model";
import type { StandardForm } from "../standard-form";
import { breathe, reached } from "./interruption";
import { STEPS } from "./interval";
import { adjustableCopy, setLimits } from "./position";
import type { Vertex } from "./vertex";

// Plans that differ by less than this share are one plan, twice rounded.
const DIFFERENT = 1e-6;
// A tie is reported only if the other ratio is as good as the check of an optimum can tell.
const SAME_RATIO = 1e-9;
const GOLDEN = 0.6180339887498949;

/**
 * Another plan with the best ratio. A gain of zero is not enough, since a degenerate basis may block the move.
 * The plans that tie form the face where every variable with a gain is held, and it is searched from two sides.
 */
export async function findTie(form: StandardForm, vertex: Vertex, budget: Budget): Promise<number[] | undefined> {
  const { value, up, down } = vertex.position;
  if (!vertex.gain.some((gain, k) => gain === 0 && !vertex.isBasic(k) && up[k] + down[k] > 0)) return undefined;
  const face = adjustableCopy(form.polyhedron);
  vertex.gain.forEach((gain, k) => {
    if (gain !== 0 && (up[k] === 0 || down[k] === 0)) setLimits(face, face, k, value[k], value[k]);
  });
  await breathe(budget);
  const lp = new Simplex(face, budget);
  const best = value.slice(0, face.matrix.columns);
  const largest = largestMagnitude(best);
  for (const step of STEPS) {
    await breathe(budget);
    // Irregular weights, so that no edge of the face is level.
    const end = reached(
      await lp.minimise(
        best.map((amount, j) => (step * (1 + (((j + 1) ** 2 * GOLDEN) % 1))) / (Math.abs(amount) || 1)),
      ),
    );
    const far = end.status === "optimal" ? end.x : alongRay(best, end.ray);
    // The far end may have D = 0, and so no ratio. Halfway there, it has one.
    const other = valueAt(form.denominator, far) > 0 ? far : far.map((amount, j) => (amount + best[j]) / 2);
    const { p, d, pSize, dSize } = form.visit(other);
    const ties = Math.abs(p - vertex.lambda * d) <= SAME_RATIO * (pSize + Math.abs(vertex.lambda) * dSize);
    const differs = other.some(
      (amount, j) => Math.abs(amount - best[j]) > DIFFERENT * (Math.abs(best[j]) || DIFFERENT * largest),
    );
    if (ties && differs) return toArray(other);
  }
  return undefined;
}

/** A point of the ray that is plainly not its start. */
function alongRay(start: Float64Array, ray: Float64Array): Float64Array {
  const fastest = ray.reduce((most, rate, j) => (Math.abs(rate) > Math.abs(ray[most]) ? j : most), 0);
  const distance = (Math.abs(start[fastest]) || 1) / Math.abs(ray[fastest]);
  return start.map((amount, j) => amount + distance * ray[j]);
}
