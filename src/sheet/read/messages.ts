import { MAX_INPUT_CELLS, MAX_VARIABLES } from "../limits";
import { ROLES, type Role } from "../names/roles";
import { listed, plural, quoted } from "../wording";
import { UNSAVED, type CellValue } from "../workbook";

/** What to type instead, for each kind of cell. */
export const ADVICE = {
  number: "Type a number.",
  coefficient: "Type a number, or leave it empty for zero.",
  limit: "Type a number, or clear the row to leave this constraint out.",
  sense: "Type <=, >= or =.",
  route: 'Type a number, or "x" to close the route.',
  bound: 'Type a number, or "none" for no bound.',
  wholeness: 'Type "yes", "no" or "binary".',
  goal: 'Type "max" or "min".',
  returns: 'Type "constant" or "variable".',
  orientation: 'Type "input" or "output".',
  method: 'Type "auto", "charnes-cooper" or "dinkelbach".',
  amount: "Type a number that is zero or more.",
} as const;

/** "Model!F5, the limit for Labour,". */
export const subject = (where: string, what: string) => (what ? `${where}, ${what},` : where);

/** What a cell is for, in the user's labels. */
export const WHAT = {
  coefficient: (row: string, column: string) => `${row} for ${column}`,
  constant: (part: string) => `the fixed amount of ${part}`,
  limit: (constraint: string) => `the limit for ${constraint}`,
  sense: (constraint: string) => `the sense for ${constraint}`,
  bound: (side: string, variable: string) => `the ${side} bound of ${variable}`,
  wholeness: (variable: string) => `which says whether ${variable} is a whole number`,
  route: (part: string, source: string, destination: string) => `${part} from ${source} to ${destination}`,
  amount: (side: string, place: string) => `the ${side} of ${place}`,
  choice: (setting: string) => `the ${setting}`,
};

