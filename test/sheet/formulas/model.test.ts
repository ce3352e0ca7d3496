import { intersection, localAddress } from "../../../src/sheet/area";
import { findFormulaModels } from "../../../src/sheet/formulas/find";
import { parseArea } from "../../../src/sheet/reference";
import { problemOf, read, solved, solverBook, workshop } from "./sheets";

const LIMITS = "G4:G6 <= F4:F6";
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 9));

describe("a saved Solver model", () => {
  test("is read without a single edit, and solved", async () => {
    const book = workshop();
    expect(await solved(book)).toMatchObject({ status: "optimal", value: expect.closeTo(2, 9), x: near(1, 2, 0) });
    expect(book.edits).toEqual([]);
  });

  test("is found where there are changing cells, the active sheet's first", async () => {
    const names = { "Jan!solver_num": "0", "Jan!solver_opt": "A1", "Feb!solver_adj": "A1" };
    const outline = await solverBook({}, { changing: "A1", names }, { activeSheet: "Feb" }).outline();
    expect(findFormulaModels(outline).map(({ sheet }) => sheet)).toEqual(["Feb", "Model"]);
  });

  test("takes its labels from neighbouring cells", async () => {
    expect((await read(workshop())).labels).toEqual({
      numerator: "Profit",
      denominator: "Cost",
      variables: ["Chairs", "Tables", "Desks"],
      constraints: ["Wood", "Labour", "Paint"],
    });
  });

  test("labels a table's cells by row and column, and tells repeated labels apart", async () => {
    const cells = { B1: "Rome", C1: "Oslo", A2: "Mill:", A3: "Farm", D2: "=B2+C2", F9: "=D2" };
    const { labels } = await read(solverBook(cells, { changing: "B2:C3,H20", constraints: ["D2 <= 5", "D2 >= 1"] }));
    expect(labels.variables).toEqual(["Mill / Rome", "Mill / Oslo", "Farm / Rome", "Farm / Oslo", "H20"]);
    expect(labels.constraints).toEqual(["Mill (D2 at most)", "Mill (D2 at least)"]);
  });

  test("labels by the line that tells cells apart, not by units or data", async () => {
    const cells = { A1: 2030, A2: 2031, A3: 2032, B1: "kg", B2: "kg", B3: "kg", C1: 5, C2: 9, C3: 7 };
    expect((await read(solverBook(cells, { changing: "D1:D3" }))).labels.variables).toEqual([
      "2030 (D1)",
      "2031 (D2)",
      "2032 (D3)",
    ]);
  });

  test("maps back to its cells, and its inputs leave out the changing cells", async () => {
    const model = await read(workshop({ B12: 1 }, { constraints: [LIMITS, "B8 <= B12"] }));
    const cells = [model.constraintCells(1), model.variableCells(2), model.variableCells(0, "upper")];
    expect(cells.map((cell) => localAddress(cell!))).toEqual(["G5", "D8", "B12"]);
    const isInput = (at: string) => model.inputs.some((area) => intersection(area, parseArea(at, "Model")!));
    expect(["B2", "F6", "B10", "B12", "B8:D8"].map(isInput)).toEqual([true, true, true, true, false]);
  });

  test("ignores stale constraints past its count", async () => {
    const names = { "Model!solver_lhs2": "#REF!", "Model!solver_rel2": "6" };
    expect((await problemOf(workshop({}, { names }))).constraints).toHaveLength(3);
  });

  test("has one variable for a cell in two areas", async () => {
    const { outputs } = await read(workshop({}, { changing: "D8,B8:D8" }));
    expect(outputs.solution.map(({ variables }) => variables)).toEqual([[0], [1, 2, -1]]);
  });

  test.each([
    ["a name of a name", "G4 <= outer", 3],
    ["a constant", "G4 <= 2.5", 2.5],
    ["a number saved as text", 'G4 <= "2"', 2],
    ["a formula", "G4 <= F4*50%+1", 2.5],
    ["a row against a column", "G4:G6 <= B2:D2", 8],
    ["a blank", "G4 <= F9", 0],
  ])("takes as a limit %s", async (_, constraint, rhs) => {
    const { constraints } = await problemOf(
      workshop({}, { constraints: [constraint], names: { outer: "inner", inner: "F4" } }),
    );
    expect(constraints[0]).toMatchObject({ coefficients: { indices: [0, 1, 2], values: [1, 1, 2] }, sense: "<=", rhs });
  });

  test("passes over a heading and blank rows in a constraint's range, and says so", async () => {
    const book = workshop({ G2: null, G3: null, B10: "=B8" }, { constraints: ["G:G <= F:F"] }).set({
      F2: null,
      F3: null,
    });
    expect((await read(book)).labels.constraints).toEqual(["Wood", "Labour", "Paint"]);
    expect((await read(book)).notes).toEqual([expect.stringContaining("Model!G1, is taken for a label")]);
  });

  test("moves a limit that depends on the changing cells to the left", async () => {
    const { constraints } = await problemOf(workshop({}, { constraints: ["B8 >= G3"] }));
    expect(constraints).toMatchObject([{ coefficients: { values: [-1, -3, -2] }, sense: ">=", rhs: 7 }]);
  });

  test("reaches a given value", async () => {
    const result = await solved(workshop({}, { goal: 3, names: { "Model!solver_val": "1.5" } }));
    expect(result).toMatchObject({ status: "optimal", value: expect.closeTo(1.5, 9) });
    expect((await solved(workshop({}, { goal: 3, names: { "Model!solver_val": "9" } }))).status).toBe("infeasible");
  });

  test("with no objective finds any plan, and says so", async () => {
    const book = workshop({}, { objective: "", constraints: ["G4 = 2"] });
    expect((await solved(book)).status).toBe("optimal");
    expect((await read(book)).notes).toEqual([expect.stringContaining("no objective")]);
  });

  test("is infeasible if a constraint between constants fails", async () => {
    expect((await problemOf(workshop({}, { constraints: ["F4 <= F5"] }))).constraints).toEqual([]);
    expect((await solved(workshop({}, { constraints: [LIMITS, "F4 >= F5"] }))).status).toBe("infeasible");
  });

  test("shows all its faults at once", async () => {
    const constraints = ["B8:D8 dif", "G4 int", "G4:G6 <= F4:F5", "G5 <= A5", "#REF! <= 1", "G6 <= gone"];
    await expect(read(workshop({ B10: "=G2*G3" }, { constraints }))).rejects.toMatchObject({
      faults: [
        /^Model!B10 multiplies/,
        /^Model!B8:D8 must be "all different"/,
        /^Model!G4 is to be integer, but only changing cells/,
        /^Model!G4:G6 is 3 × 1 cells, but its limits are 2 × 1/,
        /^Model!A5 holds the text "Labour"/,
        /^Constraint 5 on Model, #REF!, points at deleted cells/,
        /^The limit of constraint 6 on Model, gone, uses a name that does not exist/,
      ].map((pattern) => ({ message: expect.stringMatching(pattern) })),
    });
  });

  test.each([
    [{ objective: "B9" }, "Model!B9, is empty"],
    [{ objective: "G2:G3" }, "must be one cell"],
    [{ changing: "5" }, "must be cells"],
    [{ names: { "Model!solver_rel1": "9" } }, "a relation, in constraint 1,"],
  ])("is refused with %j", async (dialog, message) => {
    await expect(read(workshop({}, dialog))).rejects.toThrow(message);
  });
});

