/** Paths and downtimes for people. */
import {
  causeText,
  type DesignDowntimes,
  downtimeText,
  goalLabel,
  ninesText,
  outageAssumptions,
  pairDowntime,
  type PairFigures,
  type SiteDowntimes,
  type Topology,
  worstDowntimeText,
  type PairDowntime,
  designDowntimes,
} from "../analysis";
import { formatLengthAndDelay } from "../network/delay";
import type { Plan } from "../network/model";
import type { ComparisonRow } from "../network/result";
import { siteLabeller } from "../network/words";
import { counted, listed } from "../text/words";
import { table } from "./terminal";

const SITES_SHOWN = 10;
const CAUSES_SHOWN = 3;

function causeRows(topology: Topology, label: string, causes: PairDowntime["causes"]): string[][] {
  const names = causes.slice(0, CAUSES_SHOWN).map((cause) => causeText(topology, cause));
  return names.length > 0 ? [[label, listed(names)]] : [];
}

export function pairLines(topology: Topology, figures: PairFigures, plan: Plan): string[] {
  const { between, length, hops, failedLength, failedHops, complete, downtime } = figures;
  const pathText = (long: number | null, steps: number | null): string =>
    steps === null
      ? "no path"
      : [...(long === null ? [] : [formatLengthAndDelay(long, plan)]), counted(steps, "hop")].join(
          ", ",
        );
  const rows = [
    ["With nothing down", pathText(length, hops)],
    [
      "After the worst failures",
      (complete ? "" : "at least ") + pathText(failedLength, failedHops),
    ],
    ...(downtime
      ? [
          ["Down a year", `${downtimeText(downtime)} (${ninesText(downtime)})`],
          ...causeRows(topology, "Most of it involves", downtime.causes),
        ]
      : []),
  ];
  const heading = `${siteLabeller(topology)(between[0])} to ${goalLabel(topology, between[1])}:`;
  return ["", heading, ...table(rows, "ll").map((line) => `  ${line}`)];
}

export function downtimeLines(topology: Topology, downtimes: SiteDowntimes | null): string[] {
  if (!downtimes) return [];
  const { to, sites, unreached } = downtimes;
  const labelOf = siteLabeller(topology);
  const shown = sites.slice(0, SITES_SHOWN);
  const share =
    shown.length < sites.length ? ` (the worst ${shown.length} of ${sites.length})` : "";
  const notes = [
    ...(unreached.length > 0 ? [["Not connected:", listed(unreached.map(labelOf))]] : []),
    ...shown
      .slice(0, 1)
      .flatMap(({ site }) =>
        causeRows(
          topology,
          `Most of that of ${labelOf(site)} involves`,
          pairDowntime(topology, site, to).causes,
        ),
      ),
  ];
  const rows = shown.map((each) => [labelOf(each.site), downtimeText(each), ninesText(each)]);
  return [
    "",
    `Downtime a year, from each site to ${goalLabel(topology, to)}${share}:`,
    ...table(rows, "lrl").map((line) => `  ${line}`),
    ...notes.map((note) => `${note.join(" ")}.`),
    outageAssumptions(topology),
  ];
}

export const downtimeRows = (downtimes: DesignDowntimes | null): string[][] =>
  downtimes
    ? [
        [
          "Worst downtime a year",
          `${worstDowntimeText(downtimes)}, to ${goalLabel(downtimes.design, downtimes.to)}`,
        ],
        ["", outageAssumptions(downtimes.design)],
      ]
    : [];

export function comparedDowntimeLines(rows: readonly ComparisonRow[], plan: Plan): string[] {
  const all = rows.map(({ edge, node }) =>
    [edge, node].map((result) => designDowntimes(plan, result)),
  );
  const first = all.flat().find(Boolean);
  if (!first) return [];
  const cells = all.map((sides, at) => [
    String(rows[at].k),
    ...sides.map((side) => (side ? worstDowntimeText(side) : "")),
  ]);
  return [
    "",
    `The worst site's downtime a year, to ${goalLabel(first.design, first.to)}:`,
    ...table([["k", "kECSP", "kNCSP"], ...cells], "rrr"),
    outageAssumptions(first.design),
  ];
}
