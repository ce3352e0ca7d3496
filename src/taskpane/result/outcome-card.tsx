import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { CheckmarkCircle20Filled, History20Regular, Warning20Filled } from "@fluentui/react-icons";
import { roundingNotes } from "../../fractional/messages";
import type { Answer } from "../../fractional/task";
import type { SheetModel } from "../../sheet/model";
import { figure } from "../../sheet/wording";
import { useLayout } from "../components/layout";
import { Notice } from "../components/notice";
import { figuresOf, headline } from "../wording";

const useStyles = makeStyles({
  card: {
    padding: tokens.spacingVerticalM,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  headline: { display: "flex", columnGap: tokens.spacingHorizontalSNudge, "& svg": { flexShrink: 0 } },
  good: { color: tokens.colorBrandForeground1 },
  bad: { color: tokens.colorStatusWarningForeground3 },
  figures: {
    margin: 0,
    rowGap: tokens.spacingVerticalS,
    alignItems: "end",
    overflowWrap: "anywhere",
    "& dd": { margin: 0, fontWeight: tokens.fontWeightSemibold },
  },
  ratio: { gridColumn: "1 / -1", "& dd": { fontSize: tokens.fontSizeHero700, lineHeight: tokens.lineHeightHero700 } },
  faded: { color: tokens.colorNeutralForeground3 },
});

interface Props {
  model: SheetModel;
  answer: Answer;
  outOfDate: boolean;
}

/** How the solve ended, with the ratio and its two totals if there is a plan. */
export function OutcomeCard({ model, answer, outOfDate }: Props) {
  const styles = useStyles();
  const layout = useLayout();
  const figures = figuresOf(model, answer);
  const optimal = answer.status === "optimal";
  const icon = optimal ? (
    <CheckmarkCircle20Filled className={styles.good} />
  ) : (
    <Warning20Filled className={styles.bad} />
  );
  return (
    <div className={mergeClasses(layout.stack, styles.card, outOfDate && styles.faded)}>
      <h2 className={mergeClasses(layout.heading, styles.headline)}>
        {outOfDate ? <History20Regular /> : icon}
        {headline(answer)}
      </h2>
      {(!optimal || figures.length === 0) && <p className={layout.text}>{answer.message}</p>}
      {figures.length > 0 && (
        <dl className={mergeClasses(layout.pair, styles.figures)}>
          {figures.map(([name, value], k) => (
            <div key={k} className={k === 0 ? styles.ratio : undefined}>
              <dt className={layout.aside}>{name}</dt>
              <dd>{figure(value)}</dd>
            </div>
          ))}
        </dl>
      )}
      {roundingNotes(answer).map((note) => (
        <Notice key={note} intent="warning">
          {note}
        </Notice>
      ))}
    </div>
  );
}
