import { type ReactNode, useMemo } from "react";
import {
  connectivityNotes,
  describeVerdict,
  nodeConnectivityText,
  sharedRouteCaveat,
  type Topology,
} from "../../../../src/analysis";
import { withoutBudgets } from "../../../../src/network/budgets";
import { describePlanRequirement } from "../../../../src/network/requirement";
import { linkLabel } from "../../../../src/network/words";
import { counted, formatNumber } from "../../../../src/text/words";
import { Button, Callout, Facts, ListButton, Section } from "../../../base/ui";
import { usePlan } from "../../../state/project";
import { AnalysisView } from "../../../widgets/analysis/analysis-view";
import type { Standing } from "../../../widgets/analysis/analysis-worker";
import { useAnalysis } from "../../../widgets/analysis/use-analysis";
import { CutList, cutSpot, type InView } from "../../../widgets/cut-list";
import { useLabelOf } from "../../../widgets/labels";
import { PagedList } from "../../../widgets/paged-list";
import { useSpotlight } from "../../../widgets/spotlight";
import { UnavoidableList } from "../../../widgets/unavoidable-list";
import { cutsSummary } from "../cuts/critical-tab";
import { useAudit } from "./audit-store";
import { markedOverlay, singlePointsOverlay } from "./overlays";
import { PathLengths } from "./path-lengths";
import { NearMisses, SharedTrenches } from "./routes";

const FIRST_PAGE = 4;
const MOST_REASONS = 3;

export function Findings({ topology }: { topology: Topology }): ReactNode {
  const standing = useAnalysis("standing", topology);
  const points = standing.value?.singlePoints;
  const shared = useAnalysis(
    "sharedRoutes",
    topology,
    useAudit((state) => state.sharedWithin),
  );
  const routes = shared.value?.routes;
  const allPoints = useMemo(
    () => ({
      item: null,
      overlay: {
        ...singlePointsOverlay(topology, points),
        traces: routes?.flatMap(({ stretches }) => stretches),
      },
    }),
    [topology, points, routes],
  );
  const view = { topology, spotlight: useSpotlight(topology, allPoints) };
  return (
    <>
      <Section>
        <AnalysisView analysis={standing} doing="Checking the requirement">
          {(value) => (
            <VerdictAndPoints
              standing={value}
              caveat={sharedRouteCaveat(shared.shown?.routes ?? [])}
              {...view}
            />
          )}
        </AnalysisView>
      </Section>
      {topology.coordinates === "geographic" && <SharedTrenches analysis={shared} {...view} />}
      <NearMisses {...view} />
      <PathLengths {...view} />
      <SmallestCuts {...view} />
      {standing.shown?.breach === null && !standing.shown.overlong?.length && (
        <SpareLinks {...view} />
      )}
    </>
  );
}

function VerdictAndPoints({
  standing,
  caveat,
  ...view
}: InView & { standing: Standing; caveat: string | null }): ReactNode {
  const { topology, spotlight } = view;
  const { meetsRequirement, breach, singlePoints } = standing;
  const plan = usePlan();
  const reasons = describeVerdict(topology, standing);
  const showBreach = breach && (
    <Button
      size="small"
      aria-pressed={spotlight.item === breach}
      onClick={() =>
        spotlight.toggle(cutSpot(topology, breach), [...breach.between, ...breach.cutOff])
      }
    >
      Show on map
    </Button>
  );
  const { count, complete } = singlePoints;
  return (
    <>
      <div role="status">
        {meetsRequirement ? (
          <Callout tone="success" title="Meets the requirement">
            It {describePlanRequirement(withoutBudgets(plan))}.
          </Callout>
        ) : (
          <Callout tone="danger" title="Does not meet the requirement" actions={showBreach}>
            {reasons.slice(0, MOST_REASONS).join(" ")}
            {reasons.length > MOST_REASONS &&
              ` ${counted(reasons.length - MOST_REASONS, "more limit is", "more limits are")} broken too.`}
          </Callout>
        )}
      </div>
      <Facts
        facts={[
          ["Edge connectivity (links)", standing.edgeConnectivity],
          ["Node connectivity (sites)", nodeConnectivityText(standing)],
          [
            "Single points of failure",
            complete
              ? count === 0
                ? "None"
                : formatNumber(count)
              : `${formatNumber(count)} or more`,
          ],
        ]}
      />
      <UnavoidableList {...view} />
      {caveat && (
        <Callout tone="warning" title="Some links may share a trench">
          {caveat}
        </Callout>
      )}
      {connectivityNotes(standing, plan.requirement.connectivity === "node").map((note) => (
        <p key={note} className="field-hint">
          {note}
        </p>
      ))}
      {count > 0 && (
        <CutList
          label="Single points of failure"
          cuts={singlePoints}
          firstPage={FIRST_PAGE}
          {...view}
        />
      )}
    </>
  );
}

function SmallestCuts(view: InView): ReactNode {
  const analysis = useAnalysis("criticalCuts", view.topology);
  return (
    <Section title="Smallest cuts">
      <AnalysisView analysis={analysis} doing="Finding the smallest cuts">
        {(cuts) => (
          <>
            <p className="muted">{cutsSummary(cuts)}</p>
            <CutList label="Smallest cuts" cuts={cuts} firstPage={FIRST_PAGE} {...view} />
          </>
        )}
      </AnalysisView>
    </Section>
  );
}

function SpareLinks({ topology, spotlight }: InView): ReactNode {
  const labelOf = useLabelOf();
  const analysis = useAnalysis("spareLinks", topology);
  return (
    <Section title="Links that could go">
      <AnalysisView analysis={analysis} doing="Trying each link">
        {({ links: ids, complete }) => {
          const spare = new Set(ids);
          return (
            <>
              <p className="muted">
                {spare.size > 0
                  ? `The requirement holds without any one of ${counted(spare.size, "link")}, though perhaps not without two.`
                  : complete && "None: the requirement needs every link."}
                {!complete && " There were too many links to try them all."}
              </p>
              <PagedList
                label="Links that could go"
                items={topology.links.filter(({ id }) => spare.has(id))}
                firstPage={FIRST_PAGE}
              >
                {(link) => (
                  <ListButton
                    title={linkLabel(link, labelOf)}
                    pressed={spotlight.item === link}
                    onClick={() =>
                      spotlight.toggle(
                        {
                          item: link,
                          overlay: markedOverlay(topology, (each) => each === link, "Could go"),
                        },
                        [link.source, link.target],
                      )
                    }
                  />
                )}
              </PagedList>
            </>
          );
        }}
      </AnalysisView>
    </Section>
  );
}
