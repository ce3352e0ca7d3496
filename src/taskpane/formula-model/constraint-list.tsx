import { Button, Field, makeStyles, Select, tokens, Tooltip } from "@fluentui/react-components";
import { Add20Regular, ChevronDown16Regular, ChevronRight16Regular, Delete20Regular } from "@fluentui/react-icons";
import { useEffect, useRef } from "react";
import { compares, RELATIONS, type ConstraintText, type Relation } from "../../sheet/formulas/description/description";
import type { Box } from "../../sheet/formulas/description/draft";
import { useLayout } from "../components/layout";
import { RangeField } from "../components/range-field";

interface ListProps {
  constraints: readonly ConstraintText[];
  faults: ReadonlyMap<Box, string>;
  /** The one constraint whose boxes are shown. */
  open: number | null;
  onOpen: (index: number | null) => void;
  onChange: (constraints: readonly ConstraintText[]) => void;
}

const WORDS: Record<Relation, { short: string; long: string }> = {
  "<=": { short: "≤", long: "≤ at most" },
  "=": { short: "=", long: "= exactly" },
  ">=": { short: "≥", long: "≥ at least" },
  integer: { short: "integer", long: "integer (whole numbers)" },
  binary: { short: "binary", long: "binary (0 or 1)" },
  different: { short: "all different", long: "all different (cannot be solved)" },
};

const useStyles = makeStyles({
  section: { display: "grid", rowGap: tokens.spacingVerticalS, justifyItems: "start" },
  list: {
    margin: 0,
    padding: 0,
    listStyle: "none",
    justifySelf: "stretch",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    "& > li + li": { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  },
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "center" },
  summary: {
    justifyContent: "start",
    textAlign: "start",
    fontWeight: tokens.fontWeightRegular,
    overflowWrap: "anywhere",
    paddingLeft: tokens.spacingHorizontalXS,
  },
  faulty: { color: tokens.colorPaletteRedForeground1 },
  boxes: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    rowGap: tokens.spacingVerticalS,
    padding: `0 ${tokens.spacingHorizontalM} ${tokens.spacingVerticalM}`,
  },
});

/** The constraints, a line each as in Solver's dialog. A line opens into the boxes that edit it. */
export function ConstraintList({ constraints, faults, open, onOpen, onChange }: ListProps) {
  const styles = useStyles();
  const layout = useLayout();
  const addButton = useRef<HTMLButtonElement>(null);

  function add() {
    onChange([...constraints, { left: "", relation: "<=", right: "" }]);
    onOpen(constraints.length);
  }

  function remove(index: number) {
    onChange(constraints.filter((_, k) => k !== index));
    onOpen(null);
    addButton.current?.focus();
  }

  return (
    <div className={styles.section}>
      <h2 className={layout.heading}>Constraints</h2>
      {constraints.length > 0 && (
        <ul className={styles.list}>
          {constraints.map((constraint, k) => {
            const own = { left: faults.get(`left${k}`), right: faults.get(`right${k}`) };
            return (
              <li key={k}>
                <div className={styles.line}>
                  <Button
                    className={styles.summary}
                    appearance="subtle"
                    icon={open === k ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
                    aria-expanded={open === k}
                    onClick={() => onOpen(open === k ? null : k)}
                  >
                    <span>
                      {summaryOf(constraint)}
                      {(own.left ?? own.right) && <span className={styles.faulty}> (needs attention)</span>}
                    </span>
                  </Button>
                  <Tooltip content={`Delete constraint ${k + 1}`} relationship="label">
                    <Button appearance="subtle" icon={<Delete20Regular />} onClick={() => remove(k)} />
                  </Tooltip>
                </div>
                {open === k && (
                  <ConstraintBoxes
                    label={`Constraint ${k + 1}`}
                    constraint={constraint}
                    faults={own}
                    onChange={(changed) => onChange(constraints.with(k, changed))}
                  />
                )}
              </li>
            );
          })}
        </ul>
      )}
      <Button ref={addButton} icon={<Add20Regular />} onClick={add}>
        Add constraint
      </Button>
    </div>
  );
}

function summaryOf({ left, relation, right }: ConstraintText): string {
  if (left.trim() === "") return "New constraint";
  return `${left} ${WORDS[relation].short} ${compares(relation) ? right : ""}`.trim();
}

interface BoxesProps {
  label: string;
  constraint: ConstraintText;
  faults: { left?: string; right?: string };
  onChange: (constraint: ConstraintText) => void;
}

function ConstraintBoxes({ label, constraint, faults, onChange }: BoxesProps) {
  const { left, relation, right } = constraint;
  const styles = useStyles();
  const group = useRef<HTMLDivElement>(null);
  useEffect(() => group.current?.querySelector("input")?.focus(), []);
  // "All different" is listed only where Solver saved it, so that it can be changed.
  const choices = RELATIONS.filter((choice) => choice !== "different" || relation === choice);
  return (
    <div ref={group} className={styles.boxes} role="group" aria-label={label}>
      <RangeField
        label="Cells"
        value={left}
        fault={faults.left}
        onChange={(text) => onChange({ ...constraint, left: text })}
      />
      <Field label="Must be">
        <Select
          value={relation}
          onChange={({ target }) => onChange({ ...constraint, relation: choices[target.selectedIndex] })}
        >
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {WORDS[choice].long}
            </option>
          ))}
        </Select>
      </Field>
      {compares(relation) && (
        <RangeField
          label="Limit"
          hint="A number, one cell, or a cell for each."
          value={right}
          fault={faults.right}
          onChange={(text) => onChange({ ...constraint, right: text })}
        />
      )}
    </div>
  );
}
