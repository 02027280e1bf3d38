import { type ReactNode, useMemo, useState } from "react";
import {
  downtimeText,
  goalLabel,
  hasDowntimes,
  nameFailures,
  ninesText,
  outageAssumptions,
  type SiteDowntimes,
  type Topology,
  unmeasuredLink,
} from "../../../../src/analysis";
import { isJunctionId } from "../../../../src/network/junctions";
import { hubsOf } from "../../../../src/network/requirement";
import { siteLabeller } from "../../../../src/network/words";
import { causesOverlay, downtimeOverlay } from "../../../../src/picture/downtime-overlay";
import { capitalised, counted, formatNumber, listed } from "../../../../src/text/words";
import { Callout, Facts, ListButton, Section } from "../../../base/ui";
import { useOverlay } from "../../../state/map";
import { AnalysisView } from "../../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../../widgets/analysis/use-analysis";
import { ChoiceField } from "../../../widgets/choice-field";
import { PagedList } from "../../../widgets/paged-list";
import { OutageSettings } from "./outage-settings";

const CAUSES_SHOWN = 5;
/** No site has an empty id. */
const HUBS = "";

export function DowntimeView({ topology }: { topology: Topology }): ReactNode {
  const fault = unmeasuredLink(topology);
  return (
    <>
      <OutageSettings />
      {hasDowntimes(topology) ? (
        <Downtimes topology={topology} />
      ) : (
        <Section>
          <Callout tone={fault ? "warning" : "info"}>
            {fault ??
              "Enter how often cables are cut to see each site’s minutes of downtime a year. A site or a link can also be given an availability of its own."}
          </Callout>
        </Section>
      )}
    </>
  );
}

function Downtimes({ topology }: { topology: Topology }): ReactNode {
  const [wanted, setWanted] = useState<string | null>(null);
  const labelOf = useMemo(() => siteLabeller(topology), [topology]);
  const choices = useMemo(
    () => [
      ...(hubsOf(topology).length > 0 ? [{ id: HUBS, label: "The hubs" }] : []),
      ...topology.sites.flatMap(({ id }) => (isJunctionId(id) ? [] : { id, label: labelOf(id) })),
    ],
    [topology, labelOf],
  );
  const to = topology.sites.some(({ id }) => id === wanted) ? wanted : null;
  const analysis = useAnalysis("siteDowntimes", topology, to);
  const shown = to ?? analysis.shown?.to ?? HUBS;
  return (
    <Section title="Downtime a year, worst first">
      <ChoiceField
        label="From each site to"
        placeholder="Site"
        choices={choices}
        chosen={shown}
        onChoose={setWanted}
      />
      <p className="field-hint">{outageAssumptions(topology)}</p>
      <AnalysisView analysis={analysis} doing="Working out the downtime">
        {(downtimes) => (
          <Sites {...{ topology, downtimes, labelOf }} isCurrent={analysis.value !== undefined} />
        )}
      </AnalysisView>
    </Section>
  );
}

interface SitesProps {
  readonly topology: Topology;
  readonly downtimes: SiteDowntimes;
  readonly labelOf: (id: string) => string;
  readonly isCurrent: boolean;
}

function Sites({ topology, downtimes, labelOf, isCurrent }: SitesProps): ReactNode {
  const { to, sites, unreached } = downtimes;
  const [picked, setPicked] = useState<string | null>(null);
  const chosen = isCurrent && sites.some(({ site }) => site === picked) ? picked : null;
  return (
    <>
      {isCurrent && chosen === null && <AllOnMap {...{ topology, downtimes }} />}
      {unreached.length > 0 && (
        <Callout
          tone="warning"
          title={`${counted(unreached.length, "site")} cannot reach ${goalLabel(topology, to)}`}
        >
          {listed(unreached.map(labelOf))}
        </Callout>
      )}
      <PagedList label="Sites by downtime" items={sites}>
        {({ site, ...downtime }) => (
          <>
            <ListButton
              title={labelOf(site)}
              detail={ninesText(downtime)}
              trailing={downtimeText(downtime)}
              pressed={site === chosen}
              onClick={() => setPicked(site === chosen ? null : site)}
            />
            {site === chosen && <Causes {...{ topology, site, to }} />}
          </>
        )}
      </PagedList>
    </>
  );
}

function AllOnMap({ topology, downtimes }: Pick<SitesProps, "topology" | "downtimes">): ReactNode {
  useOverlay(
    "panel",
    useMemo(() => downtimeOverlay(topology.links, downtimes), [topology, downtimes]),
  );
  return null;
}

function Causes({
  topology,
  site,
  to,
}: {
  topology: Topology;
  site: string;
  to: string | null;
}): ReactNode {
  const analysis = useAnalysis("pairDowntime", topology, site, to);
  const { value } = analysis;
  useOverlay(
    "panel",
    useMemo(
      () => causesOverlay(topology.links, site, to, value?.causes.slice(0, CAUSES_SHOWN) ?? []),
      [topology, site, to, value],
    ),
  );
  return (
    <div className="card">
      <AnalysisView analysis={analysis} doing="Finding the causes">
        {({ causes }) =>
          causes.length === 0 ? (
            <p className="small">No one failure stands out.</p>
          ) : (
            <>
              <p className="small muted">The share that would go if this never failed:</p>
              <Facts
                facts={causes
                  .slice(0, CAUSES_SHOWN)
                  .map((cause) => [
                    capitalised(nameFailures(topology, cause)[0]),
                    `${formatNumber(100 * cause.share, 0)}%`,
                  ])}
              />
            </>
          )
        }
      </AnalysisView>
    </div>
  );
}
