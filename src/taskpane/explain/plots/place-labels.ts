import { between, type Point, type Segment } from "../../../fractional/explain/plane";
import type { Region } from "../../../fractional/explain/region";
import { CHARACTER, MARGINS } from "./frame";

interface Label {
  readonly text: string;
  readonly segment: Segment;
  readonly bold?: boolean;
  /** Whether it goes beside its line, outside the region. Otherwise it goes on the line. */
  readonly beside?: boolean;
}

const LINE = 13;
// How far along its line a label may go, in order of preference.
const PLACES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9];

/** Gives each label the first place that is clear of the dots and of earlier labels. One with no place is left out. */
export function placeLabels(
  labels: readonly Label[],
  { window, outline }: Region,
  size: number,
  dots: readonly Point[],
) {
  const width = size - MARGINS.marginLeft - MARGINS.marginRight;
  const height = size - MARGINS.marginTop - MARGINS.marginBottom;
  const [perX, perY] = [width / (window.x[1] - window.x[0]), height / (window.y[1] - window.y[0])];
  const toPixels = ([x, y]: Point): Point => [perX * (x - window.x[0]), perY * (y - window.y[0])];
  const toData = ([x, y]: Point): Point => [window.x[0] + x / perX, window.y[0] + y / perY];
  const middle = outline.map(toPixels).reduce((mean, point, k) => between(mean, point, 1 / (k + 1)), [0, 0]);
  const taken = dots.map((dot) => ({ at: toPixels(dot), half: 6 }));

  return labels.flatMap((label) => {
    const half = (CHARACTER * label.text.length) / 2;
    const [from, to] = label.segment.map(toPixels);
    if (Math.hypot(to[0] - from[0], to[1] - from[1]) < LINE) return [];
    const [dx, dy] = label.beside ? outwards(from, to, middle, half) : [0, 0];
    const at = PLACES.map((share) => between(from, to, share))
      .map(([x, y]): Point => [Math.min(Math.max(x + dx, half + 2), width - half - 2), y + dy])
      .find(([x, y]) =>
        taken.every(({ at: [u, v], half: other }) => Math.abs(x - u) > half + other || Math.abs(y - v) > LINE),
      );
    if (!at) return [];
    taken.push({ at, half });
    return [{ ...label, point: toData(at) }];
  });
}

/** The shift that takes a label just clear of a side, away from the middle of the region. */
function outwards([x0, y0]: Point, [x1, y1]: Point, [mx, my]: Point, half: number): Point {
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [nx, ny] = [(y1 - y0) / length, (x0 - x1) / length];
  const distance = 2 + Math.abs(nx) * half + (Math.abs(ny) * LINE) / 2;
  const away = nx * (x0 - mx) + ny * (y0 - my) < 0 ? -distance : distance;
  return [away * nx, away * ny];
}
