import type { ReactNode } from "react";
import {
  againstAtOnce,
  benefitSize,
  hasWeights,
  linksByPhase,
  onePathNote,
  phaseProof,
  phasesAssurance,
  protectedText,
  protectedWord,
  type WeighedSites,
  weightText,
} from "../../../src/analysis";
import type { Solved } from "../../../src/network/project";
import type { Phase } from "../../../src/network/result";
import { formatCost } from "../../../src/network/words";
import { resultOverlay } from "../../../src/picture/result-overlay";
import { Facts, ListButton } from "../../base/ui";
import { LinkSwatch } from "../../map/swatch";
import { AnalysisView } from "../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../widgets/analysis/use-analysis";
import type { Spotlight } from "../../widgets/spotlight";

/** What a design under budgets does for the sites, and how much more any design could. */
export function ProtectionFacts({ plan, result, last }: Solved & { last: Phase }): ReactNode {
  const analysis = useAnalysis("protectionOf", plan, result.links);
  const note = onePathNote(plan);
  const isPhased = (result.phases?.length ?? 0) > 1;
  const leftOut = (label: string, sites?: WeighedSites): (readonly [string, string])[] =>
    sites?.sites.length ? [[label, benefitSize(sites, hasWeights(plan.network))]] : [];
  return (
    <>
      <p>
        <strong>
          It {protectedWord(plan) === "protected" ? "protects" : "connects"}{" "}
          {protectedText(last, plan)}.
        </strong>{" "}
        {phasesAssurance(result)}
        {result.status !== "optimal" && " Solve again with more time."}
      </p>
      {note && <p className="field-hint">{note}</p>}
      <AnalysisView analysis={analysis} doing="Checking each site">
        {(protection) => (
          <Facts
            facts={[
              ["Weight protected", weightText(last.protectedWeight, plan)],
              [
                `Most for ${isPhased ? "the last phase" : "this budget"}`,
                weightText(last.weightBound, plan),
              ],
              ...leftOut("Only connected", protection?.connected),
              ...leftOut("Not reached", protection?.unreached),
              ["Budget left", formatCost(Math.max(0, last.budget - last.cost), plan.costs)],
            ]}
          />
        )}
      </AnalysisView>
    </>
  );
}

/** Choosing a phase shows the network as it will stand at its end. */
export function Phases({ plan, result, spotlight }: Solved & { spotlight: Spotlight }): ReactNode {
  const { phases = [] } = result;
  if (phases.length < 2) return null;
  const money = (amount: number): string => formatCost(amount, plan.costs);

  function show(phase: Phase, at: number): void {
    const overlay = resultOverlay({ plan, result: { ...result, links: linksByPhase(result, at) } });
    spotlight.toggle({
      item: phase,
      overlay: { ...overlay, caption: `At the end of phase ${at + 1}` },
    });
  }

  return (
    <>
      <div className="list" role="group" aria-label="Phases">
        {phases.map((phase, at) => (
          <ListButton
            key={at}
            leading={<LinkSwatch paint={{ series: at }} />}
            title={`Phase ${at + 1}${phase.links.length === 0 ? ": nothing to build" : ""}`}
            detail={`${protectedText(phase, plan)} · ${phaseProof(phase, money)}`}
            trailing={money(phase.cost - (phases[at - 1]?.cost ?? 0))}
            pressed={spotlight.item === phase}
            onClick={() => show(phase, at)}
          />
        ))}
      </div>
      <p className="field-hint">
        Each phase keeps the links of the one before, and does not look ahead.{" "}
        {againstAtOnce(result, money)}
      </p>
    </>
  );
}
