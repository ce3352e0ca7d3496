import { FluentProvider, webLightTheme } from "@fluentui/react-components";
import { createRoot } from "react-dom/client";
import "../functions/functions";

void Office.onReady(() => {
  const container = document.getElementById("pane");
  if (container) createRoot(container).render(<FluentProvider theme={webLightTheme}>LFP Solver</FluentProvider>);
});
