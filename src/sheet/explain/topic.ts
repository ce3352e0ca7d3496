import type { Area } from "../area";
import { indicesWhere, upTo } from "../numbers";
import { figure } from "../wording";
import type { Section } from "../write/section";

/** A sentence, or one entry of a list, with the cells that it is about. */
export interface Statement {
  readonly text: string;
  readonly area?: Area;
}

export interface TopicRow {
  /** The first is the row's name. */
  readonly cells: readonly (string | number)[];
  readonly area?: Area;
}

export interface TopicTable {
  readonly header: readonly string[];
  readonly rows: readonly TopicRow[];
  /** The columns that start a group, where a narrow view may break the row. */
  readonly groups?: readonly number[];
}

/** One part of an explanation in the sheet's own labels, ready for the pane, a sheet or a terminal. */
export interface Topic extends Pick<Section, "title" | "note" | "chart" | "replaces"> {
  readonly id: "findings" | "conflict" | "repair" | "plans" | "constraints" | "variables" | "trade-off" | "caveats";
  readonly statements: readonly Statement[];
  readonly table?: TopicTable;
}

// Nobody reads further, and a longer table is slow to write to a sheet.
const MOST_ROWS = 1000;

/** Which of `count` items get a row. Past the cap, those that `matter` are kept first, and a note says so. */
export function chooseRows(
  count: number,
  matters: (index: number) => boolean = () => true,
  preferred = "",
): { indices: number[]; note?: string } {
  if (count <= MOST_ROWS) return { indices: upTo(count) };
  const indices = [...indicesWhere(count, matters, MOST_ROWS), ...indicesWhere(count, (k) => !matters(k), MOST_ROWS)];
  indices.length = MOST_ROWS;
  const order = preferred && `, ${preferred} first`;
  return { indices, note: `Only ${figure(MOST_ROWS)} of ${figure(count)} rows are shown${order}.` };
}
