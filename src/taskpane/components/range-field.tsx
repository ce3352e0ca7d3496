import { Button, Field, Input, makeStyles, Tooltip, tokens, type FieldProps } from "@fluentui/react-components";
import { TableCursor20Regular } from "@fluentui/react-icons";
import { useState } from "react";
import { selectedAreas } from "../../excel/selection";
import { address } from "../../sheet/area";
import { faultsOf } from "../../sheet/fault";

interface RangeFieldProps {
  label: string;
  /** Free text: addresses, a name or a number. */
  value: string;
  onChange: (text: string) => void;
  /** The user has finished: by taking the selection, pressing Enter or leaving the field. */
  onCommit?: (text: string) => void;
  hint?: string;
  placeholder?: string;
  required?: boolean;
  /** What is wrong with the text, or else what it was taken to be. */
  fault?: FieldProps["validationMessage"];
  success?: string;
}

const useStyles = makeStyles({
  input: { paddingRight: tokens.spacingHorizontalXXS, minWidth: 0 },
  field: { minWidth: 0, overflowWrap: "anywhere" },
});

/** A box for a range, which is typed or taken from the selection. */
export function RangeField(props: RangeFieldProps) {
  const { label, value, onChange, onCommit, hint, placeholder, required, success } = props;
  const styles = useStyles();
  const [failure, setFailure] = useState<string>();
  const fault = failure ?? props.fault;

  function change(text: string) {
    setFailure(undefined);
    onChange(text);
  }

  async function takeSelection() {
    try {
      const text = (await selectedAreas()).map((area) => address(area)).join(",");
      change(text);
      onCommit?.(text);
    } catch (error) {
      setFailure(faultsOf(error)[0].message);
    }
  }

  return (
    <Field
      className={styles.field}
      label={label}
      required={required}
      hint={fault || success ? undefined : hint}
      validationState={fault ? "error" : success ? "success" : "none"}
      validationMessage={fault || success}
    >
      <Input
        className={styles.input}
        value={value}
        placeholder={placeholder}
        spellCheck={false}
        autoComplete="off"
        onChange={(_, data) => change(data.value)}
        onBlur={() => onCommit?.(value)}
        onKeyDown={(event) => event.key === "Enter" && onCommit?.(value)}
        contentAfter={
          <Tooltip content={`Use the selection for ${label}`} relationship="label">
            <Button appearance="subtle" size="small" icon={<TableCursor20Regular />} onClick={takeSelection} />
          </Tooltip>
        }
      />
    </Field>
  );
}
