import type { Affine, Constraint, Problem } from "../problem";
import type { Log, Result } from "../result";
import { denseRow } from "./dense-row";
import { chord, clip, cornersOf, crossing, type HalfPlane, opposite, type Point, type Segment } from "./plane";

type Span = readonly [low: number, high: number];

/** The graphical method for two variables, cut to a window that holds every corner. */
export interface Region {
  readonly window: { readonly x: Span; readonly y: Span };
  readonly outline: readonly Point[];
  /** The ratio is null where the denominator is zero. */
  readonly corners: readonly { readonly point: Point; readonly ratio: number | null }[];
  /** The constraints that form a side, and the side that each forms. */
  readonly sides: readonly { readonly constraint: number; readonly segment: Segment }[];
  /** Lines of equal ratio, the best first. */
  readonly levels: readonly { readonly ratio: number; readonly segment: Segment }[];
  /** Where numerator and denominator are both zero, and so where the level lines meet. Absent if they are parallel. */
  readonly hub?: Point;
  /** The plans that the method went through, up to the best. */
  readonly path: readonly Point[];
}

// Finding corners is cubic in the constraints, and no picture has room for more.
const MOST_CONSTRAINTS = 100;
const MOST_LEVELS = 4;
// To take in a hub further off than this many widths of the region would shrink the region to a speck.
const FURTHEST_HUB = 3;

/** The picture's data, if the model has two variables and its ratio has a best value. */
export function regionOf(problem: Problem, result: Result): Region | undefined {
  if (problem.numerator.coefficients.length !== 2 || problem.constraints.length > MOST_CONSTRAINTS) return undefined;
  if (result.status !== "optimal" && result.status !== "unattained") return undefined;

  const rows = problem.constraints.map(halfPlanes);
  const planes = [...rows.flat(), ...boundPlanes(problem)];
  const corners = cornersOf(planes).map((point) => ({ point, ratio: ratioAt(problem, point) }));
  const path = pathOf(result.log, result.x);
  const hub = crossing(zeroLine(problem.numerator), zeroLine(problem.denominator));
  const onward = result.status === "unattained" ? [ahead(result.x, result.direction, corners)] : [];
  const window = windowAround([...corners.map(({ point }) => point), ...path, ...onward], hub);
  const [[left, right], [bottom, top]] = [window.x, window.y];
  const frame: Point[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  const outline = planes.reduce(clip, frame);

  const sides = rows.flatMap(([plane], constraint) => {
    const segment = chord(outline, plane);
    return segment ? [{ constraint, segment }] : [];
  });
  const levels = levelsToDraw(result.value, corners).flatMap((ratio) => {
    const segment = chord(frame, levelLine(problem, ratio));
    return segment ? [{ ratio, segment }] : [];
  });
  return { window, outline, corners, sides, levels, hub, path };
}

function halfPlanes({ coefficients, sense, rhs }: Constraint): HalfPlane[] {
  const [a, b] = denseRow(coefficients, 2);
  const below = { a, b, c: rhs };
  return sense === "=" ? [below, opposite(below)] : [sense === "<=" ? below : opposite(below)];
}

function boundPlanes({ variables }: Problem): HalfPlane[] {
  return [0, 1].flatMap((j) => {
    const { lower = 0, upper = null } = variables?.[j] ?? {};
    const below = (c: number) => ({ a: 1 - j, b: j, c });
    return [...(lower === null ? [] : [opposite(below(lower))]), ...(upper === null ? [] : [below(upper)])];
  });
}

function zeroLine({ coefficients: [a, b], constant = 0 }: Affine): HalfPlane {
  return { a, b, c: -constant };
}

function levelLine({ numerator, denominator }: Problem, ratio: number): HalfPlane {
  const [p, d] = [zeroLine(numerator), zeroLine(denominator)];
  return { a: p.a - ratio * d.a, b: p.b - ratio * d.b, c: p.c - ratio * d.c };
}

function ratioAt({ numerator, denominator }: Problem, [x, y]: Point): number | null {
  const [top, bottom] = [numerator, denominator].map(zeroLine).map(({ a, b, c }) => a * x + b * y - c);
  return bottom === 0 ? null : top / bottom;
}

function pathOf(log: Log, end: readonly number[]): Point[] {
  const start = log.method === "dinkelbach" ? log.start : undefined;
  const plans = [start, ...log.steps.map((step) => ("x" in step ? step.x : undefined)), end];
  const points = plans.flatMap((x): Point[] => (x ? [[x[0], x[1]]] : []));
  const key = (point: Point) => point.map((value) => value.toPrecision(9)).join();
  return points.filter((point, k) => k === 0 || key(point) !== key(points[k - 1]));
}

/** A point along a ray, about as far off as the region is wide. */
function ahead([x, y]: readonly number[], [dx, dy]: readonly number[], corners: Region["corners"]): Point {
  const reach = Math.max(1, ...corners.flatMap(({ point }) => point.map(Math.abs))) / Math.hypot(dx, dy);
  return [x + reach * dx, y + reach * dy];
}

function windowAround(points: readonly Point[], hub: Point | undefined): Region["window"] {
  const spanOf = (of: readonly Point[], axis: 0 | 1, margin: number): Span => {
    const values = of.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const width = high - low || Math.abs(high) || 1;
    return [low - margin * width, high + margin * width];
  };
  const isNear = (point: Point, axis: 0 | 1) => {
    const [low, high] = spanOf(points, axis, FURTHEST_HUB);
    return low <= point[axis] && point[axis] <= high;
  };
  const shown = hub && isNear(hub, 0) && isNear(hub, 1) ? [...points, hub] : points;
  return { x: spanOf(shown, 0, 0.15), y: spanOf(shown, 1, 0.15) };
}

/** The best ratio, then those of a few corners, spread from the worst. */
function levelsToDraw(best: number, corners: Region["corners"]): number[] {
  const gap = (ratio: number) => Math.abs(ratio - best);
  const ratios = corners.flatMap(({ ratio }) => ratio ?? []).sort((a, b) => gap(b) - gap(a));
  const levels = [best];
  for (const ratio of ratios) {
    if (levels.every((level) => Math.abs(level - ratio) > gap(ratios[0]) / MOST_LEVELS)) levels.push(ratio);
  }
  return levels;
}
