import { Button } from "@fluentui/react-components";
import { QuestionCircle20Regular } from "@fluentui/react-icons";

export function HelpButton() {
  return (
    <Button
      as="a"
      href="help.html"
      target="_blank"
      appearance="subtle"
      icon={<QuestionCircle20Regular />}
      aria-label="Help"
      title="Help"
    />
  );
}
