import { Field, makeStyles, Select } from "@fluentui/react-components";
import { useState } from "react";

const useStyles = makeStyles({
  narrow: { minWidth: 0, gridTemplateColumns: "minmax(0, 1fr)" },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
});

interface Props<Value extends string> {
  label: string;
  value: Value;
  /** The words for each value. */
  options: Readonly<Record<Value, string>>;
  onChange: (value: Value) => void;
  disabled?: boolean;
  /** While the choice is being saved, what was picked is shown in place of `value`. */
  saving?: boolean;
}

/** A labelled drop-down. */
export function Choice<Value extends string>({ label, value, options, onChange, disabled, saving }: Props<Value>) {
  const styles = useStyles();
  const [picked, setPicked] = useState<Value>();
  if (picked !== undefined && !saving) setPicked(undefined);

  function pick(next: Value) {
    setPicked(next);
    onChange(next);
  }

  return (
    <Field label={label} className={styles.narrow}>
      <Select
        select={{ className: styles.select }}
        value={picked ?? value}
        disabled={disabled}
        onChange={(_, data) => pick(data.value as Value)}
      >
        {Object.entries<string>(options).map(([key, words]) => (
          <option key={key} value={key}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
}
