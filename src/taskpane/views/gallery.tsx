import { Field, Input, makeStyles, mergeClasses, Spinner, tokens } from "@fluentui/react-components";
import {
  Box24Regular,
  BuildingFactory24Regular,
  BuildingRetail24Regular,
  Location24Regular,
  Money24Regular,
  Scales24Regular,
  Table24Regular,
  VehicleTruckProfile24Regular,
  type FluentIcon,
} from "@fluentui/react-icons";
import { useState } from "react";
import { TEMPLATES } from "../../templates/catalogue";
import { insertTemplate } from "../../templates/insert";
import type { Template, TransportSize } from "../../templates/template";
import { MAX_TRANSPORT_SIDE } from "../../templates/transport";
import { FaultNotice } from "../components/fault-notice";
import { useLayout } from "../components/layout";
import { Tile } from "../components/tile";
import { useAction } from "../components/use-action";
import { useServices } from "../services";

const ICONS: Partial<Record<string, FluentIcon>> = {
  transport: VehicleTruckProfile24Regular,
  "product-mix": Box24Regular,
  production: BuildingFactory24Regular,
  budget: Money24Regular,
  sites: Location24Regular,
  branches: BuildingRetail24Regular,
  allocation: Scales24Regular,
};

const useStyles = makeStyles({
  size: { paddingLeft: "45px", paddingBottom: tokens.spacingVerticalXS },
  number: { minWidth: 0 },
});

export function Gallery({ onInserted }: { onInserted: () => void }) {
  const layout = useLayout();
  const [inserting, setInserting] = useState(false);
  const { book, models } = useServices();

  async function insert(id: string, size?: TransportSize) {
    setInserting(true);
    try {
      await models.change(async () => ({ kind: "names", sheet: await insertTemplate(book, id, size) }));
      onInserted();
    } finally {
      setInserting(false);
    }
  }

  return (
    <section className={layout.stack}>
      <h2 className={layout.heading}>Or insert an example on a new sheet</h2>
      {TEMPLATES.map((template) => (
        <Example key={template.id} template={template} locked={inserting} insert={insert} />
      ))}
    </section>
  );
}

interface ExampleProps {
  template: Template;
  locked: boolean;
  insert: (id: string, size?: TransportSize) => Promise<void>;
}

function Example({ template, locked, insert }: ExampleProps) {
  const styles = useStyles();
  const layout = useLayout();
  const { run, busy, faults } = useAction();
  const { id, title, description, size } = template;
  const [typed, setTyped] = useState(size && { sources: `${size.sources}`, destinations: `${size.destinations}` });
  const Icon = ICONS[id] ?? Table24Regular;
  const start = () =>
    run(() => insert(id, typed && { sources: Number(typed.sources), destinations: Number(typed.destinations) }));

  const sizeField = (side: keyof TransportSize, label: string) =>
    typed && (
      <Field label={label} size="small">
        <Input
          className={styles.number}
          type="number"
          min={1}
          max={MAX_TRANSPORT_SIDE}
          value={typed[side]}
          onChange={(_, { value }) => setTyped({ ...typed, [side]: value })}
          onKeyDown={({ key }) => key === "Enter" && !locked && start()}
        />
      </Field>
    );

  return (
    <>
      <Tile
        icon={busy ? <Spinner size="extra-small" aria-hidden /> : <Icon />}
        title={title}
        description={description}
        busy={locked}
        onClick={start}
      />
      {typed && (
        <div
          role="group"
          aria-label={`Size of the ${title} example`}
          className={mergeClasses(layout.pair, styles.size)}
        >
          {sizeField("sources", "Sources")}
          {sizeField("destinations", "Destinations")}
        </div>
      )}
      <FaultNotice faults={faults} />
    </>
  );
}
