import { Button, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { figure } from "../../sheet/wording";

const AT_FIRST = 8;
const AT_A_TIME = 50;

const useStyles = makeStyles({ button: { justifySelf: "start" } });

/** The first few items of a long list, and a button for more. The button stays to the end, so as to keep the focus. */
export function useShowMore<T>(items: readonly T[]): [shown: readonly T[], button: ReactElement | null] {
  const styles = useStyles();
  const [count, setCount] = useState(AT_FIRST);
  if (items.length <= AT_FIRST + 2) return [items, null];
  const left = items.length - count;
  const more = left > AT_A_TIME ? `Show ${AT_A_TIME} more of ${figure(left)}` : `Show ${left} more`;
  const button = (
    <Button size="small" className={styles.button} onClick={() => setCount(left > 0 ? count + AT_A_TIME : AT_FIRST)}>
      {left > 0 ? more : "Show fewer"}
    </Button>
  );
  return [items.slice(0, count), button];
}
