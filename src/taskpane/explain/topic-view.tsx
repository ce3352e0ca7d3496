import { makeStyles, tokens } from "@fluentui/react-components";
import type { Statement, Topic } from "../../sheet/explain/topic";
import { CellLink } from "../components/cell-link";
import { useLayout } from "../components/layout";
import type { OnSelect } from "../components/selection";
import { TableView } from "../components/table-view";
import { useShowMore } from "../components/use-show-more";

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
