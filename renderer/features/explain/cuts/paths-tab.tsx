import { type ReactNode, useCallback, useMemo } from "react";
import {
  type DisjointPaths,
  pathFigures,
  type Topology,
  hubsLabel,
} from "../../../../src/analysis";
import { hubsOf } from "../../../../src/network/requirement";
import { designOverlay, pathsOverlay } from "../../../../src/picture/overlays";
import { counted, listed } from "../../../../src/text/words";
import { Callout, Section } from "../../../base/ui";
import { LinkSwatch } from "../../../map/swatch";
import { useOverlay } from "../../../state/map";
import { usePlan } from "../../../state/project";
import { AnalysisView } from "../../../widgets/analysis/analysis-view";
import { useAnalysis } from "../../../widgets/analysis/use-analysis";
import { useLabelOf } from "../../../widgets/labels";
import {
  pairPaints,
  type SitePair,
  SitePairFields,
  useSitePair,
  withPicked,
} from "../../../widgets/site-pair";
import { usePicking } from "../../../widgets/use-picking";
import "./cuts.css";

export function PathsTab({ topology }: { topology: Topology }): ReactNode {
  const [pair, changePair] = useSitePair("paths");
  const onSite = useCallback(
    (id: string) => changePair((old) => withPicked(old, id)),
    [changePair],
  );
  const [from, to] = pair;
  const prompt =
    (from === null) === (to === null)
      ? "Click two sites to see their paths."
      : "Click the other site.";
  const toHubs =
    from !== null &&
    to === null &&
    hubsOf(topology).length > 0 &&
    !hubsOf(topology).some(({ id }) => id === from);
  const pickButton = usePicking({ prompt, onSite });
  return (
    <Section
      title={toHubs ? `Paths to ${hubsLabel(topology)}` : "Paths between two sites"}
      actions={pickButton}
    >
      <SitePairFields pair={pair} onChange={changePair} />
      {from !== null && (to !== null || toHubs) ? (
        <Paths {...{ topology, from, to }} />
      ) : (
        <Picking {...{ topology, pair }} />
      )}
    </Section>
  );
}

function Picking({ topology, pair }: { topology: Topology; pair: SitePair }): ReactNode {
  const overlay = useMemo(
    () => ({ ...designOverlay(topology.links), sites: pairPaints(pair) }),
    [topology, pair],
  );
  useOverlay("panel", overlay);
  return (
    <p className="muted">
      Pick two sites to see why they stay connected: their paths have nothing in common that can
      fail, so each failure breaks one at most.
      {hubsOf(topology).length > 0 && " Pick one site for its paths to the hubs."}
    </p>
  );
}

function Paths({
  topology,
  from,
  to,
}: {
  topology: Topology;
  from: string;
  /** Null is the hubs. */
  to: string | null;
}): ReactNode {
  const plan = usePlan();
  const analysis = useAnalysis("disjointPaths", topology, from, to);
  const paths = analysis.value?.paths;
  const overlay = useMemo(() => {
    const labels = paths?.map((path, index) => `Path ${index + 1}: ${pathFigures(path, plan)}`);
    return paths && labels ? pathsOverlay(topology.links, paths, labels) : null;
  }, [topology, paths, plan]);
  useOverlay("panel", overlay);
  return (
    <AnalysisView analysis={analysis} doing="Finding the paths">
      {(found) => <PathList {...found} />}
    </AnalysisView>
  );
}

function PathList({ paths, sharedGroups }: DisjointPaths): ReactNode {
  const plan = usePlan();
  const labelOf = useLabelOf();
  if (paths.length === 0) return <Callout>The design has no path between these two.</Callout>;
  const apart =
    plan.requirement.connectivity === "node" ? "no link and no site on the way" : "no link";
  return (
    <>
      <p>
        {paths.length === 1
          ? "One path joins them, with none to fall back on."
          : `${counted(paths.length, "path")} that share ${apart}.`}
      </p>
      <ol className="paths" aria-label="Disjoint paths">
        {paths.map((path, series) => (
          <li key={series}>
            <div className="row">
              <LinkSwatch paint={{ series }} />
              <strong>Path {series + 1}</strong>
              <span className="numeric">{pathFigures(path, plan)}</span>
            </div>
            <p className="muted small">{abridged(path.sites.map(labelOf)).join(" → ")}</p>
          </li>
        ))}
      </ol>
      {sharedGroups.length > 0 && (
        <Callout title="Some of these share a risk">
          More than one runs through {listed(sharedGroups)}. To see what stands when that fails, try
          What if in the Audit panel.
        </Callout>
      )}
    </>
  );
}

const SITES_AT_EACH_END = 8;

function abridged(names: readonly string[]): readonly string[] {
  if (names.length <= 2 * SITES_AT_EACH_END + 1) return names;
  return [...names.slice(0, SITES_AT_EACH_END), "…", ...names.slice(-SITES_AT_EACH_END)];
}