describe("bounds", () => {
  const boundsOf = async (constraints: string[], names = {}) => {
    const problem = await problemOf(workshop({ B12: "=2*B8" }, { constraints, names }));
    const { lower, upper, integer } = problem.variables![0];
    return [lower, upper, integer, problem.constraints.length];
  };

  test.each([
    [[], {}, [0, null, false, 0]],
    [[], { "Model!solver_neg": "2" }, [null, null, false, 0]],
    [["B8:D8 <= 9", "B8 <= 4", "B8 <= 6"], {}, [0, 4, false, 0]],
    [["B8 >= -5"], {}, [-5, null, false, 0]],
    [["B8 = -5"], {}, [-5, -5, false, 0]],
    [["B12 >= -5"], {}, [0, null, false, 1]],
    [["B8 >= C8"], {}, [0, null, false, 1]],
    [["B8 >= 5", "B8 <= 4"], {}, [5, null, false, 1]],
    [["B8 int"], {}, [0, null, true, 0]],
    [["B8 bin", "B8 int", "B8 >= -1"], { "Model!solver_neg": "2" }, [0, 1, true, 0]],
    [["B8 bin"], { "Model!solver_rlx": "1" }, [0, 1, false, 0]],
  ])("%j with %j give lower, upper, integer and rows of %j", async (constraints, names, expected) => {
    expect(await boundsOf(constraints, names)).toEqual(expected);
  });
});

