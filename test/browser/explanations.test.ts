import { network, sheet, workshop } from "../sheet/sheets";
import { eventually } from "./support/eventually";
import { Pane } from "./support/pane";
import { useExcel } from "./support/use-excel";

const excel = useExcel();
const pane = new Pane(excel);

// The second worked example of F. Hanum's "Pemrograman Fraksional Linear".
const twoProducts = () =>
  sheet(
    [
      [null, "Chairs", "Tables"],
      ["Profit", 1, 1, null, 5],
      ["Cost", 3, 2, null, 15],
      ["Wood", 3, 1, "<=", 6],
      ["Labour (hours)", 3, 4, "<=", 12],
    ],
    {
      LFP_Numerator: "B2:C2",
      LFP_Denominator: "B3:C3",
      LFP_NumeratorConstant: "E2",
      LFP_DenominatorConstant: "E3",
      LFP_Constraints: "B4:C5",
      LFP_Sense: "D4:D5",
      LFP_RHS: "E4:E5",
    },
  );

const chart = (title) => excel.pane.getByRole("img", { name: `Chart: ${title}` });

/** The words and numbers in a drawing, once it has been drawn. */
async function drawn(title) {
  await chart(title).locator("svg").waitFor();
  return [...(await chart(title).locator("text").allTextContents())];
}

/** Opens a picture's table by keyboard. */
async function numbersOf(title) {
  await chart(title).locator("..").getByRole("button", { name: "Show the numbers" }).press("Enter");
  return pane.table(title);
}

async function solveWith(rows) {
  for (const [at, cells] of Object.entries(rows)) await excel.fill(`Model!${at}`, cells);
  await pane.solve();
}

describe("the transport example", () => {
  beforeAll(async () => {
    await excel.open(network());
    await pane.solve();
  });

  test("says what matters, and what the best ratio gives up", async () => {
    await pane.sees("One less unit of demand at Town 3 raises the ratio by about 0.0037.");
    expect((await pane.table("What the best ratio gives up")).slice(1, 3)).toEqual([
      ["Profit", "705", "735", "535"],
      ["Cost", "1,205", "1,280", "1,020"],
    ]);
    await pane.button("D10").press("Enter");
    await eventually(() => excel.selection(), "Model!D10");
  });

  test("draws the trade-off curve in the pane, and as a chart on the results sheet", async () => {
    expect(await drawn("Profit against Cost")).toEqual(expect.arrayContaining(["0", "Best ratio 0.5851"]));
    await pane.click("Zoom in");
    await chart("Profit against Cost").getByText("1,200").waitFor();
    expect(await numbersOf("Profit against Cost")).toContainEqual(["Corner 3", "1,205", "705", "0.58506"]);
    expect(await excel.charts("LFP Results")).toHaveLength(1);
  });

  test("shades the shipping table by quantity", async () => {
    await pane.button("Shipping table").press("Enter");
    expect((await drawn("Shipping table")).slice(-6)).toEqual(["30", "30", "25", "20", "15", "5"]);
    const cells = chart("Shipping table").locator("rect[fill-opacity]");
    const shades = await cells.evaluateAll((all) => all.map((cell) => Number(cell.getAttribute("fill-opacity"))));
    expect(shades[0]).toBeGreaterThan(2 * shades[5]);
    expect((await numbersOf("Shipping table"))[0]).toEqual(["Plant 1", "Town 3", "30"]);
    expect(await pane.violations()).toEqual([]);
  });

  test("with short supply, says by how much, and leads to each limit in the conflict", async () => {
    await solveWith({ F9: [[30]] });
    await pane.sees("Demand exceeds supply by 10");
    expect(await pane.table("The smallest change of limits")).toEqual([["Plant 2 supply", "50", "60", "10"]]);
    await pane.click("B10");
    await eventually(() => excel.selection(), "Model!B10");
    expect(await excel.charts("LFP Results")).toEqual([]);
    expect(await pane.violations()).toEqual([]);
  });
});

describe("two variables", () => {
  beforeAll(async () => {
    await excel.open(twoProducts());
    await pane.solve();
  });

  test("draws the region, its level lines and the steps", async () => {
    await pane.click("Every possible plan");
    expect(await drawn("Every possible plan")).toEqual(expect.arrayContaining(["Wood", "Labour", "0.381", "0.333"]));
    await pane.sees("these lines all meet at (-5, 0). The arrows show the steps from (0, 0) to (0, 3).");
    expect(await numbersOf("Every possible plan")).toHaveLength(4);
  });

  test("draws how the ratio improved", async () => {
    await pane.click("How the ratio improved");
    expect(await drawn("How the ratio improved")).toContain("Best ratio 0.381");
    expect(await numbersOf("How the ratio improved")).toEqual([
      ["1", "0.33333", "0.047619"],
      ["2", "0.38095", "0"],
    ]);
  });

  test("gives prices and ranges", async () => {
    const lastCard = async (title) => {
      await pane.click(title);
      return (
        await excel.pane.getByRole("list", { name: title }).locator("dl").last().locator("dd").allTextContents()
      ).join(" | ");
    };
    expect(await lastCard("What each limit is worth")).toBe("12 | 12 | 0 | yes | 0.0028345 | 0 | 24");
    expect(await lastCard("How far each figure can move")).toBe("3 | 0 | 1 | 0.66667 | no limit | 2 | -5 | 3");
  });

  test("the drawings follow the theme, and nothing is hard to read", async () => {
    const colours = new Set();
    for (const theme of ["dark", "high-contrast", "light"]) {
      await excel.set({ theme });
      expect(await pane.violations()).toEqual([]);
      const dot = chart("How the ratio improved").locator("circle").first();
      colours.add(await dot.evaluate((element) => getComputedStyle(element).fill));
    }
    expect(colours.size).toBe(3);
  });
});

describe("a model with no prices", () => {
  beforeAll(() => excel.open(workshop({ B7: "yes" }, { LFP_Integer: "B7" })));

  test("because of whole numbers", async () => {
    await pane.solve();
    await pane.sees("There are no prices or ranges, because some variables must be whole numbers.");
    expect(await pane.button("What each limit is worth").count()).toBe(0);
  });

  test("because its denominator changes sign", async () => {
    await solveWith({ B7: [["no"]], D3: [[-20]] });
    await pane.sees("Add the constraint Cost ≥ 0.1");
    expect((await pane.table("The two plans"))[0]).toEqual(["Cost", "16", "-13"]);
  });

  test("because a variable runs away", async () => {
    await solveWith({ D3: [[0], [0], [0], [0]] });
    await pane.sees("Desks can grow without limit. That raises the ratio without end.");
    await pane.sees("Desks has no upper limit");
    await solveWith({ D3: [[1]] });
    await pane.sees("ever closer to 4, but never there.");
  });
});
