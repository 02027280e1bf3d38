import { type ReactNode, useMemo } from "react";
import { type CriticalCuts, failureCount, type Topology } from "../../../../src/analysis";
import { counted } from "../../../../src/text/words";
import { Section } from "../../../base/ui";
import { AnalysisView } from "../../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../../widgets/analysis/use-analysis";
import { CutList, cutSpot } from "../../../widgets/cut-list";
import { useSpotlight } from "../../../widgets/spotlight";

export function cutsSummary({ groups, count, complete }: CriticalCuts): string {
  if (groups.length === 0) return "No failures can split it.";
  const sizes = groups.map(({ cuts }) => failureCount(cuts[0]));
  const [fewest, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (fewest === 0) return "It is in pieces even with nothing down.";
  const failures = fewest === 1 ? "One failure can" : `It takes ${fewest} failures at once to`;
  const ways = `${complete ? "" : "at least "}${counted(count, "way")}`;
  return most === fewest
    ? `${failures} split it, in ${ways}.`
    : `${failures} split it, and ${most} can part the sites that need the most paths: ${ways} in all.`;
}

export function CriticalTab({ topology }: { topology: Topology }): ReactNode {
  const analysis = useAnalysis("criticalCuts", topology);
  const worst = analysis.value?.groups.at(0)?.cuts[0];
  const worstSpot = useMemo(() => (worst ? cutSpot(topology, worst) : null), [topology, worst]);
  const spotlight = useSpotlight(topology, worstSpot);
  return (
    <Section title="Where the design is thinnest">
      <AnalysisView analysis={analysis} doing="Finding the critical cuts">
        {(cuts) => (
          <>
            <p>
              {cutsSummary(cuts)} <span className="muted">The worst come first.</span>
            </p>
            <CutList label="Critical cuts" {...{ cuts, topology, spotlight }} />
          </>
        )}
      </AnalysisView>
    </Section>
  );
}
