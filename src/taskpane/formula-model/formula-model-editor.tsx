import { Button, Link, makeStyles, mergeClasses, Spinner, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState, type FocusEvent } from "react";
import type { Description } from "../../sheet/formulas/description/description";
import type { FormulaSource } from "../../sheet/formulas/find";
import type { Workbook } from "../../sheet/workbook";
import { useLayout } from "../components/layout";
import { Notice } from "../components/notice";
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
  editor: {
    rowGap: tokens.spacingVerticalM,
    // Keeps whatever has the focus, and its message, clear of the footer.
    "& input, & select, & button": { scrollMarginBottom: "96px" },
  },
  // A long list of constraints must not push Save out of sight.
  footer: {
    position: "sticky",
    bottom: `calc(-1 * ${tokens.spacingVerticalL})`,
    paddingBlock: tokens.spacingVerticalS,
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
});

/** Describes a model made of formulas, starting from what is saved on the sheet. */
export function FormulaModelEditor({ book, sheet, onSaved, onCancel }: EditorProps) {
  const styles = useStyles();
  const layout = useLayout();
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
    <div ref={editor} onFocus={keepInView} className={mergeClasses(layout.stack, styles.editor)}>
      {hasSolver && (
        <p className={layout.aside}>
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
      <div className={mergeClasses(layout.stack, styles.footer)} data-footer>
        {failure && <Notice intent="error">{failure}</Notice>}
        <div className={layout.buttons}>
          <Button appearance="primary" onClick={() => void save(draft)}>
            Save model
          </Button>
          <Button onClick={onCancel}>Cancel</Button>
        </div>
      </div>
    </div>
  );
}

/** The browser counts a box behind the footer as in view. A click is left alone, so that its target stays put. */
function keepInView({ target }: FocusEvent<HTMLElement>): void {
  if (!target.matches(":active") && !target.closest("[data-footer]")) target.scrollIntoView({ block: "nearest" });
}
