import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { TopicRow, TopicTable } from "../../sheet/explain/topic";
import { figure } from "../../sheet/wording";
import { CellLink } from "./cell-link";
import type { OnSelect } from "./selection";
import { useShowMore } from "./use-show-more";

// All that fit across a narrow pane. A wider table is shown as one card a row.
const MOST_COLUMNS = 4;
// Three figures of this size do not fit side by side, so they are shown as "1.2346 billion".
const LONG_FIGURE = 1e9;
const IN_WORDS = new Intl.NumberFormat("en-GB", {
  notation: "compact",
  compactDisplay: "long",
  maximumSignificantDigits: 5,
});

const rule = `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`;
const small = {
  fontSize: tokens.fontSizeBase200,
  lineHeight: tokens.lineHeightBase200,
  fontVariantNumeric: "tabular-nums",
};

const useStyles = makeStyles({
  table: {
    ...small,
    width: "100%",
    borderCollapse: "collapse",
    "& th, & td": {
      height: "24px",
      padding: "2px 0 2px 4px",
      borderBottom: rule,
      textAlign: "right",
      overflowWrap: "anywhere",
    },
    // A figure that broke across lines would read as two.
    "& td[data-figure]": { overflowWrap: "normal" },
    "& thead th": { verticalAlign: "bottom", fontWeight: tokens.fontWeightSemibold },
    "& tbody th": { fontWeight: tokens.fontWeightRegular },
    "& tr > :first-child": { paddingLeft: 0, textAlign: "left" },
  },
  two: { "& tr > :first-child": { width: "70%" } },
  three: { "& tr > :first-child": { width: "50%" } },
  four: { "& tr > :first-child": { width: "34%" } },
  cards: { margin: 0, padding: 0, listStyle: "none", overflowWrap: "anywhere" },
  card: { padding: `${tokens.spacingVerticalS} 0`, borderTop: rule },
  name: { fontWeight: tokens.fontWeightSemibold },
  facts: {
    ...small,
    display: "grid",
    gridTemplateColumns: "repeat(3, minmax(0, 1fr))",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    alignItems: "end",
    margin: `${tokens.spacingVerticalXS} 0 0`,
    "& dt": { color: tokens.colorNeutralForeground3 },
    "& dd": { margin: 0 },
  },
  newLine: { gridColumnStart: 1 },
});

interface Props {
  title: string;
  table: TopicTable;
  onSelect: OnSelect;
}

export function TableView({ title, table: { header, rows, groups }, onSelect }: Props) {
  const styles = useStyles();
  const [shown, showMore] = useShowMore(rows);
  const show = (cell: string | number) => {
    if (typeof cell !== "number") return cell;
    const full = figure(cell, 5);
    const isTooLong = header.length >= MOST_COLUMNS && Math.abs(cell) >= LONG_FIGURE && !full.includes("e");
    return isTooLong ? IN_WORDS.format(cell) : full;
  };
  const name = ({ cells, area }: TopicRow) =>
    area ? <CellLink area={area} text={show(cells[0])} onSelect={onSelect} /> : show(cells[0]);

  if (header.length > MOST_COLUMNS) {
    return (
      <>
        <ul className={styles.cards} aria-label={title}>
          {shown.map((row, i) => (
            <li key={i} className={styles.card}>
              <div className={styles.name}>{name(row)}</div>
              <dl className={styles.facts}>
                {header.slice(1).map((heading, k) => (
                  <div key={k} className={groups?.includes(k + 1) ? styles.newLine : undefined}>
                    <dt>{heading}</dt>
                    <dd>{show(row.cells[k + 1])}</dd>
                  </div>
                ))}
              </dl>
            </li>
          ))}
        </ul>
        {showMore}
      </>
    );
  }
  return (
    <>
      <table
        className={mergeClasses(styles.table, [styles.two, styles.three][header.length - 2] ?? styles.four)}
        aria-label={title}
      >
        <thead>
          <tr>
            {header.map((heading, k) => (
              <th key={k} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, i) => (
            <tr key={i}>
              <th scope="row">{name(row)}</th>
              {row.cells.slice(1).map((cell, k) => (
                <td key={k} data-figure={typeof cell === "number" || undefined}>
                  {show(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {showMore}
    </>
  );
}
