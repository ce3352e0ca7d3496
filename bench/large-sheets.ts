import type { Preview } from "../preview/page/preview";
import { isFormula, type CellValue, type Formula } from "../src/sheet/workbook";
import { seededIntegers } from "./models";

export type Source = Parameters<Preview["open"]>[0];
type Cell = CellValue | Formula;

/** Workbooks that the preview can open, each large in another way. */
export const LARGE_SHEETS: Record<string, () => Source> = {
  "Transport, 300 × 1,000": () => ({ template: "transport", size: { sources: 300, destinations: 1000 } }),
  "Dense block, 1,000 × 1,000": denseBlock,
  "Formulas, 5,000 variables": formulaModel,
};

function list<T>(length: number, item: (k: number) => T): T[] {
  return Array.from({ length }, (_, k) => item(k));
}

function denseBlock(): Source {
  const draw = seededIntegers(1);
  const numbers = () => list(1000, () => draw(4, 1000) / 4);
  const rows = [
    [null, ...list(1000, (j) => `Product ${j + 1}`), null, "Limit"],
    ["Profit", ...numbers(), null, null],
    ["Cost", ...numbers(), null, 5000],
    ["Plan", ...list(1002, () => null)],
    ...list(1000, (i) => [`Resource ${i + 1}`, ...numbers(), "<=", draw(10_000, 20_000)]),
  ];
  return sheetOf(rows, {
    LFP_Numerator: "Model!$B$2:$ALM$2",
    LFP_Denominator: "Model!$B$3:$ALM$3",
    LFP_DenominatorConstant: "Model!$ALO$3",
    LFP_Solution: "Model!$B$4:$ALM$4",
    LFP_Constraints: "Model!$B$5:$ALM$1004",
    LFP_Sense: "Model!$ALN$5:$ALN$1004",
    LFP_RHS: "Model!$ALO$5:$ALO$1004",
  });
}

/** A row for each product, with its profit and cost as formulas, and a limit on each of 100 groups of products. */
function formulaModel(): Source {
  const draw = seededIntegers(2);
  const totals = ["SUM(F1:F5000)", "SUM(G1:G5000)+5000", "J1/J2"];
  const rows = list(5000, (i): Cell[] => [
    ...[`Product ${i + 1}`, 0, draw(1, 100), draw(1, 100), i % 100],
    ...[{ formula: `B${i + 1}*C${i + 1}` }, { formula: `B${i + 1}*D${i + 1}` }],
    ...(i < 100 ? [{ formula: `SUMIF($E$1:$E$5000,${i},$B$1:$B$5000)` }, draw(10, 50)] : [null, null]),
    i < totals.length ? { formula: totals[i] } : null,
  ]);
  return sheetOf(rows, {
    solver_opt: "Model!$J$3",
    solver_adj: "Model!$B$1:$B$5000",
    solver_num: "1",
    solver_lhs1: "Model!$H$1:$H$100",
    solver_rel1: "1",
    solver_rhs1: "Model!$I$1:$I$100",
  });
}

function sheetOf(rows: Cell[][], names: Record<string, string>): Source {
  const used = { sheet: "Model", row: 0, column: 0, rows: rows.length, columns: rows[0].length };
  const outline = {
    sheets: [{ name: "Model", used, protected: false, hidden: false }],
    names: Object.entries(names).map(([name, formula]) => ({ name, formula, scope: "Model", hidden: false })),
    tables: [],
    activeSheet: "Model",
    structureProtected: false,
  };
  const values = rows.map((row) => row.map((cell) => (isFormula(cell) ? null : cell)));
  const formulas = rows.map((row) => row.map((cell) => (isFormula(cell) ? cell : null)));
  return { snapshot: { outline, values: [values], formulas: [formulas] } };
}
