import { makeStyles, tokens } from "@fluentui/react-components";
import type { Log } from "../../fractional/result";
import type { Labels } from "../../sheet/model";
import { cellText } from "../../sheet/wording";
import { logSections } from "../../sheet/write/log";
import type { Section } from "../../sheet/write/section";
import { useLayout } from "../components/layout";
import { useShowMore } from "../components/use-show-more";

const useStyles = makeStyles({
  scroller: { overflowX: "auto", scrollbarWidth: "thin" },
  table: {
    minWidth: "100%",
    borderCollapse: "collapse",
    whiteSpace: "nowrap",
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: `2px ${tokens.spacingHorizontalXS}`,
      borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
      textAlign: "right",
    },
    "& th": { fontWeight: tokens.fontWeightSemibold },
  },
});

/** The solver's steps, as on the results sheet. */
export function LogView({ log, labels }: { log: Log; labels: Labels }) {
  const layout = useLayout();
  return logSections(log, labels).map(({ title, lines, table, note }) => (
    <div key={title} className={layout.stack}>
      <h4 className={layout.heading}>{title}</h4>
      {lines?.map((line, k) => (
        <p key={k} className={layout.aside}>
          {line}
        </p>
      ))}
      {table && <WideTable title={title} table={table} />}
      {note && <p className={layout.aside}>{note}</p>}
    </div>
  ));
}

/** Steps are compared down their columns, so a wide table scrolls sideways and is not folded. */
function WideTable({ title, table }: { title: string; table: NonNullable<Section["table"]> }) {
  const styles = useStyles();
  const [rows, showMore] = useShowMore(table.rows);
  return (
    <>
      <div className={styles.scroller} role="group" aria-label={title} tabIndex={0}>
        <table className={styles.table}>
          <thead>
            <tr>
              {table.header.map((heading, k) =>
                heading ? (
                  <th key={k} scope="col">
                    {heading}
                  </th>
                ) : (
                  <td key={k} />
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, i) => (
              <tr key={i}>
                {cells.map((cell, k) => (
                  <td key={k}>{cellText(cell)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {showMore}
    </>
  );
}
