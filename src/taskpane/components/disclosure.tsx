import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  mergeClasses,
  tokens,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useLayout } from "./layout";

const useStyles = makeStyles({
  item: { borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
  header: { paddingLeft: 0, minHeight: "36px", fontWeight: tokens.fontWeightSemibold },
  panel: { margin: `0 0 ${tokens.spacingVerticalM}` },
});

interface Props {
  title: string;
  level: "h2" | "h3";
  openAtFirst?: boolean;
  children: ReactNode;
}

/** A heading that opens what is under it. */
export function Disclosure({ title, level, openAtFirst, children }: Props) {
  const styles = useStyles();
  const layout = useLayout();
  return (
    <Accordion collapsible defaultOpenItems={openAtFirst ? [title] : []}>
      <AccordionItem value={title} className={styles.item}>
        <AccordionHeader as={level} button={{ className: styles.header }}>
          {title}
        </AccordionHeader>
        <AccordionPanel className={mergeClasses(layout.stack, styles.panel)}>{children}</AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
