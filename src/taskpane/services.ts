import { createContext, useContext, useSyncExternalStore } from "react";
import { onActiveSheetChanged, onCellsChanged } from "../excel/events";
import { ExcelWorkbook } from "../excel/excel-workbook";
import type { Workbook } from "../sheet/workbook";
import { Solver } from "../worker/solver";
import { startWorker } from "../worker/start-worker";
import { Models } from "./state/models";
import { isBusy, SolveFlow } from "./state/solve-flow";
import type { Store } from "./state/store";

interface Services {
  readonly book: Workbook;
  readonly models: Models;
  readonly flow: SolveFlow;
}

/** Joins the pane's state to Excel and to a worker, for as long as the page lives. */
export function startServices(): Services {
  const book = new ExcelWorkbook();
  const models = new Models(book);
  const solver = new Solver(startWorker);
  const flow = new SolveFlow(book, models, solver);

  onCellsChanged((area) => models.cellsChanged(area));
  onActiveSheetChanged(() => isBusy(flow.state()) || models.activeSheetChanged());
  // Excel raises no event for a change made in its Name Manager or in Solver's dialog.
  window.addEventListener("focus", () => isBusy(flow.state()) || models.namesMayHaveChanged());
  models.subscribe(() => models.state()?.chosen && solver.prepare());
  models.activeSheetChanged();
  return { book, models, flow };
}

export const ServicesContext = createContext<Services | null>(null);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error("The pane's services have not been provided.");
  return services;
}

export function useStore<State>(store: Store<State>): State {
  return useSyncExternalStore(store.subscribe, store.state);
}
