import { Field, makeStyles, Select } from "@fluentui/react-components";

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
  hint?: string;
}

/** A labelled drop-down. */
export function Choice<Value extends string>({ label, value, options, onChange, disabled, hint }: Props<Value>) {
  const styles = useStyles();
  return (
    <Field label={label} hint={hint} className={styles.narrow}>
      <Select
        select={{ className: styles.select }}
        value={value}
        disabled={disabled}
        onChange={(_, data) => onChange(data.value as Value)}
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
