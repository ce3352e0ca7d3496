/** Excel refuses to read more cells than this at once. */
export const MAX_INPUT_CELLS = 5_000_000;

/** A plan still fits down one column of a sheet. */
export const MAX_VARIABLES = 1_000_000;
