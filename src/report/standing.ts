/** How well a network stands up, in the few figures by which it is judged before and after. */
import {
  type CriticalCuts,
  designMetrics,
  designTopology,
  hasDowntimes,
  hasWeights,
  INDEPENDENCE,
  type InRuns,
  listCuts,
  onePathNote,
  type Path,
  protectedIn,
  protectedSites,
  protectedWord,
  servedSites,
  singlePoints,
  siteDowntimes,
  type SiteDowntimes,
  type Topology,
  unavoidableIn,
  type WeighedSites,
  weightText,
  type WorstDetour,
  worstDetour,
  worstDowntimeText,
} from "../analysis";
import { delayMs } from "../network/delay";
import type { Plan } from "../network/model";
import { MINUTES_A_YEAR } from "../network/outages";
import { hubsOf } from "../network/requirement";
import { formatLength, lengthUnit } from "../network/words";
import { counted, formatNumber } from "../text/words";
import type { DesignSubject, Subject } from "./subject";

export interface Standing {
  readonly heading: string;
  readonly topology: InRuns;
  readonly protected: WeighedSites;
  readonly weakPoints: CriticalCuts;
  readonly longest: { readonly path: Path | null; readonly complete: boolean };
  readonly detour: WorstDetour;
  readonly downtimes: SiteDowntimes | null;
}

/** Downtimes are of the links as they are, each of which may have a figure of its own. */
export function standingOf(
  heading: string,
  links: Topology,
  topology: InRuns,
  held = protectedIn(topology),
): Standing {
  const { longestByLength, longestByHops, complete } = designMetrics(topology);
  return {
    heading,
    topology,
    protected: held,
    weakPoints: singlePoints(topology),
    longest: { path: longestByLength ?? longestByHops, complete },
    detour: worstDetour(topology),
    downtimes: hasDowntimes(links) ? siteDowntimes(links) : null,
  };
}

export interface BeforeAndAfter {
  /** Null where no link exists yet. */
  readonly before: Standing | null;
  readonly after: Standing;
}

export function beforeAndAfter(subject: DesignSubject): BeforeAndAfter {
  const { plan, result, design, readable } = subject;
  const existing = result.links.filter(({ status }) => status === "existing");
  const today = designTopology(plan, existing, unavoidableIn(plan, existing));
  const isUpgrade = existing.length > 0 && existing.length < result.links.length;
  return {
    before: isUpgrade
      ? standingOf("Today", today, readable(today), protectedSites(plan, existing))
      : null,
    after: standingOf(
      "With this design",
      designTopology(plan, result.links),
      design,
      protectedSites(plan, result.links),
    ),
  };
}

function pathText(path: Path | null | undefined, complete: boolean, plan: Plan): string {
  if (!path) return "no path";
  const { length, hops } = path;
  const atLeast = complete ? "" : "at least ";
  if (length === null) return atLeast + counted(hops, "hop");
  if (!lengthUnit(plan)) return atLeast + formatLength(length, plan);
  const ms = delayMs(length);
  return `${atLeast}${formatNumber(ms, ms < 1 ? 2 : 1)} ms (${formatLength(length, plan)})`;
}

/** Minutes, and beside many of them the same in hours or days. */
function downtimeText(downtimes: SiteDowntimes): string {
  const hours = ((downtimes.sites.at(0)?.most ?? 0) * MINUTES_A_YEAR) / 60;
  const rough =
    hours < 72 ? `${formatNumber(hours, 0)} hours` : `${formatNumber(hours / 24, 0)} days`;
  const text = worstDowntimeText(downtimes);
  return hours < 3 ? text : text.replace(" min", ` min (${rough})`);
}

export type StandingRow = readonly [label: string, ...cells: string[]];

export function standingRows(subject: Subject, standings: readonly Standing[]): StandingRow[] {
  const { plan } = subject;
  const hasDelays =
    lengthUnit(plan) && standings.every(({ longest }) => longest.path?.length !== null);
  const worstPath = hasDelays ? "Worst latency" : "Longest path";
  const rows: [string, (standing: Standing) => string | null][] = [
    [
      onePathNote(plan) ? "Sites with the paths that they ask for" : `Sites ${protectedWord(plan)}`,
      (each) =>
        `${formatNumber(each.protected.sites.length)} of ${formatNumber(servedSites(subject.plan))}`,
    ],
    [
      `Weight ${protectedWord(plan)}`,
      (each) => (hasWeights(plan.network) ? weightText(each.protected.weight, plan) : null),
    ],
    [
      "Weak points",
      ({ weakPoints: { count, complete } }) =>
        complete ? (count === 0 ? "none" : formatNumber(count)) : `at least ${formatNumber(count)}`,
    ],
    [
      "Most that one of them cuts off",
      ({ weakPoints }) => {
        const most = Math.max(0, ...listCuts(weakPoints).map(({ cutOff }) => cutOff.length));
        return most > 0 ? counted(most, "site") : null;
      },
    ],
    [`${worstPath}, nothing down`, ({ longest }) => pathText(longest.path, longest.complete, plan)],
    [
      `${worstPath} after a failure`,
      ({ detour, weakPoints }) =>
        pathText((detour.byLength ?? detour.byHops)?.path, detour.complete, plan) +
        (weakPoints.count > 0 ? ", or cut off" : ""),
    ],
    ["Worst downtime a year", ({ downtimes }) => downtimes && downtimeText(downtimes)],
  ];
  return rows.flatMap(([label, cellOf]): StandingRow[] => {
    const cells = standings.map(cellOf);
    return cells.some(Boolean) ? [[label, ...cells.map((cell) => cell ?? "none")]] : [];
  });
}

/** What the reader of those figures must know. */
export function standingNote({ plan }: Subject, standings: readonly Standing[]): string {
  const parts = plan.requirement.connectivity === "node" ? "site, link" : "link";
  const ends =
    hubsOf(plan.network).length > 0
      ? "from a site that is not cut off to its nearest hub"
      : "between sites that are still connected";
  return [
    `A site is ${protectedWord(plan)} when it meets its requirement.`,
    onePathNote(plan),
    `A weak point is a ${parts} or risk group whose failure alone cuts sites off.`,
    lengthUnit(plan) ? `Latency is one way, ${ends}.` : `Paths are the shortest, ${ends}.`,
    standings.some(({ downtimes }) => downtimes) && INDEPENDENCE,
    "Traffic and capacity are not modelled.",
  ]
    .filter(Boolean)
    .join(" ");
}