export const FAULTS = {
  badCell(cell: string, value: CellValue, advice: string): string {
    if (value === null) return `${cell} is empty. ${advice}`;
    if (typeof value === "string") return `${cell} holds ${quoted(value)}. ${advice}`;
    if (typeof value !== "object") return `${cell} holds ${String(value).toUpperCase()}. ${advice}`;
    return value.error === UNSAVED
      ? `${cell} holds a formula whose value is not saved in the file. Open the file in Excel, save it and try again.`
      : `${cell} shows the error ${value.error}. Correct its formula.`;
  },
  ambiguous: (cell: string, text: string, low: number, high: number) =>
    `${cell} holds ${quoted(text)}, which is ambiguous: it could mean ${low} or ${high}. Type it again as a number, without a thousands separator.`,
  more: (count: number) => `There ${count === 1 ? "is" : "are"} ${plural(count, "more fault")}.`,

  noSuchSheet: (name: string, sheets: readonly string[]) =>
    `There is no sheet called ${quoted(name)}. The workbook has ${listed(sheets.map(quoted))}.`,
  missing: (role: Role) => `${ROLES[role].name} (${ROLES[role].title.toLowerCase()}) is not defined. Pick its cells.`,
  misspelt: (name: string, role: Role) =>
    `${name} is not one of the LFP_ names, but it is close to ${ROLES[role].name} (${ROLES[role].title.toLowerCase()}). Correct it in the Name Manager, or give it a name that does not start like ours.`,
  noConstraints: () =>
    "LFP_Constraints is not defined. Pick its cells, or define LFP_Supply and LFP_Demand for a transport model.",
  missingArgument: (name: string) => `Nothing was given for ${name}. Give it a range or a value.`,
  deleted: (name: string) => `${name} points to cells that were deleted (#REF!). Pick its cells again.`,
  notCells: (name: string, text: string) =>
    `${name} is ${quoted(text)}, which is not a range or a name in this workbook. Point it straight at its cells.`,
  notTyped: (text: string) =>
    `${quoted(text)} is not a range or a name in this workbook. Type an address such as B2:D2.`,
  formulaChoice: (cell: string) => `${cell} holds a formula that makes this choice. Change it in the sheet.`,
  severalAreas: (name: string) =>
    `${name} is made of several areas. Select one rectangle; it may hold empty rows and headings.`,
  outputNotCells: (name: string) => `${name} is a constant, so nothing can be written to it. Point it at cells.`,
  noNumbers: (input: string) => `${input} holds no numbers. Fill it in, or pick other cells.`,

  notALine: (input: string) => `${input} must be one row or one column. Select it again.`,
  notOneCell: (input: string) => `${input} must hold one value. Select only that cell.`,
  wrongSize: (input: string, found: number, needed: string, guide: string) =>
    `${input} has ${plural(found, "cell")}, but ${guide} has ${needed}. Make them the same size.`,
  slipped: (input: string, guide: string, missed: string) =>
    `${input} is not level with ${guide}, and leaves out ${missed}, which is. Select both again, so that they line up.`,
  wrongWidth: (input: string, found: number, block: string, needed: number) =>
    `${input} has ${plural(found, "coefficient")}, but ${block} has ${plural(needed, "column")}. Give each variable one of both.`,
  wrongRoutes: (block: string, found: number, routes: number) =>
    `${block} has ${plural(found, "column")}, but the transport tables have ${plural(routes, "route")}. Give each route a column, or remove the name.`,
  wrongShape: (input: string, found: string, guide: string, needed: string) =>
    `${input} is ${found}, but ${guide} is ${needed}. Make them the same size.`,
  noLimits: (block: string, rhs: string, variables: number) =>
    `${rhs} is not defined, so ${block} needs ${plural(variables + 1, "column")}: one for each variable and a last one for the limits. Define ${rhs}, or widen the block.`,
  ratioCounts: (top: string, tops: number, bottom: string, bottoms: number) =>
    `${top} has ${plural(tops, "row")} of numbers, but ${bottom} has ${bottoms}. Each ratio needs one row in both; leave out any row of headings.`,
  numberHeadings: (cell: string) =>
    `The row at ${cell} is the same on top of the ratio and below it, so it could be headings or a ratio. Leave it out of both ranges.`,
  extraCell: (input: string, first: string) =>
    `${input} has one cell more than there are variables. That could be a fixed amount at its end, or ${first} at its start. Select only the coefficients, and name the fixed amount separately.`,
  twoConstants: (last: string, named: string) =>
    `${last} and ${named} give different fixed amounts for the same part of the ratio. Keep one of them.`,
  otherOrder: (cell: string, label: string, other: string, otherLabel: string) =>
    `${cell} is for ${label}, but its counterpart ${other} is for ${otherLabel}. Put them in the same order.`,
  usesNothing: (cell: string, unit: string) =>
    `${cell}: every input of ${unit} is zero, so it cannot be scored. Type what it uses, or clear its row.`,

  overlap: (output: string, other: string, shared: string) =>
    `${output} overlaps ${other} at ${shared}, so the answer would overwrite it. Move one of them.`,
  tooManyCells: (largest: string, count: number) =>
    `The model has ${plural(count, "input cell")}, and the limit is ${MAX_INPUT_CELLS.toLocaleString("en")}. Make ${largest} smaller.`,
  tooManyVariables: (input: string) =>
    `${input} has more than the limit of ${plural(MAX_VARIABLES, "variable")}. Make it smaller.`,
};

export const NOTES = {
  decimalMark: (cell: string, text: string, value: number) =>
    `${cell} holds ${quoted(text)}, which was read as ${value}.`,
  constant: (cell: string, part: string) => `${cell} was taken as the fixed amount for ${part}.`,
  strict: (cell: string, sense: string) => `${cell} was read as ${sense}: a plan may reach the limit exactly.`,
  noLimit: (cell: string, constraint: string) => `${cell} sets no limit, so ${constraint} was left out.`,
  dashBound: (cell: string, side: string) =>
    `${cell} holds a dash, which was read as ${side === "lower" ? "a lower bound of 0" : "no upper bound"}.`,
  forAll: (input: string) => `${input} is one value, so it applies to every variable.`,
  shifted: (input: string, guide: string) => `${input} is not level with ${guide}. Their cells were matched in order.`,
  leftOut: (cell: string, block: string) => `${cell} looks like another constraint, but it is outside ${block}.`,
  turned: (input: string, each: string) => `${input} was read with one column for each ${each}.`,
  totals: (cell: string) => `The totals at ${cell} were left out.`,
  otherModel: (names: readonly string[]) =>
    `This sheet has its own model, so it does not use the workbook's ${listed(names)}.`,
  strayName: (name: string) => `${name} is not one of the LFP_ names, so it was not used. Check its spelling.`,
  heldAtZero: (variables: readonly string[], more: number) =>
    `Held at zero by an upper bound of 0: ${listed(more > 0 ? [...variables, `${more} more`] : variables)}. A blank cell can count as 0 here; type "none" for no bound.`,
};
