import axe from "axe-core";
import type { Locator } from "playwright-core";
import type { Excel } from "./excel";

const SOLVE_ENDED = /^(Finished|Cancelled|Nothing was written|The solve did not finish)/;

/** A user at the task pane. A name given as a string must match whole. */
export class Pane {
  constructor(private readonly excel: Excel) {}

  button(name: string | RegExp): Locator {
    return this.excel.pane.getByRole("button", { name, exact: true });
  }

  click(name: string | RegExp): Promise<void> {
    return this.button(name).click();
  }

  box(name: string): Locator {
    return this.excel.pane.getByRole("textbox", { name, exact: true });
  }

  choice(name: string): Locator {
    return this.excel.pane.getByRole("combobox", { name, exact: true });
  }

  /** Waits for some text to be shown. */
  sees(text: string | RegExp): Promise<void> {
    return this.excel.pane.getByText(text).filter({ visible: true }).first().waitFor();
  }

  /** Waits for some text to be gone. */
  loses(text: string | RegExp): Promise<void> {
    return this.excel.pane.getByText(text).first().waitFor({ state: "detached" });
  }

  /** Selects cells in the sheet, and takes them for a box of the picker. */
  async pick(name: string, at: string): Promise<void> {
    await this.excel.select(at);
    await this.click(`Use the selection for ${name}`);
    await this.excel.pane.locator(`input[value$="${at}"]`).waitFor();
  }

  /** Clicks Solve, and resolves to the status line once the solve and its explanation have ended. */
  async solve(): Promise<string> {
    await this.click("Solve");
    return this.ended();
  }

  ended(): Promise<string> {
    return this.excel.pane.getByRole("contentinfo").getByText(SOLVE_ENDED).innerText();
  }

  /** The figures on the result's card, by their names. */
  async figures(): Promise<Record<string, string>> {
    const list = this.excel.pane.getByRole("region", { name: "Result" }).locator("dl").first();
    const lines = (await list.innerText()).split("\n");
    return Object.fromEntries(lines.flatMap((line, k) => (k % 2 === 0 ? [[line, lines[k + 1]]] : [])));
  }

  /** The body of a table, as text. */
  async table(name: string): Promise<string[][]> {
    const body = this.excel.pane.getByRole("table", { name, exact: true }).locator("tbody");
    return (await body.innerText())
      .trim()
      .split("\n")
      .map((row) => row.split("\t"));
  }

  alert(): Promise<string> {
    return this.excel.pane.getByRole("alert").first().innerText();
  }

  /** What axe finds wrong with the pane as it stands, and whether it scrolls sideways. */
  async violations(): Promise<string[]> {
    const { pane } = this.excel;
    if (!(await pane.evaluate("'axe' in window"))) await pane.evaluate(axe.source);
    const found = await pane.evaluate(async () => {
      const moving = document.getAnimations().filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
      await Promise.allSettled(moving.map(({ finished }) => finished));
      const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] });
      const wide = [...document.querySelectorAll("html, main")].filter((box) => box.scrollWidth > box.clientWidth);
      return [
        ...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
        ...wide.map(({ localName }) => `${localName} scrolls sideways`),
      ];
    });
    return [...found];
  }
}
