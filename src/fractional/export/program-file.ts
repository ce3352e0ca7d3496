import type { Goal, Sense } from "../problem";

interface Term {
  readonly column: number;
  readonly value: number;
}

/** Its only bounds are at zero. */
interface Column {
  readonly name: string;
  readonly cost: number;
  readonly nonNegative: boolean;
  readonly nonPositive: boolean;
}

/** A linear program as a file states it. Names are safe for any reader, and no two are alike. */
export interface NamedProgram {
  readonly notes: readonly string[];
  readonly goal: Goal;
  readonly columns: readonly Column[];
  readonly rows: readonly {
    readonly name: string;
    readonly terms: readonly Term[];
    readonly sense: Sense;
    readonly rhs: number;
  }[];
}

const OBJECTIVE = "ratio";

// With the longest names and numbers, a line stays under the 255 characters that some readers allow.
const TERMS_PER_LINE = 3;

/** CPLEX LP format. The objective lists every column, so that readers number them in order. */
export function writeLp({ notes, goal, columns, rows }: NamedProgram): string {
  const expression = (terms: readonly Term[]) =>
    (terms.length > 0 ? terms : [{ column: 0, value: 0 }])
      .map(({ column, value }, k) => {
        const lead = k > 0 && k % TERMS_PER_LINE === 0 ? "\n  " : "";
        return `${lead} ${value < 0 ? "-" : "+"} ${Math.abs(value)} ${columns[column].name}`;
      })
      .join("");
  return [
    ...notes.map((note) => `\\ ${note}`),
    goal === "max" ? "Maximize" : "Minimize",
    ` ${OBJECTIVE}:${expression(columns.map(({ cost }, column) => ({ column, value: cost })))}`,
    "Subject To",
    ...rows.map(({ name, terms, sense, rhs }) => ` ${name}:${expression(terms)} ${sense} ${rhs}`),
    "Bounds",
    ...columns.flatMap(lpBounds),
    "End\n",
  ].join("\n");
}

function lpBounds({ name, nonNegative, nonPositive }: Column): string[] {
  if (nonNegative) return nonPositive ? [` ${name} = 0`] : [];
  return [nonPositive ? ` -inf <= ${name} <= 0` : ` ${name} free`];
}

const ROW_TYPES = { "<=": "L", ">=": "G", "=": "E" };

/** Free MPS format, with OBJSENSE for a maximum. */
export function writeMps({ notes, goal, columns, rows }: NamedProgram): string {
  const entries = columns.map(({ name, cost }) => [`    ${name}  ${OBJECTIVE}  ${cost}`]);
  for (const { name, terms } of rows) {
    for (const { column, value } of terms) entries[column].push(`    ${columns[column].name}  ${name}  ${value}`);
  }
  return [
    ...notes.map((note) => `* ${note}`),
    "NAME analogue",
    ...(goal === "max" ? ["OBJSENSE", "    MAX"] : []),
    "ROWS",
    ` N  ${OBJECTIVE}`,
    ...rows.map(({ name, sense }) => ` ${ROW_TYPES[sense]}  ${name}`),
    "COLUMNS",
    ...entries.flat(),
    "RHS",
    ...rows.filter(({ rhs }) => rhs !== 0).map(({ name, rhs }) => `    RHS  ${name}  ${rhs}`),
    "BOUNDS",
    ...columns.flatMap(mpsBounds),
    "ENDATA\n",
  ].join("\n");
}

function mpsBounds({ name, nonNegative, nonPositive }: Column): string[] {
  if (nonNegative) return nonPositive ? [` FX BOUND  ${name}  0`] : [];
  return nonPositive ? [` MI BOUND  ${name}`, ` UP BOUND  ${name}  0`] : [` FR BOUND  ${name}`];
}
