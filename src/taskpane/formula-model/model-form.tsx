import { Checkbox, Field, makeStyles, Radio, RadioGroup } from "@fluentui/react-components";
import type { ComponentProps } from "react";
import { compares, GOALS, type Description } from "../../sheet/formulas/description/description";
import { RangeField } from "../components/range-field";
import { ConstraintList } from "./constraint-list";

interface FormProps extends Pick<ComponentProps<typeof ConstraintList>, "faults" | "open" | "onOpen"> {
  draft: Description;
  onChange: (change: Partial<Description>) => void;
}

const GOAL_WORDS = { max: "Max", min: "Min", value: "Value of" };

// A checkbox and a radio button bring a margin of their own, which would indent them.
const useStyles = makeStyles({ flush: { marginLeft: "-8px" } });

/** The boxes of Solver's dialog, in its order. */
export function ModelForm({ draft, faults, open, onOpen, onChange }: FormProps) {
  const styles = useStyles();
  const box = (name: "objective" | "target" | "changing") => ({
    value: draft[name],
    fault: faults.get(name),
    onChange: (text: string) => onChange({ [name]: text }),
  });
  return (
    <>
      <RangeField label="Objective cell" hint="The cell with your ratio, such as =Profit/Cost." {...box("objective")} />
      <Field label="To">
        <RadioGroup
          className={styles.flush}
          layout="horizontal"
          value={draft.goal}
          onChange={(_, { value }) => onChange({ goal: GOALS.find((goal) => goal === value) ?? draft.goal })}
        >
          {GOALS.map((goal) => (
            <Radio key={goal} value={goal} label={GOAL_WORDS[goal]} />
          ))}
        </RadioGroup>
      </Field>
      {draft.goal === "value" && <RangeField label="Value to reach" {...box("target")} />}
      <RangeField label="Changing cells" hint="The plan goes here. Put commas between areas." {...box("changing")} />
      <ConstraintList
        constraints={draft.constraints}
        faults={faults}
        open={open}
        onOpen={onOpen}
        onChange={(constraints) => onChange({ constraints })}
      />
      <div className={styles.flush}>
        <Checkbox
          label="Keep changing cells non-negative, unless they have a lower limit"
          checked={draft.nonNegative}
          onChange={(_, { checked }) => onChange({ nonNegative: checked === true })}
        />
        {draft.constraints.some(({ relation }) => !compares(relation)) && (
          <Checkbox
            label="Ignore integer constraints"
            checked={draft.relaxed}
            onChange={(_, { checked }) => onChange({ relaxed: checked === true })}
          />
        )}
      </div>
    </>
  );
}
