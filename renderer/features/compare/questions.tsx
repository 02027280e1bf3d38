import type { ReactNode } from "react";
import { type Option, Section, Segmented } from "../../base/ui";
import { NeedsNoBudget } from "../../widgets/budget-notices";
import { ComparePanel } from "./compare-panel";
import { FrontierView } from "./frontier/frontier-view";
import { LatencyView } from "./latency/latency-view";
import { type Question, showQuestion, useQuestion } from "./question";

const QUESTIONS: readonly Option<Question>[] = [
  { value: "protection", label: "Protection" },
  { value: "latency", label: "Latency" },
  { value: "weight", label: "Weight" },
];

/** The Compare panel, turned to one of the things that cost can be set against. */
export function Questions(): ReactNode {
  const { question } = useQuestion();
  return (
    <>
      <Section>
        <Segmented
          label="Cost against"
          value={question}
          options={QUESTIONS}
          onChange={showQuestion}
        />
      </Section>
      {question === "weight" ? (
        <FrontierView />
      ) : (
        <NeedsNoBudget>{question === "latency" ? <LatencyView /> : <ComparePanel />}</NeedsNoBudget>
      )}
    </>
  );
}
