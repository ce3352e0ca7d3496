import { plural } from "../wording";

export const REFUSALS = {
  protectedSheet: (sheet: string, cells: string) =>
    `The sheet ${sheet} is protected, so ${cells} cannot be written. Unprotect it (Review, Unprotect Sheet) and try again.`,
  protectedResults: (sheet: string) =>
    `The sheet ${sheet} is protected, so the report cannot be written. Unprotect it (Review, Unprotect Sheet) and try again.`,
  protectedStructure: () =>
    "The workbook's structure is protected, so a results sheet cannot be added. Unprotect it (Review, Protect Workbook) and try again.",
  overInput: (cells: string) =>
    `${cells} is both an input and a place for the answer, so it would be overwritten. Move one of them.`,
  formulas: (first: string, count: number) =>
    count === 1
      ? `${first} holds a formula, which the answer would replace.`
      : `${first} and ${plural(count - 1, "other cell")} hold formulas, which the answer would replace.`,
  inputsChanged: () => "The model changed while it was being solved, so nothing was written. Solve again.",
  disagrees: () => "The sheet does not agree with the plan, so the previous values were put back.",
  disagreesAndStays: () => "The sheet does not agree with the plan, and the previous values could not be put back.",
  failedAndUndone: (cause: string) => `The answer could not be written, and your cells are as they were. ${cause}`,
  failedHalfway: (cause: string) =>
    `The answer could not be written, and any part of it in the sheet is not to be relied on. ${cause} Then solve again.`,
  changedSince: (cell: string) =>
    `${cell} has changed since the answer was written, so nothing was restored. Undo that change first, or type the old values in.`,
};

export const REPORT = {
  title: (sheet: string) => `LFP Solver results for ${sheet}`,
  owned: "Each solve replaces this sheet. To keep it, rename it or make a copy.",
  restored: "The previous values were restored. Solve again for a new report.",
  undone: "The last answer was not written. Solve again for a new report.",
  capped: (shown: number, all: number, noun: string) =>
    `Only the first ${shown.toLocaleString("en")} of ${plural(all, noun)} are shown.`,
  zerosLeftOut: (count: number) => `${plural(count, "variable")} at zero ${count === 1 ? "is" : "are"} not listed.`,
  logCut: (sheet: string) => `The log does not fit here. See the sheet ${sheet}.`,
  scores: "A score of 1 is efficient. Each other unit is measured against a mix of its peers.",
  targets: "What each unit would use and produce if it were efficient.",
  unscored: (count: number) => `The last ${plural(count, "unit")} could not be scored before the solve ended.`,
  noSteps: "The answer was found before any step was needed.",
  notProven: "This is the best plan found before the solve stopped. A better one may exist.",
  dinkelbach: (top: string, bottom: string) =>
    `Each step finds F(λ), the best value of P − λ·D, where P is ${top} and D is ${bottom}. At F(λ) = 0, λ is the best ratio.`,
  analogue: "With t0 = 1 / D and t = x / D, the ratio becomes the linear objective L.",
};
