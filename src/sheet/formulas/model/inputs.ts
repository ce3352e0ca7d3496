import { intersection, within, type Area } from "../../area";

/** What is left of some areas once the holes are cut out of them. */
export function without(areas: readonly Area[], holes: readonly Area[]): Area[] {
  return holes.reduce<Area[]>((left, hole) => left.flatMap((area) => surround(area, hole)), [...areas]);
}

/** The strips of `area` above, below and on each side of the hole. */
function surround(area: Area, hole: Area): Area[] {
  const cut = intersection(area, hole);
  if (!cut) return [area];
  const [top, left] = [cut.row - area.row, cut.column - area.column];
  const [bottom, right] = [top + cut.rows, left + cut.columns];
  return [
    within(area, 0, 0, top, area.columns),
    within(area, top, 0, cut.rows, left),
    within(area, top, right, cut.rows, area.columns - right),
    within(area, bottom, 0, area.rows - bottom, area.columns),
  ].filter(({ rows, columns }) => rows > 0 && columns > 0);
}
