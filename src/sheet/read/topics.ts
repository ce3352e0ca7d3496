/** What a label speaks of. "top" and "bottom" name a part of the ratio outright. */
export type Topic =
  | "note"
  | "top"
  | "bottom"
  | "fixed"
  | "profit"
  | "cost"
  | "income"
  | "lower"
  | "upper"
  | "integer"
  | "total"
  | "solution"
  | "quantity"
  | "effort";

function words(alternatives: string): RegExp {
  return new RegExp(`(?<!\\p{L})(?:${alternatives})s?(?!\\p{L})`, "iu");
}

const PART = "(?:numerator|denominator)";

// The first that matches wins, so "Total cost" is a cost and "Max profit" is a profit.
const TOPICS: readonly (readonly [Topic, RegExp])[] = [
  ["note", /^note\s*:/i],
  ["fixed", words(`${PART}\\W+(?:constant|fixed)|(?:constant|fixed)(?:\\W+\\w+){0,3}\\W+${PART}|^[pd]_?0$`)],
  ["top", words("numerator|numérateur|zähler|numerador|pembilang|p ?\\(x\\)")],
  ["bottom", words("denominator|dénominateur|nenner|denominador|penyebut|d ?\\(x\\)")],
  ["fixed", words("fixed|constant|overhead|intercept|fixe|konstante|fixkosten")],
  [
    "profit",
    words("profit|margin|contribution|gain|gewinn|bénéfice|marge|beneficio|ganancia|lucro|winst|keuntungan|laba"),
  ],
  ["cost", words("cost|expense|expenditure|spend|spending|outlay|investment|kosten|coût|cout|coste|costo|custo|biaya")],
  ["lower", words("lower|min|minimum|least|lb|floor|committed")],
  ["upper", words("upper|max|maximum|most|ub|cap|ceiling")],
  ["integer", words("integer|whole|binary")],
  ["income", words("revenue|income|return|benefit|earning|output|yield|npv|turnover|umsatz|ertrag|ingreso")],
  [
    "total",
    words(
      "total|subtotal|sum|used|usage|lhs|left.hand side|actual|consumed|slack|spare|unused|shipped|sent|received|summe",
    ),
  ],
  ["effort", words("input|risk|time|hour|capital")],
  ["solution", words("solution|decision|answer|optimal|optimum|best plan|shipment|to (?:make|produce|buy|ship)|x\\*")],
  [
    "quantity",
    words(
      "plan|quantity|quantities|qty|amount|produce|produced|production|make|made|how many|flow|^units|^variable|^x$",
    ),
  ],
];

export function topicOf(label: string): Topic | undefined {
  // In "Cost per unit of profit" the subject comes first.
  const [subject] = label.split(/\sper\s/i);
  return TOPICS.find(([, pattern]) => pattern.test(subject))?.[0];
}

export const TOPS: readonly Topic[] = ["top", "profit", "income"];
export const BOTTOMS: readonly Topic[] = ["bottom", "cost", "effort"];

export function isPartTopic(topic: Topic | undefined): boolean {
  return topic !== undefined && (TOPS.includes(topic) || BOTTOMS.includes(topic));
}

export const SUPPLY = words(
  "supply|supplies|capacity|capacities|available|availability|stock|angebot|offre|oferta|pasokan",
);
export const DEMAND = words(
  "demand|need|needed|required|requirement|order|bedarf|nachfrage|demande|demanda|permintaan",
);

const NO_LIMITS: readonly Topic[] = ["note", "cost", "profit", "total", "solution"];
const LIMIT = words("limit|bound|quota|contract|contracted|commitment|forecast|allowed|must");

/** Whether a label suggests that its numbers restrict the plan. A cost, a plan or a remark does not, whatever else it says. */
export function speaksOfLimit(label: string): boolean {
  const topic = topicOf(label);
  if (topic && NO_LIMITS.includes(topic)) return false;
  return topic === "lower" || topic === "upper" || [SUPPLY, DEMAND, LIMIT].some((pattern) => pattern.test(label));
}

const TOTALS_WORD = words(
  "total|subtotal|grand|sum|summe|usage|used?|lhs|left|hand|side|actual|consumed|required|needed|slack|spare|unused|" +
    "shipped|sent|received|delivered|amount|quantity|qty|unit|resource|material|capacity|supply|demand|hour|time|" +
    "value|profit|cost|row|column|plan|in|out|of|so|far",
);

/** Whether a heading has only the words of totals. "Total Care" could name a product or a place. */
export function speaksOnlyOfTotals(heading: string): boolean {
  const found = heading.replace(/\(.*\)/, "").match(/\p{L}+/gu) ?? [];
  return found.every((word) => TOTALS_WORD.test(word));
}
