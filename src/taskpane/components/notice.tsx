import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Dismiss16Regular, ErrorCircle20Filled, Info20Regular, Warning20Filled } from "@fluentui/react-icons";
import type { ReactNode } from "react";

const ICONS = { info: Info20Regular, warning: Warning20Filled, error: ErrorCircle20Filled };

const colours = (background: string, border: string, icon: string) => ({
  backgroundColor: background,
  border: `${tokens.strokeWidthThin} solid ${border}`,
  "& > svg": { color: icon, flexShrink: 0 },
});

const useStyles = makeStyles({
  notice: {
    display: "flex",
    alignItems: "flex-start",
    columnGap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalMNudge}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  body: { flexGrow: 1, minWidth: 0, display: "grid", rowGap: tokens.spacingVerticalXS, overflowWrap: "anywhere" },
  title: { fontWeight: tokens.fontWeightSemibold },
  info: colours(tokens.colorNeutralBackground3, tokens.colorNeutralStroke1, tokens.colorNeutralForeground3),
  warning: colours(
    tokens.colorStatusWarningBackground1,
    tokens.colorStatusWarningBorder1,
    tokens.colorStatusWarningForeground3,
  ),
  error: colours(
    tokens.colorStatusDangerBackground1,
    tokens.colorStatusDangerBorder1,
    tokens.colorStatusDangerForeground1,
  ),
});

interface Props {
  intent: keyof typeof ICONS;
  title?: string;
  onDismiss?: () => void;
  children: ReactNode;
}

/** A message in a tinted box. Unlike Fluent's message bar, it holds lists and is read out as it appears. */
export function Notice({ intent, title, onDismiss, children }: Props) {
  const styles = useStyles();
  const Icon = ICONS[intent];
  return (
    <div role={intent === "info" ? "note" : "alert"} className={mergeClasses(styles.notice, styles[intent])}>
      <Icon />
      <div className={styles.body}>
        {title && <div className={styles.title}>{title}</div>}
        {children}
      </div>
      {onDismiss && (
        <Button
          appearance="transparent"
          size="small"
          icon={<Dismiss16Regular />}
          aria-label="Dismiss"
          onClick={onDismiss}
        />
      )}
    </div>
  );
}
