/** Every sentence that says what an explanation lacks. */
export const CAVEATS = {
  wholeNumbers:
    "There are no prices or ranges, because some variables must be whole numbers. The best ratio then moves in jumps: " +
    "one more unit of a limit may change nothing, or change the whole plan.",
  onlyWholeNumbers:
    "The limits could all hold with fractions. It is the need for whole numbers that rules out every plan.",
  severalRatios: "With several ratios, prices are for the worst ratio and for small changes, and there are no ranges.",
  rangesMissing: "The model is large, so some ranges are left out.",
  rangesNarrow: "The model is large, so some ranges are narrower than they could be.",
  pricesOneSided:
    "The model is large, so not every price was checked both ways. Trust one only as far as its range goes.",
  curveCapped:
    "The trade-off curve may have more corners than are shown, and run slightly beyond the lines between them.",
  runawayCapped: "Other variables may run away once these are limited.",
  conflictUnconfirmed: "The numbers are so delicate that a limit in the conflict may not be needed for it.",
  stopped: "The explanation was stopped before it was complete.",
  slowWholeNumbers: (part: string) => `With whole numbers, it took too long to find ${part}.`,
  failed: (part: string) => `The arithmetic was not accurate enough to find ${part}.`,
};
