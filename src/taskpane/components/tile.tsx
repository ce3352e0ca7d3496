import { CompoundButton, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  tile: {
    justifyContent: "flex-start",
    textAlign: "left",
    width: "100%",
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalMNudge}`,
  },
  icon: {
    width: "24px",
    height: "24px",
    fontSize: "24px",
    flexShrink: 0,
    marginRight: tokens.spacingHorizontalMNudge,
    color: tokens.colorBrandForeground1,
  },
  title: { fontWeight: tokens.fontWeightSemibold },
  description: { lineHeight: tokens.lineHeightBase200 },
});

interface Props {
  icon: ReactElement;
  title: string;
  description: string;
  busy?: boolean;
  onClick: () => void;
}

/** A wide button with a line about what it does. */
export function Tile({ icon, title, description, busy, onClick }: Props) {
  const styles = useStyles();
  return (
    <CompoundButton
      className={styles.tile}
      icon={{ children: icon, className: styles.icon }}
      secondaryContent={{ children: description, className: styles.description }}
      disabledFocusable={busy}
      onClick={onClick}
    >
      <span className={styles.title}>{title}</span>
    </CompoundButton>
  );
}
