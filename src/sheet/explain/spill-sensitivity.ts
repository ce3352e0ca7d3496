import type { Answer } from "../../fractional/task";
import type { Call } from "../spill/call";
import { NoOptimum, rectangle, type Spill } from "../spill/spill";
import { explanationTopics } from "./topics";

/** LFP.SENSITIVITY: the constraints' table, a blank row, the variables' table, and then any notes. */
export function spillSensitivity({ model, warning }: Call, answer: Answer): Spill {
  const withWarning = (reason: string) => new NoOptimum(warning ? `${reason} ${warning}` : reason);
  if (answer.status !== "optimal" || "scores" in answer) throw withWarning(answer.message);
  const { sensitivity, caveats = [] } = answer;
  if (!sensitivity) throw withWarning(caveats[0] ?? answer.message);

  const all = explanationTopics(model, answer);
  const topics = all.filter(({ id }) => id === "constraints" || id === "variables");
  const tables = topics.flatMap(({ table }) => (table ? [[table.header, ...table.rows.map((row) => row.cells)]] : []));
  const notes = [
    ...topics.map((topic) => topic.note),
    sensitivity.tie && "Other plans tie with this one.",
    ...all.flatMap(({ id, statements }) => (id === "caveats" ? statements.map(({ text }) => text) : [])),
    warning,
  ].flatMap((note) => (note ? [["Note", note]] : []));
  const blocks = notes.length > 0 ? [...tables, notes] : tables;
  return rectangle(blocks.flatMap((block, k) => (k === 0 ? block : [[], ...block])));
}
