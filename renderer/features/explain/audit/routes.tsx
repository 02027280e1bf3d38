/** What the links' ways on the ground reveal: trenches that they share, and sites that they pass. */
import { type ReactNode, useMemo } from "react";
import { routeWords } from "../../../../src/analysis";
import { NEAR_MISS_METRES, type NearMiss } from "../../../../src/ground/near-misses";
import {
  type SharedRoute,
  type SharedRoutes,
  SHORTEST_SHARED_KM,
  withTrenchGroups,
} from "../../../../src/ground/shared-routes";
import { splitLink } from "../../../../src/ground/split-link";
import { formatNumber } from "../../../../src/text/words";
import { Button, ListButton, NumberField, Section } from "../../../base/ui";
import { currentSolvedNetworks, editNetwork } from "../../../state/project";
import { AnalysisView } from "../../../widgets/analysis/analysis-view";
import { type Analysis, useAnalysis } from "../../../widgets/analysis/use-analysis";
import type { InView } from "../../../widgets/cut-list";
import { useLabelOf } from "../../../widgets/labels";
import { PagedList } from "../../../widgets/paged-list";
import { useAudit } from "./audit-store";
import { markedOverlay } from "./overlays";

const FIRST_PAGE = 4;

export function SharedTrenches({
  analysis,
  ...view
}: InView & { analysis: Analysis<SharedRoutes> }): ReactNode {
  const within = useAudit((state) => state.sharedWithin);
  return (
    <Section title="Links that run together">
      <NumberField
        label="Closer than"
        unit="m"
        min={0}
        value={within}
        onCommit={(sharedWithin) => useAudit.setState({ sharedWithin })}
      />
      <AnalysisView analysis={analysis} doing="Comparing the routes">
        {({ routes, complete }) => (
          <>
            <p className="muted">
              {routes.length > 0
                ? "A risk group makes them fail together, in the audit and in the next solve."
                : complete && `None do for ${SHORTEST_SHARED_KM} km or more, outside a risk group.`}
              {!complete && " There were too many links to compare them all."}
            </p>
            <TrenchList routes={routes} {...view} />
          </>
        )}
      </AnalysisView>
    </Section>
  );
}

function TrenchList({
  routes,
  topology,
  spotlight,
}: InView & { routes: readonly SharedRoute[] }): ReactNode {
  const { linksOf } = useMemo(() => routeWords(topology), [topology]);
  if (routes.length === 0) return null;
  // A piece of a corridor cannot be listed, and so cannot hold a group.
  const pieces = new Set(
    topology.links.flatMap((link) => ("generated" in link && link.route ? link.id : [])),
  );
  const canGroup = ({ links }: SharedRoute): boolean => !links.some((id) => pieces.has(id));
  const groupable = routes.filter(canGroup);

  function show(route: SharedRoute): void {
    const links = topology.links.filter(({ id }) => route.links.includes(id));
    const marked = markedOverlay(topology, (link) => links.includes(link), "Runs with another");
    const ends = links.flatMap(({ source, target }) => [source, target]);
    spotlight.toggle({ item: route, overlay: { ...marked, traces: route.stretches } }, ends);
  }

  const group = (some: readonly SharedRoute[]): void =>
    editNetwork(some.length === 1 ? "Make Risk Group" : "Make Risk Groups", (network) =>
      withTrenchGroups(network, some, topology.links),
    );

  return (
    <>
      <PagedList label="Links that run together" items={routes} firstPage={FIRST_PAGE}>
        {(route) => (
          <div className="list-offer">
            <ListButton
              title={linksOf(route)}
              detail={`Together for ${formatNumber(route.length, 1)} km`}
              pressed={spotlight.item === route}
              onClick={() => show(route)}
            />
            <Button
              size="small"
              disabled={!canGroup(route)}
              aria-label={`Make a risk group of ${linksOf(route)}`}
              onClick={() => group([route])}
            >
              Group
            </Button>
          </div>
        )}
      </PagedList>
      {groupable.length > 1 && (
        <Button onClick={() => group(groupable)}>Make risk groups of all</Button>
      )}
    </>
  );
}

const split = (miss: NearMiss): void =>
  editNetwork("Split Link", (network) => splitLink(network, miss, currentSolvedNetworks()));

export function NearMisses({ topology, spotlight }: InView): ReactNode {
  const analysis = useAnalysis("nearMisses", topology);
  const labelOf = useLabelOf();
  const { linksOf } = useMemo(() => routeWords(topology), [topology]);
  if (!analysis.shown?.length) return null;

  function show(miss: NearMiss): void {
    const marked = markedOverlay(topology, ({ id }) => id === miss.link, "Passes the site");
    const traces = topology.sites.flatMap(({ id, position }) =>
      id === miss.site && position ? [[position]] : [],
    );
    spotlight.toggle({ item: miss, overlay: { ...marked, traces } }, [miss.site]);
  }

  return (
    <Section title="Sites that links pass">
      <AnalysisView analysis={analysis} doing="Following the routes">
        {(misses) => (
          <>
            <p className="muted">
              These come within {NEAR_MISS_METRES / 1000} km of a site without joining it. Split a
              link where it serves the site.
            </p>
            <PagedList label="Sites that links pass" items={misses} firstPage={FIRST_PAGE}>
              {(miss) => (
                <div className="list-offer">
                  <ListButton
                    title={labelOf(miss.site)}
                    detail={`${formatNumber(miss.metres)} m from ${linksOf({ links: [miss.link] })}`}
                    pressed={spotlight.item === miss}
                    onClick={() => show(miss)}
                  />
                  <Button
                    size="small"
                    aria-label={`Split ${linksOf({ links: [miss.link] })} at ${labelOf(miss.site)}`}
                    onClick={() => split(miss)}
                  >
                    Split
                  </Button>
                </div>
              )}
            </PagedList>
          </>
        )}
      </AnalysisView>
    </Section>
  );
}
