/** Matches a number, or each number in an array or a grid, to this many decimal places. */
export const nearTo = (places: number) =>
  function match(expected) {
    return Array.isArray(expected) ? expected.map(match) : expect.closeTo(expected, places);
  };

export const near = nearTo(9);
