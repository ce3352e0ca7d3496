import { address, intersection, within } from "../../src/sheet/area";
import { THEMES, type Conditions } from "../host/conditions";
import { drawCharts } from "./chart-strip";
import type { Preview } from "./preview";

export function element<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no #${id}.`);
  return found;
}

/** Wires up what is around the grid: the buttons, the charts, and the line about the selected cell. */
export function connectControls(preview: Preview): void {
  const { book } = preview;
  const theme = element("theme", HTMLSelectElement);
  const file = element("file", HTMLInputElement);
  const problem = element("problem", HTMLElement);
  const chosenTheme = () => ({ theme: Object.keys(THEMES).filter(isTheme)[theme.selectedIndex] });
  const open = async (source: Parameters<Preview["open"]>[0]) => {
    problem.textContent = "";
    await preview.open(source, chosenTheme()).catch((error: Error) => (problem.textContent = error.message));
  };

  theme.onchange = () => preview.set(chosenTheme());
  element("new", HTMLButtonElement).onclick = () => open(null);
  element("open", HTMLButtonElement).onclick = () => file.click();
  file.onchange = async () => {
    const bytes = await file.files?.[0]?.arrayBuffer();
    file.value = "";
    if (bytes) await open({ xlsx: new Uint8Array(bytes) });
  };

  let frame = 0;
  book.engine.commands.onCommandExecuted(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      drawCharts(element("charts", HTMLElement), book);
      describeCell(preview);
    });
  });
}

function isTheme(name: string): name is Conditions["theme"] {
  return name in THEMES;
}

/** Shows what Excel shows beside the selected cell: its drop-down, or the message of a function's error. */
function describeCell({ book, functions }: Preview): void {
  const sheet = book.active;
  const cell = within(book.selection()[0], 0, 0);
  const [[value]] = sheet.values(cell);
  const isError = typeof value === "object" && value !== null;
  element("message", HTMLElement).textContent = (isError && functions.messages.get(address(cell))) || "";

  const choices = sheet.extras.dropDowns.find(({ area }) => intersection(area, cell))?.choices ?? [];
  const list = element("choices", HTMLSelectElement);
  list.hidden = choices.length === 0;
  list.replaceChildren(...choices.map((choice) => new Option(choice)));
  list.value = String(value);
  list.onchange = () => {
    sheet.write(cell, [[list.value]]);
    book.history.commit();
  };
}
