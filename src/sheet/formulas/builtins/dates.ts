import { BAD_NUMBER, fail, refuse } from "../engine/value";
import { define, integer, optional, type Definitions } from "./define";

const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);

// Excel counts a 29 February 1900, so its earlier days are out of step with the calendar.
const FIRST_TRUE_DAY = 61;

function checked(serial: number): number {
  if (serial < 0) fail(BAD_NUMBER);
  return serial < FIRST_TRUE_DAY ? refuse("uses a date before March 1900") : serial;
}

const toDate = (serial: number) => new Date(DAY_ZERO + checked(serial) * DAY_MS);
const toSerial = (year: number, month: number, day: number) =>
  checked((Date.UTC(year, month, day) - DAY_ZERO) / DAY_MS);

/** The same day some months on, or that month's last if it is shorter. */
function monthsOn(serial: number, months: number, day = toDate(serial).getUTCDate()): number {
  const [year, month] = [toDate(serial).getUTCFullYear(), toDate(serial).getUTCMonth() + months];
  return Math.min(toSerial(year, month, day), toSerial(year, month + 1, 0));
}

/** In the 1900 date system. */
export const DATES: Definitions = {
  DATE: define([integer, integer, integer], (year, month, day) =>
    toSerial(year < 1900 ? year + 1900 : year, month - 1, day),
  ),
  YEAR: define([integer], (serial) => toDate(serial).getUTCFullYear()),
  MONTH: define([integer], (serial) => toDate(serial).getUTCMonth() + 1),
  DAY: define([integer], (serial) => toDate(serial).getUTCDate()),
  EDATE: define([integer, integer], (serial, months) => monthsOn(serial, months)),
  EOMONTH: define([integer, integer], (serial, months) => monthsOn(serial, months, 31)),
  WEEKDAY: define([integer, optional(integer, 1)], (serial, kind) => {
    if (kind < 1 || kind > 3) refuse("uses WEEKDAY with a numbering that we cannot follow");
    return kind === 1 ? ((serial + 6) % 7) + 1 : ((serial + 5) % 7) + (kind === 2 ? 1 : 0);
  }),
};
