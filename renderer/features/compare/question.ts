import { create } from "zustand";
import { onAnotherProject } from "../../state/jobs/project-slot";
import { showPanel } from "../../state/layout";

/** What cost is set against. */
export type Question = "protection" | "latency" | "weight";

export const useQuestion = create<{ question: Question }>(() => ({ question: "protection" }));

onAnotherProject(() => useQuestion.setState(useQuestion.getInitialState()));

export function showQuestion(question: Question): void {
  useQuestion.setState({ question });
  showPanel("compare");
}
