import type { TopicTable } from "../../sheet/explain/topic";
import { useLayout } from "./layout";
import { useSelect } from "./selection";
import { TableView } from "./table-view";

export function TitledTable({ title, table, note }: { title: string; table: TopicTable; note?: string }) {
  const layout = useLayout();
  const onSelect = useSelect();
  return (
    <div className={layout.stack}>
      <h3 className={layout.heading}>{title}</h3>
      {table.rows.length > 0 && <TableView title={title} table={table} onSelect={onSelect} />}
      {note && <p className={layout.aside}>{note}</p>}
    </div>
  );
}
