/** Findings as a planner reads them. */
import { formatLengthAndDelay } from "../network/delay";
import { isJunctionId } from "../network/junctions";
import type { Plan } from "../network/model";
import { formatLimit } from "../network/path-limits";
import { hubsOf } from "../network/requirement";
import type { Failures, Unavoidable, Overlong } from "../network/result";
import { linkLabel, siteLabel, siteLabeller } from "../network/words";
import { counted, listed, capitalised } from "../text/words";
import type { ConnectivityFigures } from "./connectivity";
import { failureCount, type Cut } from "./cut";
import type { Path } from "./path";
import type { Topology } from "./topology";
import type { Verdict } from "./verdict";

type Named = Pick<Topology, "sites" | "links">;

/** Each failure by name: "site Lyon", "link Paris – Lille", "risk group Rhône bridge". */
export function nameFailures(topology: Named, failures: Failures): string[] {
  const labelOf = siteLabeller(topology);
  const failed = new Set(failures.failedLinks);
  const links = topology.links.filter(({ id }) => failed.has(id));
  const linkName = (id: string): string => {
    const link = links.find((other) => other.id === id);
    return link ? linkLabel(link, labelOf) : id;
  };
  return [
    ...failures.failedSites.map((id) => (isJunctionId(id) ? labelOf(id) : `site ${labelOf(id)}`)),
    ...failures.failedLinks.map((id) => `link ${linkName(id)}`),
    ...failures.failedGroups.map((name) => `risk group ${name}`),
  ];
}

/** "the hub Lyon", or "the hubs". */
export function hubsLabel(network: Pick<Topology, "sites">): string {
  const hubs = hubsOf(network);
  return hubs.length === 1 ? `the hub ${siteLabel(hubs[0])}` : "the hubs";
}

/** "Losing link Lyon – Nice cuts off Nice." */
export const describeUnavoidable = (
  topology: Named,
  { cutOff, ...failures }: Unavoidable,
): string =>
  describeCut(topology, {
    ...failures,
    cutOff: cutOff.flat(),
    pieces: 2,
    breaksRequirement: false,
  });

/** "site Lyon and link Paris – Lille". */
export const describeFailures = (topology: Named, failures: Failures): string =>
  listed(nameFailures(topology, failures));

/** "Losing site Lyon cuts off 2 sites: Nice and Toulon." */
export function describeCut(topology: Named, cut: Cut): string {
  const names = listed(cut.cutOff.map(siteLabeller(topology)));
  const sites = cut.cutOff.length === 1 ? names : `${counted(cut.cutOff.length, "site")}: ${names}`;
  if (failureCount(cut) === 0) return `Even with nothing down, there is no way to ${sites}.`;
  const effect =
    cut.pieces > 2 && !topology.sites.some(({ hub }) => hub)
      ? `leaves ${cut.pieces} pieces. On the smaller side,`
      : "cuts off";
  return `Losing ${describeFailures(topology, cut)} ${effect} ${sites}.`;
}

/** Why the requirement is not met, a sentence a reason. */
export function describeVerdict(
  topology: Named & Pick<Topology, "limitedBy">,
  verdict: Verdict,
): string[] {
  if (verdict.meetsRequirement) return [];
  const { breach, overloaded } = verdict;
  const labelOf = siteLabeller(topology);
  const overloads = overloaded.map(
    ({ site, links, maxLinks }) =>
      `${labelOf(site)} has ${counted(links, "link")}, past its port limit of ${maxLinks}.`,
  );
  const { limitedBy } = topology;
  const overlong = limitedBy
    ? (verdict.overlong ?? []).map(
        (path) => `${capitalised(describeOverlong(topology, path, limitedBy))}.`,
      )
    : [];
  if (!breach) return [...overlong, ...overloads];
  const [first, second] = breach.between.map(labelOf);
  const [one, other] = topology.sites.some(({ hub }) => hub)
    ? [second, hubsLabel(topology)]
    : [first, second];
  const parted =
    failureCount(breach) === 0
      ? `No path joins ${one} and ${other}.`
      : `Losing ${describeFailures(topology, breach)} separates ${one} from ${other}.`;
  return [parted, ...overlong, ...overloads];
}

/** A clause: "without site Lyon, the shortest path from Nice to Lille is 9 hops, past the limit of 6 hops". */
export function describeOverlong(topology: Named, overlong: Overlong, plan: Plan): string {
  const { limit, allowed, reached } = overlong;
  const [from, to] = overlong.between.map(siteLabeller(topology));
  const when =
    failureCount(overlong) > 0
      ? `without ${describeFailures(topology, overlong)}`
      : "with nothing down";
  const figure = (value: number): string =>
    formatLimit(limit === "maxDetour" ? "maxPath" : limit, value, plan);
  const most = `${limit === "maxDetour" ? "detour limit" : "limit"} of ${figure(allowed)}`;
  if (reached === null) return `${when}, no path joins ${from} and ${to}, which have a ${most}`;
  return `${when}, the shortest path from ${from} to ${to} is ${figure(reached)}, ${figure(reached) === figure(allowed) ? "just " : ""}past the ${most}`;
}

/** "1,204 km, 7 hops". */
export const pathFigures = ({ length, hops }: Path, plan: Plan): string =>
  [...(length === null ? [] : [formatLengthAndDelay(length, plan)]), counted(hops, "hop")].join(
    ", ",
  );

/** What a reader must know beside the connectivity figures and the single points of failure. */
export function connectivityNotes(figures: ConnectivityFigures, sitesFail: boolean): string[] {
  const { nodeConnectivity, edgeConnectivity, unusedJunctions } = figures;
  const notes = [];
  if (!sitesFail && nodeConnectivity < edgeConnectivity) {
    notes.push("Sites are taken never to fail, so none counts as a point of failure.");
  }
  if (unusedJunctions) {
    notes.push(`Connectivity leaves out ${counted(unusedJunctions, "unused junction")}.`);
  }
  return notes;
}

export const nodeConnectivityText = (figures: ConnectivityFigures): string =>
  `${figures.nodeConnectivityCutShort ? "at most " : ""}${figures.nodeConnectivity}`;
