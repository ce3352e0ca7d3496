import { Link, Spinner } from "@fluentui/react-components";
import { Component, Suspense, type ReactNode } from "react";
import { Notice } from "./notice";

/** Waits for a part that is loaded on demand. If that fails, the rest of the pane carries on. */
export class Lazily extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override render() {
    if (!this.state.failed) {
      return (
        <Suspense fallback={<Spinner size="tiny" delay={300} aria-label="Loading" />}>{this.props.children}</Suspense>
      );
    }
    return (
      <Notice intent="warning">
        <span>
          This part could not be shown. Check your connection, then{" "}
          <Link as="button" inline appearance="subtle" onClick={() => location.reload()}>
            reload the pane
          </Link>
          .
        </span>
      </Notice>
    );
  }
}
