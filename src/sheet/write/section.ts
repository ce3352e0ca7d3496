import type { CellValue } from "../workbook";

/** An XY chart of a section's table. `x` and `y` are columns of the table, and `rows` is [first, count], from 0. */
export interface SectionChart {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly series: readonly {
    readonly name: string;
    readonly x: number;
    readonly y: number;
    readonly rows?: readonly [number, number];
  }[];
}

/** A titled part of a report: sentences, then a table, a note under it, and a chart. */
export interface Section {
  readonly title: string;
  readonly lines?: readonly string[];
  readonly table?: {
    readonly header: readonly string[];
    readonly rows: readonly (readonly CellValue[])[];
  };
  /** Such as "Only the first 200 of 5,000 rows are shown." */
  readonly note?: string;
  readonly chart?: SectionChart;
  /** The part of the plain report that this one says in more detail, and so takes the place of. */
  readonly replaces?: "constraints";
}
