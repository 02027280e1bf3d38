import { type ReactNode, useMemo } from "react";
import { type DesignMetrics, sharedRouteCaveat } from "../../../src/analysis";
import type { Plan } from "../../../src/network/model";
import { hubsOf } from "../../../src/network/requirement";
import type { SolveResult } from "../../../src/network/result";
import { describeWater, wetLinks } from "../../../src/network/terrain/water";
import { formatCost, formatLength } from "../../../src/network/words";
import { counted, formatNumber, formatSeconds } from "../../../src/text/words";
import { CommandButton } from "../../base/commands/command-button";
import { Callout, Facts, Section } from "../../base/ui";
import { useSolve } from "../../state/jobs/solve-store";
import { useDesignTopology } from "../../state/latest";
import { usePlan } from "../../state/project";
import { AnalysisView, LongerPathsHint } from "../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../widgets/analysis/use-analysis";
import { useSpotlight } from "../../widgets/spotlight";
import { StatusBadge } from "../../widgets/status-badge";
import { UnavoidableList } from "../../widgets/unavoidable-list";
import { LinksToBuild } from "./links-to-build";
import { Phases, ProtectionFacts } from "./phases";
import { ProgressChart } from "./progress-chart";
import { UnpricedWater } from "./unpriced-water";
import { WorstPaths } from "./worst-paths";
import "./solve.css";

function figures(metrics: DesignMetrics, plan: Plan): (readonly [string, string])[] {
  const { linkCount, newLinkCount, length, newLength, longestByHops } = metrics;
  const toHubs = hubsOf(plan.network).length > 0;
  const isUpgrade = newLinkCount < linkCount;
  const measured = (label: string, value?: number | null): (readonly [string, string])[] =>
    typeof value === "number" ? [[label, formatLength(value, plan)]] : [];
  const [links, existing] = [newLinkCount, linkCount - newLinkCount].map((n) => formatNumber(n));
  return [
    ["Links", isUpgrade ? `${links} new, ${existing} existing` : links],
    ...(isUpgrade ? measured("Length to build", newLength) : []),
    ...measured("Total length", length),
    ...(longestByHops
      ? [
          [
            toHubs ? "Most hops to a hub" : "Most hops between sites",
            counted(longestByHops.hops, "hop"),
          ] as const,
        ]
      : []),
  ];
}

export function DesignResult({ result }: { result: SolveResult }): ReactNode {
  const plan = usePlan();
  const design = useDesignTopology(result);
  const metrics = useAnalysis("designMetrics", design);
  const caveat = sharedRouteCaveat(useAnalysis("sharedRoutes", design).value?.routes ?? []);
  const history = useSolve(({ finished }) =>
    finished?.result === result ? finished.history : null,
  );
  const wet = useMemo(() => wetLinks(plan, result.links), [plan, result]);
  const spotlight = useSpotlight(design, null);
  const { cost, status, lowerBound, warnings, stats } = result;
  const last = result.phases?.at(-1);
  if (cost === null) return null;
  return (
    <>
      <Section>
        <div className="headline">
          <strong>{formatCost(cost, plan.costs)}</strong>
          <StatusBadge result={result} />
        </div>
        {last && <ProtectionFacts {...{ plan, result, last }} />}
        <Phases {...{ plan, result, spotlight }} />
        {!last && status !== "optimal" && (
          <p className="muted">
            This design meets the requirement. A cheaper one may exist
            {lowerBound > 0 && `, but none below ${formatCost(lowerBound, plan.costs)}`}. Solve
            again to search on from it.
          </p>
        )}
        {warnings.map((warning) => (
          <Callout key={warning} tone="warning">
            {warning}
          </Callout>
        ))}
        <UnavoidableList topology={design} spotlight={spotlight} />
        <UnpricedWater design={result} />
        {caveat && (
          <Callout
            tone="warning"
            title="Some links may share a trench"
            actions={
              <CommandButton id="audit.findings" size="small">
                Show them
              </CommandButton>
            }
          >
            {caveat}
          </Callout>
        )}
        <AnalysisView analysis={metrics} doing="Measuring the design">
          {(value) => (
            <>
              <Facts
                facts={[
                  ...figures(value, plan),
                  ...(wet ? [["To build on water", describeWater(wet)] as const] : []),
                ]}
              />
              {!value.complete && <LongerPathsHint />}
            </>
          )}
        </AnalysisView>
        <div className="next-steps" role="group" aria-label="Next steps">
          <CommandButton id="cuts.critical">Inspect cuts</CommandButton>
          {last ? (
            <CommandButton id="frontier.run">Frontier</CommandButton>
          ) : (
            <CommandButton id="compare.run">Compare</CommandButton>
          )}
          <CommandButton id="scenarios.keep">Keep as scenario</CommandButton>
          <CommandButton id="file.export" />
        </div>
      </Section>
      {!last && <WorstPaths topology={design} spotlight={spotlight} />}
      {!last && history && history.length > 1 && (
        <Section title={`The search took ${formatSeconds(stats.seconds)}`}>
          <ProgressChart history={history} costs={plan.costs} />
        </Section>
      )}
      <LinksToBuild design={result} />
    </>
  );
}
