/** What each `LFP_` name holds, in the words that the pane and the messages use. */
export const ROLES = {
  numerator: {
    name: "LFP_Numerator",
    title: "Top of the ratio",
    hint: "What each unit of each variable adds to the top, such as profit.",
  },
  denominator: {
    name: "LFP_Denominator",
    title: "Bottom of the ratio",
    hint: "What each unit of each variable adds to the bottom, such as cost.",
  },
  constraints: { name: "LFP_Constraints", title: "Constraints", hint: "One row a constraint, one column a variable." },
  sense: { name: "LFP_Sense", title: "Senses", hint: "<=, >= or = for each constraint." },
  rhs: { name: "LFP_RHS", title: "Limits", hint: "The limit of each constraint." },
  numeratorConstant: { name: "LFP_NumeratorConstant", title: "Fixed amount on top", hint: "Such as a fixed income." },
  denominatorConstant: { name: "LFP_DenominatorConstant", title: "Fixed amount below", hint: "Such as a fixed cost." },
  goal: { name: "LFP_Goal", title: "Goal", hint: "A cell that says max or min." },
  lower: {
    name: "LFP_Lower",
    title: "Lower bounds",
    hint: 'The least of each variable: blank is 0, "none" is no bound.',
  },
  upper: { name: "LFP_Upper", title: "Upper bounds", hint: "The most of each variable: blank is no bound." },
  integer: { name: "LFP_Integer", title: "Whole numbers", hint: '"yes", "no" or "binary" for each variable.' },
  variableNames: {
    name: "LFP_VariableNames",
    title: "Variable names",
    hint: "By default, the labels beside the numbers.",
  },
  constraintNames: {
    name: "LFP_ConstraintNames",
    title: "Constraint names",
    hint: "By default, the labels beside the rows.",
  },
  supply: { name: "LFP_Supply", title: "Supply", hint: "The most that each source can send." },
  demand: { name: "LFP_Demand", title: "Demand", hint: "The least that each destination needs." },
  inputs: { name: "LFP_Inputs", title: "Inputs", hint: "What each unit uses, with one row a unit." },
  outputs: { name: "LFP_Outputs", title: "Outputs", hint: "What each unit produces, with one row a unit." },
  unitNames: { name: "LFP_UnitNames", title: "Unit names", hint: "By default, the labels beside the rows." },
  returns: { name: "LFP_Returns", title: "Returns to scale", hint: "A cell that says constant or variable." },
  orientation: { name: "LFP_Orientation", title: "Orientation", hint: "A cell that says input or output." },
  solution: { name: "LFP_Solution", title: "Answer cells", hint: "Where the plan or the scores are written." },
  objective: { name: "LFP_Objective", title: "Ratio cell", hint: "Where the best ratio is written." },
  status: { name: "LFP_Status", title: "Status cell", hint: "Where the outcome is written." },
  log: { name: "LFP_Log", title: "Log cells", hint: "Where the solver's steps are written, as far as they fit." },
} as const;

export type Role = keyof typeof ROLES;

export const ALL_ROLES = Object.keys(ROLES) as Role[];
export const OUTPUT_ROLES: readonly Role[] = ["solution", "objective", "status", "log"];

export type Layout = "table" | "transport" | "efficiency";

type RolesOfLayout = Readonly<Record<"required" | "optional" | "outputs", readonly Role[]>>;

/** The inputs that each kind of model asks for, in the order to ask. */
export const LAYOUTS: Record<Layout, RolesOfLayout & { readonly title: string }> = {
  table: {
    title: "Table of constraints",
    required: ["numerator", "denominator", "constraints", "sense", "rhs"],
    optional: [
      "numeratorConstant",
      "denominatorConstant",
      "lower",
      "upper",
      "integer",
      "variableNames",
      "constraintNames",
    ],
    outputs: OUTPUT_ROLES,
  },
  transport: {
    title: "Transport",
    required: ["numerator", "denominator", "supply", "demand"],
    optional: ["numeratorConstant", "denominatorConstant", "lower", "upper", "integer"],
    outputs: OUTPUT_ROLES,
  },
  efficiency: {
    title: "Efficiency scores",
    required: ["inputs", "outputs"],
    optional: ["unitNames", "returns", "orientation"],
    outputs: ["solution", "status"],
  },
};

/** The kind of model that these inputs make. */
export function layoutOf(has: (role: Role) => boolean): Layout {
  if (has("supply") || has("demand")) return "transport";
  return !has("numerator") && (has("inputs") || has("outputs")) ? "efficiency" : "table";
}
