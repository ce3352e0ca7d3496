import { newXlsx } from "../../src/files/xlsx-workbook";
import { TEMPLATES } from "../../src/templates/catalogue";
import { insertTemplate } from "../../src/templates/insert";
import type { Template } from "../../src/templates/template";

/** Each template as a workbook, and the help page with a link to each, by file name. */
export async function helpFiles(page: string): Promise<Map<string, string | Uint8Array>> {
  const files = new Map<string, string | Uint8Array>();
  for (const template of TEMPLATES) {
    const book = newXlsx();
    await insertTemplate(book, template.id);
    files.set(fileName(template), book.save());
  }
  return files.set(
    "index.html",
    page.replace("<!-- templates -->", () => TEMPLATES.map(listItem).join("\n")),
  );
}

function fileName({ id }: Template): string {
  return `templates/${id}.xlsx`;
}

function listItem(template: Template): string {
  return `<li><a href="${fileName(template)}" download>${escape(template.title)}</a>. ${escape(template.description)}</li>`;
}

function escape(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
