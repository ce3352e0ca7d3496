import type { Answer } from "../fractional/task";
import { describeModel, STATUS_WORDS } from "../sheet/describe";
import { explanationSections } from "../sheet/explain/sections";
import type { SheetModel } from "../sheet/model";
import { logSections } from "../sheet/write/log";
import { answerSections } from "../sheet/write/report";
import type { SolveCommand } from "./arguments";
import { formatSection } from "./format";

/** The results sheet as text. The iteration log is shown only to someone who has asked for a method. */
export function reportText(model: SheetModel, answer: Answer, { explain, method }: SolveCommand): string {
  const sections = answerSections(model, answer, explain ? explanationSections(model, answer) : []);
  const log = "log" in answer && !method ? logSections(answer.log, model.labels) : [];
  const shown = sections.filter(({ title }) => !log.some((section) => section.title === title));
  const head = `${describeModel(model)}.\n${STATUS_WORDS[answer.status]}. ${answer.message}`;
  const puzzling = answer.status !== "optimal" && answer.status !== "stopped" && answer.status !== "failed";
  const hint = puzzling && !explain ? ["Add --explain to see the cause."] : [];
  return [head, ...shown.map(formatSection), ...hint].join("\n\n");
}
