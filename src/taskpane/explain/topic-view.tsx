import { makeStyles, tokens } from "@fluentui/react-components";
import type { Area } from "../../sheet/area";
import type { Statement, Topic } from "../../sheet/explain/topic";
import { useLayout } from "../components/layout";
import { CellLink } from "./cell-link";
import { TableView } from "./table-view";
import { useShowMore } from "./use-show-more";

const useStyles = makeStyles({
  address: { whiteSpace: "nowrap" },
  list: {
    margin: 0,
    paddingLeft: tokens.spacingHorizontalL,
    display: "grid",
    rowGap: tokens.spacingVerticalXS,
    overflowWrap: "anywhere",
  },
});

type OnSelect = (area: Area) => void;

export function TopicView({ topic, onSelect }: { topic: Topic; onSelect: OnSelect }) {
  const layout = useLayout();
  const { title, statements, table, note } = topic;
  return (
    <div className={layout.stack}>
      {table ? (
        <>
          {statements.map(({ text }) => (
            <p key={text} className={layout.aside}>
              {text}
            </p>
          ))}
          <TableView title={title} table={table} onSelect={onSelect} />
        </>
      ) : (
        <Statements statements={statements} onSelect={onSelect} />
      )}
      {note && <p className={layout.aside}>{note}</p>}
    </div>
  );
}

/** Sentences, each followed by the address of its cells, which selects them. */
export function Statements({ statements, onSelect }: { statements: readonly Statement[]; onSelect: OnSelect }) {
  const styles = useStyles();
  const [shown, showMore] = useShowMore(statements);
  return (
    <>
      <ul className={styles.list}>
        {shown.map(({ text, area }, k) => (
          <li key={k}>
            {text}{" "}
            {area && (
              <span className={styles.address}>
                (<CellLink area={area} onSelect={onSelect} />)
              </span>
            )}
          </li>
        ))}
      </ul>
      {showMore}
    </>
  );
}
