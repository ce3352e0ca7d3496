import { makeStyles, tokens } from "@fluentui/react-components";
import type { Area } from "../../sheet/area";
import type { Statement, Topic } from "../../sheet/explain/topic";
import { CellLink } from "./cell-link";
import { TableView } from "./table-view";
import { useShowMore } from "./use-show-more";

const useStyles = makeStyles({
  stack: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: tokens.spacingVerticalS },
  list: {
    margin: 0,
    paddingLeft: tokens.spacingHorizontalL,
    display: "grid",
    rowGap: tokens.spacingVerticalXS,
    overflowWrap: "anywhere",
  },
  aside: {
    margin: 0,
    color: tokens.colorNeutralForeground2,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});

type OnSelect = (area: Area) => void;

export function TopicView({ topic, onSelect }: { topic: Topic; onSelect: OnSelect }) {
  const styles = useStyles();
  const { title, statements, table, note } = topic;
  return (
    <div className={styles.stack}>
      {table ? (
        <>
          {statements.map(({ text }) => (
            <p key={text} className={styles.aside}>
              {text}
            </p>
          ))}
          <TableView title={title} table={table} onSelect={onSelect} />
        </>
      ) : (
        <Statements statements={statements} onSelect={onSelect} />
      )}
      {note && <p className={styles.aside}>{note}</p>}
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
            {text} {area && <CellLink area={area} onSelect={onSelect} />}
          </li>
        ))}
      </ul>
      {showMore}
    </>
  );
}
