import { InputError } from "../../fault";
import type { Edit, Outline } from "../../workbook";
import { GOALS, RELATIONS, type Description } from "./description";
import { VERSION_NAME, namesOn } from "../find";

const PREFIX = "lfpmodel_";
const VERSION = 1;

/** Reads the hidden names in which our editor keeps a sheet's model. docs/formula-models.md gives the format. */
export function readStoredNames(names: ReadonlyMap<string, string>, sheet: string): Description {
  const text = (name: string) => names.get(PREFIX + name)?.trim() ?? "";
  const damaged = (name: string): never => {
    throw new InputError(
      `The model saved on ${sheet} is damaged, at the hidden name ${PREFIX}${name}. Set it up again.`,
    );
  };
  const word = <T extends string>(name: string, words: readonly T[]) =>
    words.find((candidate) => text(name) === `"${candidate}"`) ?? damaged(name);
  const yes = (name: string) => word(name, ["yes", "no"]) === "yes";

  refuseNewer(names, sheet);
  if (Number(names.get(VERSION_NAME)) !== VERSION) damaged("version");
  const count =
    /^\d+$/.test(text("count")) && Number(text("count")) <= names.size ? Number(text("count")) : damaged("count");
  return {
    objective: text("objective"),
    goal: word("goal", GOALS),
    target: text("target") || "0",
    changing: text("changing"),
    constraints: Array.from({ length: count }, (_, k) => ({
      left: text(`left${k + 1}`),
      relation: word(`relation${k + 1}`, RELATIONS),
      right: text(`right${k + 1}`),
    })),
    nonNegative: yes("nonnegative"),
    relaxed: yes("relaxed"),
  };
}

/**
 * The edits that store a description, or with null remove it. References are kept in names so that they follow their
 * cells. The version is 0 until the rest is written, so a write that fails halfway is never read as a model.
 */
export function storeDescription(outline: Outline, sheet: string, description: Description | null): Edit[] {
  const present = namesOn(outline.names, sheet);
  refuseNewer(present, sheet);
  const define = (name: string, formula: string): Edit => ({ kind: "name", name, scope: sheet, formula, hidden: true });
  const remove = (name: string): Edit => ({ kind: "delete-name", name, scope: sheet });
  const wanted = new Map(description ? entries(description) : []);
  const stale = [...present.keys()].filter(
    (name) => name.startsWith(PREFIX) && name !== VERSION_NAME && !wanted.has(name),
  );
  return [
    define(VERSION_NAME, "0"),
    ...stale.map(remove),
    ...[...wanted].map(([name, formula]) => define(name, formula)),
    description ? define(VERSION_NAME, String(VERSION)) : remove(VERSION_NAME),
  ];
}

function refuseNewer(names: ReadonlyMap<string, string>, sheet: string): void {
  if (Number(names.get(VERSION_NAME)) > VERSION) {
    throw new InputError(
      `The model on ${sheet} was saved by a newer version of LFP Solver. Update LFP Solver to use it.`,
    );
  }
}

function entries({ objective, goal, target, changing, constraints, nonNegative, relaxed }: Description) {
  const yesOrNo = (setting: boolean) => (setting ? '"yes"' : '"no"');
  const all = [
    ["objective", objective],
    ["goal", `"${goal}"`],
    ["target", goal === "value" ? target : ""],
    ["changing", changing],
    ["nonnegative", yesOrNo(nonNegative)],
    ["relaxed", yesOrNo(relaxed)],
    ["count", String(constraints.length)],
    ...constraints.flatMap(({ left, relation, right }, k) => [
      [`left${k + 1}`, left],
      [`relation${k + 1}`, `"${relation}"`],
      [`right${k + 1}`, right],
    ]),
  ];
  return all.filter(([, formula]) => formula !== "").map(([name, formula]) => [PREFIX + name, formula] as const);
}
