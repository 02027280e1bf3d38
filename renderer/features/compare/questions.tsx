import type { ReactNode } from "react";
import { type Option, Section, Segmented } from "../../base/ui";
import { ComparePanel } from "./compare-panel";
import { useLatency } from "./latency/latency-store";
import { LatencyView } from "./latency/latency-view";

const QUESTIONS: readonly Option<"protection" | "latency">[] = [
  { value: "protection", label: "Protection" },
  { value: "latency", label: "Latency" },
];

/** The Compare panel, turned to one of the things that cost can be set against. */
export function Questions(): ReactNode {
  const isLatency = useLatency((state) => state.isShown);
  return (
    <>
      <Section>
        <Segmented
          label="Cost against"
          value={isLatency ? "latency" : "protection"}
          options={QUESTIONS}
          onChange={(question) => useLatency.setState({ isShown: question === "latency" })}
        />
      </Section>
      {isLatency ? <LatencyView /> : <ComparePanel />}
    </>
  );
}
