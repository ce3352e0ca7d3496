import { Button, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { ArrowSwap20Regular } from "@fluentui/react-icons";
import { useCallback, useEffect, useState } from "react";
import { selectedAreas } from "../../excel/selection";
import { detectModel } from "../../sheet/detect/detect";
import { describeDetected, saveDetected, swapRatio, type DetectedSource } from "../../sheet/detect/detected";
import { CellLink } from "../components/cell-link";
import { FaultNotice } from "../components/fault-notice";
import { useLayout } from "../components/layout";
import { useSelect } from "../components/selection";
import { useAction } from "../components/use-action";
import { useServices } from "../services";
import type { Go } from "./current-view";

const useStyles = makeStyles({
  parts: { margin: 0, borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
  part: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    columnGap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalSNudge} 0`,
    borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    "& dt": { color: tokens.colorNeutralForeground2 },
    "& dd": { margin: 0, overflowWrap: "anywhere" },
  },
});

/** Shows what was found on the sheet or in the selection. Nothing is saved until the user confirms. */
export function DetectView({ sheet, go }: { sheet: string; go: Go }) {
  const layout = useLayout();
  const { book, models } = useServices();
  const { run, busy, faults } = useAction();
  const [found, setFound] = useState<DetectedSource>();

  const detect = useCallback(async () => {
    // With a chart or a picture selected, there is still a sheet to search.
    const [selection] = await selectedAreas().catch(() => [undefined]);
    setFound(undefined);
    setFound(await detectModel(book, { sheet: selection?.sheet ?? sheet, selection }));
  }, [book, sheet]);
  useEffect(() => run(detect), [run, detect]);

  async function confirm(source: DetectedSource) {
    await models.change(() => saveDetected(book, source));
    go({ name: "model" });
  }

  return (
    <>
      {busy && !found && <Spinner size="tiny" label="Looking…" />}
      {found && (
        <section className={layout.stack}>
          <h2 className={layout.heading}>Is this your model?</h2>
          <Parts found={found} />
          <div className={layout.buttons}>
            <Button appearance="primary" disabledFocusable={busy} onClick={() => run(() => confirm(found))}>
              Use this model
            </Button>
            {found.layout !== "efficiency" && (
              <Button
                icon={<ArrowSwap20Regular />}

                onClick={() => setFound(swapRatio(found))}
              >
                Swap ratio
              </Button>
            )}
          </div>
        </section>
      )}
      <FaultNotice faults={faults} />
      <section className={layout.stack}>
        <p className={layout.aside}>
          Not what you meant? Select just the table in the sheet and detect again, or pick each range yourself.
        </p>
        <div className={layout.buttons}>
          <Button disabledFocusable={busy} onClick={() => run(detect)}>
            Detect again
          </Button>
          <Button onClick={() => go({ name: "pick", sheet: found?.sheet ?? sheet })}>Pick ranges</Button>
        </div>
      </section>
    </>
  );
}

function Parts({ found }: { found: DetectedSource }) {
  const styles = useStyles();
  const onSelect = useSelect();
  return (
    <dl className={styles.parts} aria-live="polite">
      {describeDetected(found).map(({ title, text, area }) => (
        <div key={title} className={styles.part}>
          <dt>{title}</dt>
          <dd>{area ? <CellLink area={area} text={text} onSelect={onSelect} /> : text}</dd>
        </div>
      ))}
    </dl>
  );
}
