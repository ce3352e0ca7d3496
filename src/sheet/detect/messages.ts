import { listed, quoted } from "../wording";

const PICK = "Select only the model's cells, or give its ranges the LFP_ names.";

export const DETECTION = {
  nothing: (where: string) =>
    `No model was found ${where}. Lay out two rows for the ratio, then constraints that each end in a sense (<=, >= or =) and a limit; or name the ranges, starting with LFP_Numerator. For a ratio built from formulas, choose "Use my formulas" in the pane, or save a Solver model.`,
  tooLarge: (area: string) => `${area} is too large to search. ${PICK}`,
  noRatio: (block: string) =>
    `${block} looks like constraints, but two rows for the ratio were not found beside it. Add them, such as Profit and Cost, or name the ranges.`,
  whichRows: (rows: readonly string[]) =>
    `It is not clear which two of ${listed(rows)} make the ratio. Label them Numerator and Denominator. ${PICK}`,
  whichTables: (tables: readonly string[]) =>
    `It is not clear which two of ${listed(tables)} make the ratio. Title them Numerator and Denominator. ${PICK}`,
  whichConstant: (cells: readonly string[]) =>
    `${listed(cells)} could each be the fixed amount of the same part of the ratio. Keep one, or name the ranges.`,
  whoseConstant: (cell: string, label: string) =>
    `${cell}, ${quoted(label)}, could belong on top of the ratio or below it. Move it to the end of its row, or name the ranges.`,
  twoBounds: (rows: readonly string[]) =>
    `${listed(rows)} seem to give the same kind of bound. Keep one, or name the ranges.`,
  twoAmounts: (lines: readonly string[], kind: string) =>
    `${listed(lines)} could each be the ${kind}, and they differ. Keep one, or name the ranges.`,
  twoGoals: (cells: readonly string[]) => `${listed(cells)} ask for opposite goals. Keep one of them.`,
  goalOrBound: (cell: string, text: string) =>
    `${cell}, ${quoted(text)}, could be the goal, or the label of bounds that are empty. Put it after a cell that says Goal, or label the bounds Lower.`,
  totalsOrVariable: (cells: string, heading: string) =>
    `${cells} (${heading}) could be totals or a variable. Head totals "Used"; give a variable a name that does not sound like a total, or name the ranges.`,
  totalOrPlace: (cell: string) =>
    `${cell} is headed as a total, but it is not the sum of the supplies or of the demands. Correct it; or, if it is the amount of a place, give that place another name.`,
  otherSense: (cell: string) =>
    `${cell} is not the sense that a transport model has: supplies are <= and demands are >=. Write the model as a table of constraints.`,
  mayRestrict: (cells: string, label: string) =>
    `${cells}${label && ` (${label})`} could be a bound or a constraint. Put it under the table with the label Min or Max, or give it a sense and a limit. To leave it out, start its label with "Note:".`,
  whoseBound: (cell: string, label: string) =>
    `${cell}, ${quoted(label)}, could be a bound on the first variable, or a limit on something else. Put a bound under its variable in a row labelled Min or Max, and give any other limit a row with a sense.`,
  whoseWholeness: (cell: string) =>
    `${cell} could be about the first variable, or about all of them. Type "yes" or "no" under each variable.`,
  mayLimitRoutes: (cells: string, label: string) =>
    `${cells} (${label}) could limit each route. Give the tables the LFP_ names, with LFP_Upper or LFP_Lower for this one; or, to leave it out, start its title with "Note:".`,
  senseWithLimit: (cell: string, text: string) =>
    `${cell} holds ${quoted(text)}. Put the sense and the limit in two cells, side by side.`,

  leftOut: (cells: string, label: string) => `${cells}${label && ` (${label})`} was left out of the model.`,
  totals: (cells: string) => `${cells} was taken for totals, not for a variable.`,
  goal: (cell: string, text: string) => `The goal was taken from ${cell}, ${quoted(text)}.`,
  otherTable: (cell: string) => `There may be another model at ${cell}. Select its cells to use that one.`,
  notInSelection: () => "The selection holds no whole model, so the sheet was searched.",
};
