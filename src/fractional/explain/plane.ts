export type Point = readonly [x: number, y: number];
export type Segment = readonly [from: Point, to: Point];

/** The points with a·x + b·y ≤ c. Its edge is the line where the two sides are equal. */
export interface HalfPlane {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

// Far below a pixel, and far above the rounding in a product of two numbers.
const ON_EDGE = 1e-9;

/** How far a point is outside a half-plane: negative inside, and zero on its edge. */
function excess({ a, b, c }: HalfPlane, [x, y]: Point): number {
  const gap = a * x + b * y - c;
  return Math.abs(gap) <= ON_EDGE * (Math.abs(a * x) + Math.abs(b * y) + Math.abs(c)) ? 0 : gap;
}

/** Where two edges cross, unless they are parallel. */
export function crossing(p: HalfPlane, q: HalfPlane): Point | undefined {
  const determinant = p.a * q.b - p.b * q.a;
  if (Math.abs(determinant) <= ON_EDGE * (Math.abs(p.a * q.b) + Math.abs(p.b * q.a))) return undefined;
  return [(p.c * q.b - p.b * q.c) / determinant + 0, (p.a * q.c - p.c * q.a) / determinant + 0];
}

/** The corners of what the half-planes have in common, each once. */
export function cornersOf(planes: readonly HalfPlane[]): Point[] {
  const corners: Point[] = [];
  for (const [k, p] of planes.entries()) {
    for (const q of planes.slice(0, k)) {
      const point = crossing(p, q);
      if (!point || planes.some((plane) => excess(plane, point) > 0)) continue;
      if (!corners.some((corner) => excess(p, corner) === 0 && excess(q, corner) === 0)) corners.push(point);
    }
  }
  return corners;
}

export function between([x0, y0]: Point, [x1, y1]: Point, share: number): Point {
  return [x0 + share * (x1 - x0), y0 + share * (y1 - y0)];
}

/** The part of a convex polygon that lies in a half-plane. */
export function clip(polygon: readonly Point[], plane: HalfPlane): Point[] {
  return polygon.flatMap((from, k) => {
    const to = polygon[(k + 1) % polygon.length];
    const [here, there] = [excess(plane, from), excess(plane, to)];
    const kept = here <= 0 ? [from] : [];
    return here * there < 0 ? [...kept, between(from, to, here / (here - there))] : kept;
  });
}

/** The part of a half-plane's edge that lies in a convex polygon. */
export function chord(polygon: readonly Point[], plane: HalfPlane): Segment | undefined {
  if (plane.a === 0 && plane.b === 0) return undefined;
  const along = ([x, y]: Point) => plane.a * y - plane.b * x;
  const ends = clip(clip(polygon, plane), opposite(plane)).sort((p, q) => along(p) - along(q));
  return ends.length < 2 ? undefined : [ends[0], ends[ends.length - 1]];
}

export function opposite({ a, b, c }: HalfPlane): HalfPlane {
  return { a: -a, b: -b, c: -c };
}
