import { InputError } from "../sheet/fault";

// Room for five million cells with formulas, and still short of the longest string that JavaScript allows.
const MAX_UNPACKED_BYTES = 500_000_000;

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= MAX_UNPACKED_BYTES) return;
  const megabytes = (size: number) => `${Math.ceil(size / 1e6).toLocaleString("en")} MB`;
  throw new InputError(
    `The file holds ${megabytes(bytes)} when unpacked, and the limit is ${megabytes(MAX_UNPACKED_BYTES)}. ` +
      "Copy the model to a smaller file.",
  );
}

export function damaged(detail: string): InputError {
  return new InputError(
    `The workbook is damaged: ${detail}. Open it in Excel, let Excel repair it, and save it again.`,
  );
}

export function notAWorkbook(): InputError {
  return new InputError("The file is not an Excel workbook. Save it as .xlsx or .csv.");
}

export function noSuchSheet(name: string): InputError {
  return new InputError(`There is no sheet called "${name}".`);
}
