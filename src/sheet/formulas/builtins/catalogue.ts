import { CONDITIONAL_SUMS } from "./conditional-sums";
import { DATES } from "./dates";
import type { Definition } from "./define";
import { FINANCE } from "./finance";
import { LOGIC } from "./logic";
import { LOOKUPS } from "./lookups";
import { MATHS } from "./maths";
import { REFERENCES } from "./references";
import { STATISTICS } from "./statistics";
import { SUMS } from "./sums";
import { TEXT } from "./text";

/** Every function that we can follow, by its name in capitals. */
export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  [SUMS, CONDITIONAL_SUMS, LOGIC, LOOKUPS, REFERENCES, MATHS, STATISTICS, TEXT, DATES, FINANCE].flatMap((group) =>
    Object.entries(group),
  ),
);
