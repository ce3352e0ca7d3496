import { upTo } from "../numbers";
import { ALL_ROLES, ROLES, type Role } from "./roles";

// Two slips turn one short word into another, as Paper into Upper.
const LONG_WORD = 7;

/** The role that a name which is not one of ours was probably meant for, such as the upper bounds for LFP_Uper. */
export function intendedRole(name: string): Role | undefined {
  const typed = stemOf(name);
  const near = ALL_ROLES.flatMap((role) => {
    const stem = stemOf(ROLES[role].name);
    const slips = slipsBetween(typed, stem);
    return slips <= (stem.length < LONG_WORD ? 1 : 2) ? { role, slips } : [];
  });
  return near.sort((a, b) => a.slips - b.slips).at(0)?.role;
}

/** "LFP_Upper_Bounds" gives "upper". */
function stemOf(name: string): string {
  return name
    .slice("LFP".length)
    .toLowerCase()
    .replace(/[_.]/g, "")
    .replace(/(bound|limit)s?$/, "");
}

/** How many letters must be added, dropped, changed or swapped with the next to turn one word into another. */
function slipsBetween(a: string, b: string): number {
  const table = [upTo(b.length + 1)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [table[i - 1], [i]];
    for (let j = 1; j <= b.length; j++) {
      const changed = above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row.push(Math.min(above[j] + 1, row[j - 1] + 1, changed, isSwap ? table[i - 2][j - 2] + 1 : Infinity));
    }
    table.push(row);
  }
  return table[a.length][b.length];
}
