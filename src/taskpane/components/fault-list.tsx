import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { Area } from "../../sheet/area";
import type { Fault } from "../../sheet/fault";

// A sheet read with the wrong layout can have a fault in every cell.
const MOST_FAULTS = 100;

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none", display: "grid", rowGap: tokens.spacingVerticalS },
  item: { overflowWrap: "anywhere" },
});

/** Faults as sentences. One that names cells selects them on a click. */
export function FaultList({ faults, onSelect }: { faults: readonly Fault[]; onSelect: (area: Area) => void }) {
  const styles = useStyles();
  const hidden = faults.length - MOST_FAULTS;
  return (
    <ul className={styles.list}>
      {faults.slice(0, MOST_FAULTS).map(({ message, area }, i) => (
        <li key={i} className={styles.item}>
          {area ? (
            <Link as="button" appearance="subtle" inline onClick={() => onSelect(area)}>
              {message}
            </Link>
          ) : (
            message
          )}
        </li>
      ))}
      {hidden > 0 && <li>And {hidden.toLocaleString()} more.</li>}
    </ul>
  );
}
