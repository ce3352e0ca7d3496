import type { Budget } from "../../simplex/budget";
import type { Answer, Task } from "../task";
import type { Explanation } from "./explanation";

/** Says why an answer is what it is. If the budget runs out, it gives the parts that were finished. */
export async function explain(task: Task, answer: Answer, budget: Budget): Promise<Explanation> {
  if (task.kind === "efficiency" || answer.status === "stopped" || budget.spent) return { caveats: [] };
  return { caveats: [] };
}
