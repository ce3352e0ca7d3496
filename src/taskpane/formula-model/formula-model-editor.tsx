import type { FormulaSource } from "../../sheet/formulas/find";
import type { Workbook } from "../../sheet/workbook";

interface Props {
  readonly book: Workbook;
  readonly sheet: string;
  /** The description is in the workbook, and ready to be read and solved. */
  readonly onSaved: (source: FormulaSource) => void;
  readonly onCancel: () => void;
}

export function FormulaModelEditor({ sheet }: Props) {
  return <p>{sheet}</p>;
}
