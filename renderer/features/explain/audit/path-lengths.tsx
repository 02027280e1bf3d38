import type { ReactNode } from "react";
import { describeFailures, type Detour, type Path } from "../../../../src/analysis";
import { formatLengthAndDelay } from "../../../../src/network/delay";
import { counted } from "../../../../src/text/words";
import { ListButton, Section } from "../../../base/ui";
import { usePlan } from "../../../state/project";
import { AnalysisView, LongerPathsHint } from "../../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../../widgets/analysis/use-analysis";
import type { InView } from "../../../widgets/cut-list";
import { useLabelOf } from "../../../widgets/labels";
import { detourOverlay, pathOverlay } from "./overlays";

/** The cheapest design for two paths is often one huge ring, and this is where that shows. */
export function PathLengths(view: InView): ReactNode {
  const metrics = useAnalysis("designMetrics", view.topology);
  const detours = useAnalysis("worstDetour", view.topology);
  return (
    <Section title="How long the worst path gets">
      <AnalysisView analysis={metrics} doing="Measuring the paths">
        {({ longestByLength, longestByHops, complete }) => (
          <>
            <div className="list">
              {longestByLength && <PathRow by="length" path={longestByLength} {...view} />}
              {longestByHops && <PathRow by="hops" path={longestByHops} {...view} />}
            </div>
            {!complete && <LongerPathsHint />}
          </>
        )}
      </AnalysisView>
      <AnalysisView analysis={detours} doing="Trying each single failure">
        {({ byLength, byHops, complete }) => (
          <>
            <div className="list">
              {byLength && <PathRow by="length" path={byLength.path} detour={byLength} {...view} />}
              {byHops && <PathRow by="hops" path={byHops.path} detour={byHops} {...view} />}
            </div>
            {!complete && <LongerPathsHint />}
          </>
        )}
      </AnalysisView>
    </Section>
  );
}

interface PathRowProps extends InView {
  readonly by: "length" | "hops";
  readonly path: Path;
  readonly detour?: Detour;
}

function PathRow({ by, path, detour, topology, spotlight }: PathRowProps): ReactNode {
  const plan = usePlan();
  const labelOf = useLabelOf();
  const { sites, length, hops } = path;
  const figure =
    by === "length" && length !== null ? formatLengthAndDelay(length, plan) : counted(hops, "hop");
  const ends = `${labelOf(sites[0])} to ${labelOf(sites[hops])}`;
  function show(): void {
    const overlay = detour ? detourOverlay(topology, detour) : pathOverlay(topology, path);
    spotlight.toggle({ item: path, overlay }, sites);
  }
  return (
    <ListButton
      title={
        <>
          <strong>{figure}</strong>{" "}
          {detour ? "after the worst single failure" : "with nothing down"}
        </>
      }
      detail={detour ? `${ends}, without ${describeFailures(topology, detour)}` : ends}
      pressed={spotlight.item === path}
      onClick={show}
    />
  );
}
