/** A design as a planner reads it: links that only pass through the junctions of a street plan are one. */
import { groupBy, without } from "../network/collections";
import { waypointsOf } from "../network/junctions";
import type { Link, Position } from "../network/model";
import type { Unavoidable } from "../network/result";
import { siteIndices } from "../network/site-indices";
import { totalLength } from "./path";
import type { Topology } from "./topology";

/** It has the id of its first part. */
export interface Run extends Link {
  readonly parts: readonly Link[];
}

export interface InRuns extends Topology {
  readonly links: readonly Run[];
}

/** Links are joined only where they have the same status and are of the same `kindOf`. */
export function inRuns(topology: Topology, kindOf: (link: Link) => unknown = () => 0): InRuns {
  const waypoints = waypointsOf(topology);
  const ends = groupBy(
    topology.links.flatMap((link) => [
      { link, at: link.source },
      { link, at: link.target },
    ]),
    ({ at }) => at,
  );
  const onward = (link: Link, at: string): Link | undefined => {
    const here = waypoints.has(at) ? (ends.get(at) ?? []) : [];
    const next = here.length === 2 ? here.find((end) => end.link !== link)?.link : undefined;
    return next && next.status === link.status && kindOf(next) === kindOf(link) ? next : undefined;
  };
  const runs = new Map<string, Run>();
  for (const first of topology.links) {
    for (const start of [first.source, first.target]) {
      if (runs.has(first.id) || onward(first, start)) continue;
      const [parts, stops]: [Link[], string[]] = [[], [start]];
      for (let link: Link | undefined = first; link; link = onward(link, stops[parts.length])) {
        stops.push(link.source === stops[parts.length] ? link.target : link.source);
        parts.push(link);
      }
      if (parts.length === 1 || stops[parts.length] === start) continue;
      const run = runAlong(topology, parts, stops);
      for (const { id } of parts) runs.set(id, run);
    }
  }
  const links = [...new Set(topology.links.map((l) => runs.get(l.id) ?? { ...l, parts: [l] }))];
  const kept = new Set(links.flatMap(({ source, target }) => [source, target]));
  const isKept = (id: string): boolean => kept.has(id) || !waypoints.has(id);
  const isOwnOrFirst = (id: string): boolean => (runs.get(id)?.id ?? id) === id;
  const isNamed = ({ failedSites, failedLinks }: Unavoidable): boolean =>
    failedSites.every(isKept) && failedLinks.every(isOwnOrFirst);
  return {
    ...topology,
    sites: topology.sites.filter(({ id }) => isKept(id)),
    links,
    ...(topology.unavoidable && { unavoidable: topology.unavoidable.filter(isNamed) }),
  };
}

function runAlong({ sites }: Topology, parts: readonly Link[], stops: readonly string[]): Run {
  const places = stops.map((id) => sites[siteIndices(sites).get(id) ?? -1].position);
  const line = parts.flatMap(({ source, route }, at): (Position | undefined)[] => {
    const own = route && (source === stops[at] ? route : route.toReversed());
    return (own ?? [places[at], places[at + 1]]).slice(at > 0 ? 1 : 0);
  });
  const groups = [...new Set(parts.flatMap(({ riskGroups = [] }) => riskGroups))];
  return {
    id: parts[0].id,
    source: stops[0],
    target: stops[parts.length],
    parts,
    ...without({
      status: parts[0].status,
      length: totalLength(parts) ?? undefined,
      riskGroups: groups.length > 0 ? groups : undefined,
      route: line.every((point) => point !== undefined) ? line : undefined,
    }),
  };
}
