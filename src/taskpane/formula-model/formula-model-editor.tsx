import { Button, Link, makeStyles, MessageBar, MessageBarBody, Spinner, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState } from "react";
import type { Description } from "../../sheet/formulas/description/description";
import type { FormulaSource } from "../../sheet/formulas/find";
import type { Workbook } from "../../sheet/workbook";
import { ModelForm } from "./model-form";
import { useDraft } from "./use-draft";

interface EditorProps {
  book: Workbook;
  sheet: string;
  /** The description is in the workbook, and ready to be read and solved. */
  onSaved: (source: FormulaSource) => void;
  onCancel: () => void;
}

const useStyles = makeStyles({
  editor: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: tokens.spacingVerticalM },
  note: { margin: 0, color: tokens.colorNeutralForeground2, overflowWrap: "anywhere" },
  buttons: { display: "flex", columnGap: tokens.spacingHorizontalS },
});

/** Describes a model made of formulas, starting from what is saved on the sheet. */
export function FormulaModelEditor({ book, sheet, onSaved, onCancel }: EditorProps) {
  const styles = useStyles();
  const { draft, faults, failure, hasSolver, hasOwn, change, store } = useDraft(book, sheet);
  const [open, setOpen] = useState<number | null>(null);
  const [refusals, setRefusals] = useState(0);
  const editor = useRef<HTMLDivElement>(null);
  useEffect(() => editor.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus(), [refusals]);

  async function save(typed: Description | null) {
    const outcome = await store(typed);
    if (outcome === true) return onSaved({ kind: "formulas", sheet, origin: typed ? "editor" : "solver" });
    const constraint = /\d+/.exec(outcome.join());
    if (constraint) setOpen(Number(constraint[0]));
    setRefusals(refusals + 1);
  }

  if (!draft) return <Spinner size="small" label="Reading the model" />;
  return (
    <div ref={editor} className={styles.editor}>
      {hasSolver && (
        <p className={styles.note}>
          {hasOwn ? `This is your edit of the Solver model on ${sheet}. ` : `This is the Solver model on ${sheet}. `}
          {hasOwn ? (
            <Link as="button" inline onClick={() => void save(null)}>
              Discard it, and use Solver’s
            </Link>
          ) : (
            "Your changes are saved beside it, and Solver’s own copy stays as it is."
          )}
        </p>
      )}
      <ModelForm draft={draft} faults={faults} open={open} onOpen={setOpen} onChange={change} />
      {failure && (
        <MessageBar intent="error" layout="multiline" role="alert">
          <MessageBarBody>{failure}</MessageBarBody>
        </MessageBar>
      )}
      <div className={styles.buttons}>
        <Button appearance="primary" onClick={() => void save(draft)}>
          Save model
        </Button>
        <Button onClick={onCancel}>Cancel</Button>
      </div>
    </div>
  );
}
