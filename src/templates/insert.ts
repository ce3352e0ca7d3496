import { sameName } from "../sheet/area";
import { InputError } from "../sheet/fault";
import { settingsEdit } from "../sheet/names/scope";
import { unusedSheetName } from "../sheet/outline";
import type { Workbook } from "../sheet/workbook";
import { TEMPLATES } from "./catalogue";
import { Draft } from "./draft";
import type { TransportSize } from "./template";

/** Adds a template on a sheet of its own and shows it. Resolves to that sheet's name. */
export async function insertTemplate(book: Workbook, id: string, size?: TransportSize): Promise<string> {
  const template = TEMPLATES.find((candidate) => sameName(candidate.id, id));
  if (!template) {
    throw new InputError(`There is no template called "${id}". Choose from ${TEMPLATES.map((t) => t.id).join(", ")}.`);
  }
  const outline = await book.outline();
  if (outline.structureProtected) {
    throw new InputError("This workbook is protected, so a sheet cannot be added. Unprotect it on the Review tab.");
  }
  const draft = new Draft(unusedSheetName(outline, template.sheet));
  template.draw(draft, size);
  // Without this, the sheet would borrow any `LFP_` name that it lacks from the workbook.
  const standAlone = settingsEdit(outline, draft.sheet, { separate: "yes" });
  await book.apply([...draft.edits, standAlone, { kind: "activate", sheet: draft.sheet }]);
  return draft.sheet;
}
