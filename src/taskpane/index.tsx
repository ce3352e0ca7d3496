import { createRoot } from "react-dom/client";
import { App } from "./app";
import { ServicesContext, startServices } from "./services";
import { steadyClicks } from "./steady-clicks";

void Office.onReady(({ host }) => {
  const container = document.getElementById("pane") ?? document.body;
  steadyClicks(container);
  const root = createRoot(container);
  if (!host) return root.render(<p>LFP Solver is an add-in. Open it from the Home tab in Excel.</p>);
  root.render(
    <ServicesContext.Provider value={startServices()}>
      <App />
    </ServicesContext.Provider>,
  );
});
