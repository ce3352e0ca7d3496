import { Link, makeStyles } from "@fluentui/react-components";
import { address, type Area, localAddress } from "../../sheet/area";
import type { OnSelect } from "./selection";

const useStyles = makeStyles({ link: { fontSize: "inherit", fontWeight: "inherit", overflowWrap: "inherit" } });

interface Props {
  area: Area;
  /** The address, by default. */
  text?: string;
  onSelect: OnSelect;
}

/** Selects cells on the sheet. */
export function CellLink({ area, text, onSelect }: Props) {
  const styles = useStyles();
  return (
    <Link
      as="button"
      inline={text === undefined}
      className={styles.link}
      title={`Select ${address(area)}`}
      onClick={() => onSelect(area)}
    >
      {text ?? localAddress(area)}
    </Link>
  );
}
