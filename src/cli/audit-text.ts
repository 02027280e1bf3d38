/** An audit for people. */
import {
  type Audit,
  connectivityNotes,
  type CriticalCuts,
  describeCut,
  describeFailures,
  describeVerdict,
  type Detour,
  listCuts,
  nodeConnectivityText,
  type Path,
  routeWords,
  sharedRouteCaveat,
  type Topology,
  type WhatIf,
} from "../analysis";
import { SHARED_WITHIN_METRES } from "../ground/shared-routes";
import { formatDelay } from "../network/delay";
import type { Plan } from "../network/model";
import type { Failures } from "../network/result";
import { linkLabel, siteLabeller, lengthUnit } from "../network/words";
import { counted, formatNumber, listed } from "../text/words";
import { lengthText, requirementRow, unavoidableLines } from "./result-text";
import { table } from "./terminal";

const CUTS_SHOWN = 10;

const cutCount = ({ count, complete }: CriticalCuts): string =>
  complete ? formatNumber(count) : `at least ${formatNumber(count)}`;

export function whatIfLines(topology: Topology, outage: Failures & WhatIf): string[] {
  const { cutOff, downLinks, protection, protectionIsExact } = outage;
  const names = listed(cutOff.map(siteLabeller(topology)), CUTS_SHOWN);
  const rows = [
    ["Down", `${describeFailures(topology, outage)} (${counted(downLinks.length, "link")} in all)`],
    ["Cut off", cutOff.length === 0 ? "no site" : `${counted(cutOff.length, "site")}: ${names}`],
  ];
  if (protection !== null) {
    const more = `${protectionIsExact ? "" : "at most "}${counted(protection, "more failure")}`;
    rows.push([
      "The rest",
      protection === 0 ? "can be split by one more failure" : `survives ${more}`,
    ]);
  }
  return [...table(rows, "ll"), "", "Audit of what remains:"];
}

function pathRows(topology: Topology, { metrics, worstDetour }: Audit, plan: Plan): string[][] {
  const labelOf = siteLabeller(topology);
  const ends = ({ sites }: Path): string =>
    `${labelOf(sites[0])} to ${labelOf(sites[sites.length - 1])}`;
  const delay = ({ length }: Path): string =>
    lengthUnit(plan) ? ` (${formatDelay(length ?? 0)})` : "";
  const byLength = (path: Path): string =>
    `${lengthText(path.length ?? 0, plan)}${delay(path)}, ${ends(path)}`;
  const byHops = (path: Path): string => `${counted(path.hops, "hop")}, ${ends(path)}`;
  const after = (detour: Detour, describe: typeof byHops): string =>
    `${worstDetour.complete ? "" : "at least "}${describe(detour.path)}, ` +
    `without ${describeFailures(topology, detour)}`;
  const labelled = (label: string, texts: readonly (string | null)[]): string[][] =>
    texts.filter((text) => text !== null).map((text, row) => [row === 0 ? label : "", text]);
  return [
    ...labelled(metrics.complete ? "Longest path" : "Longest path found", [
      metrics.longestByLength && byLength(metrics.longestByLength),
      metrics.longestByHops && byHops(metrics.longestByHops),
    ]),
    ...labelled("After one failure", [
      worstDetour.byLength && after(worstDetour.byLength, byLength),
      worstDetour.byHops && after(worstDetour.byHops, byHops),
    ]),
  ];
}

function spareText(topology: Topology, { spareLinks }: Audit): string {
  const spare = new Set(spareLinks.links);
  const labelOf = siteLabeller(topology);
  const names = topology.links.filter(({ id }) => spare.has(id)).map((l) => linkLabel(l, labelOf));
  const text = names.length > 1 ? `any one of ${listed(names, 3)}` : (names[0] ?? "none");
  return spareLinks.complete ? text : `${text} (not every link was tried)`;
}

function cutLines(topology: Topology, cuts: CriticalCuts): string[] {
  const shown = listCuts(cuts).slice(0, CUTS_SHOWN);
  if (shown.length === 0) return [];
  const share = shown.length < cuts.count ? `the worst ${shown.length} of ` : "";
  return [
    "",
    `Critical cuts (${share}${cutCount(cuts)}):`,
    ...shown.map((cut) => `  ${describeCut(topology, cut)}`),
  ];
}

function routeLines(topology: Topology, { sharedRoutes, nearMisses }: Audit): string[] {
  const { routes } = sharedRoutes;
  if (routes.length + nearMisses.length === 0) return [];
  const { shared, missed } = routeWords(topology);
  const block = <Item>(
    heading: string[],
    items: readonly Item[],
    say: (item: Item) => string,
  ): string[] => {
    if (items.length === 0) return [];
    const rest =
      items.length > CUTS_SHOWN ? [`and ${formatNumber(items.length - CUTS_SHOWN)} more.`] : [];
    return [
      "",
      ...heading,
      ...[...items.slice(0, CUTS_SHOWN).map(say), ...rest].map((line) => `  ${line}`),
    ];
  };
  return [
    ...block(
      [
        sharedRouteCaveat(routes) ?? "",
        `--shared-within ${SHARED_WITHIN_METRES} makes risk groups of them:`,
      ],
      routes,
      shared,
    ),
    ...block(
      ["Links pass these sites without joining them. --snap METRES splits routes there:"],
      nearMisses,
      missed,
    ),
  ];
}

export function auditLines(topology: Topology, audit: Audit, plan: Plan): string[] {
  const { sites, links } = topology;
  const { routes } = audit.sharedRoutes;
  const rows = [
    requirementRow(plan),
    ["Network", `${counted(sites.length, "site")}, ${counted(links.length, "link")}`],
    ["Connectivity", `node ${nodeConnectivityText(audit)}, edge ${audit.edgeConnectivity}`],
    [
      "Single points of failure",
      cutCount(audit.singlePoints) + (routes.length > 0 ? ", but links run together" : ""),
    ],
    ...(audit.meetsRequirement ? [["Links that could go", spareText(topology, audit)]] : []),
    ...pathRows(topology, audit, plan),
  ];
  return [
    audit.meetsRequirement ? "The requirement is met." : "The requirement is not met.",
    ...describeVerdict(topology, audit),
    "",
    ...table(rows, "ll"),
    ...connectivityNotes(audit, plan.requirement.connectivity === "node"),
    ...routeLines(topology, audit),
    ...unavoidableLines(topology, topology.unavoidable),
    ...cutLines(topology, audit.criticalCuts),
  ];
}
