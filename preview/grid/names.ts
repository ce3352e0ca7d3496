import {
  IDefinedNamesService,
  RemoveDefinedNameMutation,
  SCOPE_WORKBOOK_VALUE_DEFINED_NAME,
  SetDefinedNameMutation,
  type IDefinedNamesServiceParam,
} from "@univerjs/preset-sheets-core";
import { generateRandomId } from "@univerjs/presets";
import { parseArea } from "../../src/sheet/reference";
import { UNIT, type Engine } from "./engine";
import type { History } from "./history";

export interface Name {
  readonly id: string;
  readonly name: string;
  /** Null for the workbook. */
  readonly sheetId: string | null;
  /** Without its "=". */
  readonly formula: string;
  readonly hidden: boolean;
}

/** The grid's defined names. Univer moves them with their cells. */
export class Names {
  constructor(
    private readonly engine: Engine,
    private readonly history: History,
  ) {}

  all(): Name[] {
    const defined = this.engine.injector.get(IDefinedNamesService).getDefinedNameMap(UNIT) ?? {};
    return Object.values(defined).map(({ id, name, localSheetId, formulaOrRefString, hidden }) => ({
      id,
      name,
      sheetId: !localSheetId || localSheetId === SCOPE_WORKBOOK_VALUE_DEFINED_NAME ? null : localSheetId,
      formula: formulaOrRefString.replace(/^=/, ""),
      hidden: Boolean(hidden),
    }));
  }

  add(name: Omit<Name, "id">): Name {
    const added = { ...name, id: generateRandomId() };
    this.replace(null, added);
    return added;
  }

  replace(before: Name | null, after: Name | null): void {
    const swap = (from: Name | null, to: Name | null) => {
      if (from) this.engine.execute(RemoveDefinedNameMutation, toUniver(from));
      if (to) this.engine.execute(SetDefinedNameMutation, toUniver(to));
    };
    this.history.change(
      () => swap(before, after),
      () => swap(after, before),
    );
  }
}

/** Univer wants a plain address without an "=", and everything else with one. */
function toUniver({ id, name, sheetId, formula, hidden }: Name): IDefinedNamesServiceParam {
  const isReference = parseArea(formula, "") !== null;
  const localSheetId = sheetId ?? SCOPE_WORKBOOK_VALUE_DEFINED_NAME;
  return { id, name, localSheetId, hidden, formulaOrRefString: isReference ? formula : `=${formula}` };
}
