import { MathFormula24Regular, TableCursor24Regular, Wand24Regular } from "@fluentui/react-icons";
import { FaultNotice } from "../components/fault-notice";
import { HelpButton } from "../components/help-button";
import { useLayout } from "../components/layout";
import { Page } from "../components/page";
import { Tile } from "../components/tile";
import { useAction } from "../components/use-action";
import { useServices } from "../services";
import type { Go } from "./current-view";
import { Gallery } from "./gallery";

const WAYS = [
  {
    name: "detect",
    icon: <Wand24Regular />,
    title: "Detect model",
    description: "Find the table on this sheet for me.",
  },
  {
    name: "pick",
    icon: <TableCursor24Regular />,
    title: "Pick ranges",
    description: "Point at each part of my table.",
  },
  {
    name: "formulas",
    icon: <MathFormula24Regular />,
    title: "Use my formulas",
    description: "Start from a cell such as =Profit/Cost.",
  },
] as const;

/** The ways to a first model, or to another. */
export function StartView({ go, onBack }: { go: Go; onBack?: () => void }) {
  const layout = useLayout();
  const { book } = useServices();
  const { run, faults } = useAction();
  return (
    <Page title={onBack ? "New model" : "Get started"} onBack={onBack} actions={<HelpButton />}>
      {!onBack && (
        <p className={layout.text}>
          Find the plan with the best ratio, such as the most profit per cost, within your limits.
        </p>
      )}
      <section className={layout.stack}>
        <h2 className={layout.heading}>Use your own figures</h2>
        {WAYS.map(({ name, ...way }) => (
          <Tile
            key={name}
            {...way}
            onClick={() => run(async () => go({ name, sheet: (await book.outline()).activeSheet }))}
          />
        ))}
        <FaultNotice faults={faults} />
      </section>
      <Gallery onInserted={() => go({ name: "model" })} />
    </Page>
  );
}
