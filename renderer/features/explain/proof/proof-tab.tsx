import type { ReactNode } from "react";
import type { Phase, SolveResult } from "../../../../src/network/result";
import { formatCost } from "../../../../src/network/words";
import { counted, formatNumber, formatPercent, formatWeight } from "../../../../src/text/words";
import { Callout, Facts, Section } from "../../../base/ui";
import { usePlan } from "../../../state/project";
import { CLASS_WORDS, classTitle } from "./classes";
import { InequalityList } from "./inequality-list";

/** A bound is rounded down for safety, which leaves a trace of a gap where there is none. */
const ROUNDING = 1e-7;

export function ProofTab({ design }: { design: SolveResult }): ReactNode {
  return (
    <>
      {design.phases ? <PhaseBounds phases={design.phases} /> : <CostBound design={design} />}
      <Section title="Inequalities generated">
        <Facts
          facts={Object.entries(design.stats.cuts).map(([id, count]) => [
            CLASS_WORDS[id] ? `${classTitle(id)} (${CLASS_WORDS[id].column})` : classTitle(id),
            formatNumber(count),
          ])}
        />
      </Section>
    </>
  );
}

function PhaseBounds({ phases }: { phases: readonly Phase[] }): ReactNode {
  const { costs } = usePlan();
  return phases.map((phase, at) => (
    <Section key={at} title={phases.length > 1 ? `Bounds of phase ${at + 1}` : "Bounds"}>
      {at > 0 && <p className="muted">Of the designs that keep the earlier phases.</p>}
      <Facts
        facts={[
          ["Weight protected", formatWeight(phase.protectedWeight)],
          ["None in the budget protects more than", formatWeight(phase.weightBound)],
          ["Cost", formatCost(phase.cost, costs)],
          ["None protects as much for less than", formatCost(phase.lowerBound, costs)],
        ]}
      />
    </Section>
  ));
}

function CostBound({ design }: { design: SolveResult }): ReactNode {
  const { costs } = usePlan();
  const { cost, proof, stats, status } = design;
  // A search that was stopped within the root has no other bound than the root's.
  const rootBound = proof ? stats.rootBound : design.lowerBound;
  const rootGap = cost ? Math.max(0, (cost - rootBound) / cost) : 0;
  const isListed = proof !== null && proof.inequalities.length > 0;
  return (
    <>
      <Section
        title={status === "optimal" ? "Why nothing is cheaper" : "Where the bound comes from"}
      >
        {isListed && (
          <p className="muted">
            Every design obeys the inequalities below. Even with links built in part, as on the map,
            that costs the root bound. A tree of either-or choices works through the gap that is
            left.
          </p>
        )}
        <Facts
          facts={[
            ["Root bound", formatCost(rootBound, costs)],
            ["Root gap", formatPercent(rootGap < ROUNDING ? 0 : rootGap)],
            ["Search tree", counted(stats.nodes, "node")],
          ]}
        />
      </Section>
      {isListed ? (
        <InequalityList proof={proof} />
      ) : (
        <Section>
          <Callout>
            {Object.values(stats.cuts).some((count) => count > 0) && proof
              ? "The bound rests on inequalities over directed links, junctions or the hubs’ core, which the map cannot draw. They are counted below."
              : status === "optimal"
                ? "No inequality was needed to prove this design the cheapest."
                : "The search stopped before it had finished the root, so there are no inequalities to list."}
          </Callout>
        </Section>
      )}
    </>
  );
}