describe("a constraint on a share", () => {
  const free = { "Model!solver_neg": "2" };
  const shareRow = async (formula: string, constraints: string[], names = {}) =>
    (await problemOf(workshop({ B11: formula }, { constraints: ["B11 >= 20%", ...constraints], names })))
      .constraints[0];

  test("is made linear when the bounds fix its denominator's sign", async () => {
    const book = workshop({ B11: "=D8/SUM(B8:D8)" }, { constraints: [LIMITS, "B11 >= 20%"] });
    expect(await solved(book)).toMatchObject({ value: expect.closeTo(12 / 7, 9) });
    expect((await read(book)).notes).toEqual([expect.stringContaining("Model!B11, is multiplied through")]);
  });

  test("is turned round when the denominator is negative", async () => {
    expect(await shareRow("=D8/(-1-B8)", [])).toMatchObject({
      coefficients: { values: near(-0.2, -1) },
      sense: ">=",
      rhs: 0.2,
    });
  });

  test("has its sign found by solving, when the bounds do not show it", async () => {
    expect(await shareRow("=D8/G4", ["G4 >= 1"], free)).toMatchObject({
      coefficients: { values: near(-0.2, -0.2, 0.6) },
    });
    expect(await shareRow("=D8/G4", ["G4 <= -1"], free)).toMatchObject({
      coefficients: { values: near(0.2, 0.2, -0.6) },
    });
  });

  test("may have its sign settled by another share", async () => {
    const book = workshop({ B11: "=D8/(B8-C8)", B12: "=B8/(B8+C8)" }, { constraints: ["B11 <= 2", "B12 >= 60%"] });
    expect((await problemOf(book)).constraints[0]).toMatchObject({ coefficients: { values: [-2, 2, 1] }, sense: "<=" });
  });

  test("is refused when the denominator takes both signs", async () => {
    await expect(shareRow("=D8/(B8-C8)", [LIMITS])).rejects.toThrow(/Model!B11 .* both positive and negative/);
  });

  test("is refused against a limit that varies", async () => {
    const book = workshop({ B11: "=D8/G3" }, { constraints: ["B11 <= B8"] });
    await expect(read(book)).rejects.toThrow("Model!B11 is compared with a limit that depends");
  });
});

describe("the check against the recalculated sheet", () => {
  const AT_THE_PLAN = { B8: 1, C8: 2, D8: 0, B10: 2, G4: 3, G5: 4, G6: 11 };

  async function faultsAt(book: ReturnType<typeof workshop>, shown: object) {
    const model = await read(book);
    book.recalculates = true;
    const faults = await model.verify!(book.set({ ...shown }), {
      x: [1, 2, 0],
      value: 0,
      numerator: 0,
      denominator: 0,
    });
    return faults.map(({ message }) => message);
  }

  test("passes when every cell agrees but for rounding", async () => {
    expect(await faultsAt(workshop(), { ...AT_THE_PLAN, B10: 2 + 1e-13 })).toEqual([]);
  });

  test("names each objective, constraint or limit that does not", async () => {
    expect(await faultsAt(workshop(), { ...AT_THE_PLAN, B10: 2.001, G5: { error: "#N/A" }, F6: 10 })).toEqual([
      "Model!B10 shows 2.001 with the plan in place, where we expected 2.",
      "Model!G5 shows #N/A with the plan in place, where we expected 4.",
      "Model!F6 shows 10 with the plan in place, where we expected 15.",
    ]);
  });

  test.each([
    ["=D8/G4", 1],
    ["=IFERROR(D8/G4,0)", 1],
    ["=IF(G4=0,NA(),D8/G4)", 1],
    ["=IFERROR(D8/G4,1)", 0],
    ["=1-IF(G4=0,0,B8/G4)", 0],
    ['=IFERROR(D8/G4,"n/a")', 0],
    ["=1+D8/G4*G4", 1],
  ])(
    "a plan that zeroes the denominator of %s, which must reach 0.2, has %i faults even in a file",
    async (B11, count) => {
      const book = workshop({ B11 }, { constraints: ["B11 >= 0.2"] });
      const faults = await (await read(book)).verify!(book, { x: [0, 0, 0], value: 0, numerator: 0, denominator: 0 });
      expect(faults.map(({ message }) => message)).toEqual(
        Array(count).fill(expect.stringMatching(/^Model!B11 divides by zero/)),
      );
    },
  );
});
