import { type ReactNode, useMemo } from "react";
import { asksForProtection, designTopology, reworded, type Topology } from "../../../src/analysis";
import type { Plan } from "../../../src/network/model";
import type { ComparisonRow, SolveResult } from "../../../src/network/result";
import type { Overlay } from "../../../src/picture/overlay";
import { blockerOverlay, comparisonOverlay, designOverlay } from "../../../src/picture/overlays";
import { Button, Callout, Section } from "../../base/ui";
import { adoptResult } from "../../state/jobs/solve-store";
import { showPanel } from "../../state/layout";
import { setRequirement, currentPlan, usePlan } from "../../state/project";
import { AnalysisView } from "../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../widgets/analysis/use-analysis";
import { CutList } from "../../widgets/cut-list";
import { PROTECTION_NAMES } from "../../widgets/labels";
import { LinkTally } from "../../widgets/link-tally";
import { type Spotlight, useSpotlight } from "../../widgets/spotlight";

const NAMES = ["link protection", "site protection"] as const;

function rowOverlay({ edge, node }: ComparisonRow, { network }: Plan): Overlay | null {
  if (edge.cost !== null && node.cost !== null)
    return comparisonOverlay(edge.links, node.links, NAMES);
  const blocker = edge.blocker ?? node.blocker;
  if (blocker) return blockerOverlay(network, blocker);
  const found = [edge, node].find(({ cost }) => cost !== null);
  return found ? designOverlay(found.links) : null;
}

function adopt(result: SolveResult): void {
  setRequirement({ k: result.k, connectivity: result.connectivity });
  adoptResult({ plan: currentPlan(), result });
  showPanel("solve");
}

/** One k of a comparison that is up to date. */
export function ComparedRow({ row }: { row: ComparisonRow }): ReactNode {
  const plan = usePlan();
  const { k, edge, node } = row;
  const cheaper = useMemo(
    () =>
      designTopology(
        { ...plan, requirement: { k, connectivity: "edge" } },
        edge.links,
        edge.unavoidable,
      ),
    [plan, k, edge.links, edge.unavoidable],
  );
  const both = useMemo(() => {
    const overlay = rowOverlay(row, plan);
    return overlay && { item: row, overlay };
  }, [row, plan]);
  const spotlight = useSpotlight(cheaper, both);
  const { blocker } = reworded(plan, edge.blocker ? edge : node);
  const designs = [edge, node].filter(({ cost }) => cost !== null);
  if (!blocker && designs.length === 0) return null;
  return (
    <>
      {edge.cost !== null && asksForProtection(plan, k) && (
        <SplittingSites topology={cheaper} spotlight={spotlight} />
      )}
      <Section title={`The designs at k = ${k}`}>
        {blocker && <Callout tone="danger">{blocker.message}</Callout>}
        {designs.length === 2 && <LinkTally first={edge.links} second={node.links} names={NAMES} />}
        {designs.map((design) => (
          <Button key={design.connectivity} onClick={() => adopt(design)}>
            Use the design with {PROTECTION_NAMES[design.connectivity].toLowerCase()}
          </Button>
        ))}
      </Section>
    </>
  );
}

function SplittingSites({
  topology,
  spotlight,
}: {
  topology: Topology;
  spotlight: Spotlight;
}): ReactNode {
  const analysis = useAnalysis("splittingSites", topology);
  return (
    <Section title="What link protection does not survive">
      <AnalysisView analysis={analysis} doing="Trying site failures">
        {(cuts) =>
          cuts.count === 0 && cuts.complete ? (
            <p className="muted">Nothing: that design happens to survive site failures too.</p>
          ) : (
            <CutList
              label="Splitting site failures"
              firstPage={4}
              {...{ cuts, topology, spotlight }}
            />
          )
        }
      </AnalysisView>
    </Section>
  );
}
