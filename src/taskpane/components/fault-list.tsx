import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { Fault } from "../../sheet/fault";
import { plural } from "../../sheet/wording";
import type { OnSelect } from "./selection";

// A sheet read with the wrong layout can have a fault in every cell.
const MOST_FAULTS = 100;

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none", display: "grid", rowGap: tokens.spacingVerticalS },
  link: {
    fontSize: "inherit",
    lineHeight: "inherit",
    verticalAlign: "top",
    overflowWrap: "anywhere",
    color: "inherit",
  },
});

/** A fault as a sentence. One that names cells selects them on a click. */
export function FaultText({ fault: { message, area }, onSelect }: { fault: Fault; onSelect: OnSelect }) {
  const styles = useStyles();
  if (!area) return <span>{message}</span>;
  return (
    <Link as="button" appearance="subtle" inline className={styles.link} onClick={() => onSelect(area)}>
      {message}
    </Link>
  );
}

export function FaultList({ faults, onSelect }: { faults: readonly Fault[]; onSelect: OnSelect }) {
  const styles = useStyles();
  const hidden = faults.length - MOST_FAULTS;
  return (
    <ul className={styles.list}>
      {faults.slice(0, MOST_FAULTS).map((fault, i) => (
        <li key={i}>
          <FaultText fault={fault} onSelect={onSelect} />
        </li>
      ))}
      {hidden > 0 && <li>And {plural(hidden, "more fault")}.</li>}
    </ul>
  );
}
