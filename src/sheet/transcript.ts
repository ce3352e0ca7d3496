import { isSameData } from "./plain-data";
import type { Workbook } from "./workbook";

type Question<T> = (book: Workbook) => Promise<T>;

/** What a reader asked of a workbook, and was told. The same answers make the same model, so it need not be made again. */
export class Transcript {
  /** The workbook to hand to the reader. */
  readonly book: Workbook;
  private readonly exchanges: { readonly question: Question<unknown>; readonly answer: unknown }[] = [];

  constructor(book: Workbook) {
    const ask = async <T>(question: Question<T>) => {
      const answer = await question(book);
      this.exchanges.push({ question, answer });
      return answer;
    };
    this.book = {
      recalculates: book.recalculates,
      outline: () => ask((any) => any.outline()),
      values: (areas) => ask((any) => any.values(areas)),
      formulas: (areas) => ask((any) => any.formulas(areas)),
      hiddenRows: book.hiddenRows?.bind(book),
      apply: (edits) => book.apply(edits),
    };
  }

  /** Asks it all again, without a pause in which the cells could change. */
  async holdsFor(book: Workbook): Promise<boolean> {
    for (const { question, answer } of this.exchanges) if (!isSameData(await question(book), answer)) return false;
    return true;
  }
}
