import { LAYOUTS, type Layout, type Role } from "../names/roles";
import { upTo } from "../numbers";
import { eachInTurns } from "../turns";
import type { CellValue } from "../workbook";
import { withoutHeadings } from "./headings";
import { ADVICE } from "./messages";
import type { Reading } from "./reading";
import { readChoice } from "./scalars";
import { TRAIT_WORDS } from "./variables";
import type { IsEntry } from "./vectors";
import { isClosed, kindOf, parseGoal, parseNoBound, parseSense, parseWholeness } from "./words";

/** What each input may hold beside blanks: numbers or not, and which words. */
const CONTENTS: Partial<Record<Role, { advice: string; numbers: boolean; words?: IsEntry }>> = {
  numerator: { advice: ADVICE.coefficient, numbers: true },
  denominator: { advice: ADVICE.coefficient, numbers: true },
  constraints: { advice: ADVICE.coefficient, numbers: true },
  numeratorConstant: { advice: ADVICE.coefficient, numbers: true },
  denominatorConstant: { advice: ADVICE.coefficient, numbers: true },
  sense: { advice: ADVICE.sense, numbers: false, words: parseSense },
  rhs: { advice: ADVICE.limit, numbers: true, words: parseNoBound },
  lower: { advice: ADVICE.bound, numbers: true, words: TRAIT_WORDS.lower },
  upper: { advice: ADVICE.bound, numbers: true, words: TRAIT_WORDS.upper },
  integer: { advice: ADVICE.wholeness, numbers: false, words: parseWholeness },
  supply: { advice: ADVICE.number, numbers: true, words: parseNoBound },
  demand: { advice: ADVICE.number, numbers: true },
  inputs: { advice: ADVICE.amount, numbers: true },
  outputs: { advice: ADVICE.amount, numbers: true },
};

/**
 * Checks each input by itself. When the ranges do not make a model yet, this still shows their bad cells, so that all
 * the faults come at once.
 */
export async function checkEachAlone(reading: Reading, layout: Layout): Promise<void> {
  readChoice(reading, reading.blocks.goal, "goal", parseGoal);
  for (const role of [...LAYOUTS[layout].required, ...LAYOUTS[layout].optional]) {
    const [whole, contents] = [reading.blocks[role], CONTENTS[role]];
    if (!whole || !contents) continue;
    const { advice, numbers, words } = contents;
    const mayClose = layout === "transport" || !reading.blocks.constraints;
    const isWord = (cell: CellValue) => words?.(cell) ?? (mayClose && numbers && isClosed(cell));
    const block = numbers ? withoutHeadings(whole) : whole;
    const purpose = { what: () => `in ${whole.name}`, advice };
    let seen = 0;
    await eachInTurns(upTo(block.filledRows), block.filledColumns, (i) => {
      for (let j = 0; j < block.filledColumns; j++) {
        const cell = block.at(i, j);
        if (block.seemsBlank(i, j)) continue;
        const isHeading = !numbers && seen++ === 0 && !block.isSingle && kindOf(cell) === "label";
        if (isHeading || (numbers && typeof cell === "number") || isWord(cell)) continue;
        if (numbers) reading.coefficient(block, i, j, purpose);
        else reading.refuse(block, i, j, purpose);
      }
    });
  }
}
