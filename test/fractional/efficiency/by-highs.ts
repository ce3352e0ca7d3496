import loadHighs from "highs";

const loading = loadHighs();

/** A unit's score as the best weighted output per weighted input: the dual of the program that we solve. */
export async function scoreByHighs({ inputs, outputs }, unit, { returns = "constant", orientation = "input" } = {}) {
  const terms = (row, letter, sign) => row.map((amount, k) => ` ${sign} ${amount} ${letter}${k}`).join("");
  const offset = returns === "variable" ? " + w" : "";
  const [made, used] = [terms(outputs[unit], "u", "+"), terms(inputs[unit], "v", "+")];
  const head =
    orientation === "input"
      ? `Maximize\n obj:${made}${offset}\nSubject To\n scale:${used} = 1`
      : `Minimize\n obj:${used}${offset.replace("+", "-")}\nSubject To\n scale:${made} = 1`;
  const rows = inputs.map((row, j) => ` c${j}:${terms(outputs[j], "u", "+")}${terms(row, "v", "-")}${offset} <= 0`);
  const text = [head, ...rows, ...(offset ? ["Bounds", " w free"] : []), "End"].join("\n");
  const { Status, ObjectiveValue } = (await loading).solve(text, { output_flag: false });
  if (Status === "Infeasible") return 0;
  return orientation === "input" ? ObjectiveValue : 1 / ObjectiveValue;
}
