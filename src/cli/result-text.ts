/** A solve's result for people. */
import { canAccept, describeUnavoidable, designDowntimes } from "../analysis";
import { isDrop, withJunctions } from "../network/junctions";
import type { Plan } from "../network/model";
import { describePlanRequirement } from "../network/requirement";
import {
  type Blocker,
  className,
  type PricedLink,
  type SolveResult,
  type Unavoidable,
} from "../network/result";
import { describeWater, wetLinks } from "../network/terrain/water";
import { lengthUnit } from "../network/words";
import { counted, formatPercent, formatSeconds } from "../text/words";
import { budgetHeadline, budgetRows, phaseLines } from "./budget-text";
import { buildLines } from "./build-text";
import { downtimeRows } from "./figures-text";
import { costText, plainNumber, table } from "./terminal";

const LINKS_SHOWN = 20;

export const requirementRow = (plan: Plan): string[] => [
  "Requirement",
  `k = ${plan.requirement.k}, ${plan.requirement.connectivity} connectivity: ` +
    describePlanRequirement(plan),
];

export const lengthText = (length: number, plan: Plan): string =>
  `${plainNumber(length)} ${lengthUnit(plan)}`.trimEnd();

export function blockerLine(blocker: Blocker, plan: Plan): string {
  const wayOut = canAccept(plan, blocker) ? " To do so, add --accept-unavoidable." : "";
  return `No design can exist. ${blocker.message}${wayOut}`;
}

function headline(result: SolveResult, plan: Plan): string {
  const { status, cost, gap, blocker } = result;
  if (blocker) return blockerLine(blocker, plan);
  const last = result.phases?.at(-1);
  if (last) return budgetHeadline(result, last, plan);
  if (cost === null) return "Stopped before any design was found.";
  return status === "optimal"
    ? `Proven optimal: cost ${costText(cost, plan)}`
    : `Best design found: cost ${costText(cost, plan)}, gap ${formatPercent(gap ?? 1)}`;
}

function designRows(
  { links }: SolveResult,
  toBuild: readonly PricedLink[],
  plan: Plan,
): string[][] {
  const existing = links.length - toBuild.length;
  const length = toBuild.reduce((sum, link) => sum + (link.length ?? NaN), 0);
  const drops = toBuild.filter(isDrop).length;
  const parts = [
    `${counted(toBuild.length - drops, "link")}${drops > 0 ? ` and ${counted(drops, "drop")}` : ""} to build`,
    ...(length > 0 ? [`length ${lengthText(length, plan)}`] : []),
    ...(existing > 0 ? [`beside ${counted(existing, "existing link")}`] : []),
  ];
  const wet = wetLinks(plan, toBuild);
  return [["Design", parts.join(", ")], ...(wet ? [["On water", describeWater(wet)]] : [])];
}

function searchRows(result: SolveResult, plan: Plan): string[][] {
  const { lowerBound, stats } = result;
  const search = [
    "Search",
    `${formatSeconds(stats.seconds)}, ${counted(stats.nodes, "tree node")}`,
  ];
  const last = result.phases?.at(-1);
  if (last) return [...budgetRows(result, last, plan), search];
  const counts = Object.entries(stats.cuts).map(([id, count]) => `${count} ${className(id)}`);
  return [
    ["Lower bound", `${plainNumber(lowerBound)} (${plainNumber(stats.rootBound)} at the root)`],
    search,
    ["Inequalities", counts.join(", ")],
  ];
}

export function unavoidableLines(
  named: Parameters<typeof describeUnavoidable>[0],
  all: readonly Unavoidable[] = [],
  most = LINKS_SHOWN,
): string[] {
  if (all.length === 0) return [];
  return [
    "",
    `No design could survive ${all.length === 1 ? "this failure" : `these ${all.length} failures`}:`,
    ...all.slice(0, most).map((each) => `  ${describeUnavoidable(named, each)}`),
    ...(all.length > most ? [`  and ${all.length - most} more: --json lists all.`] : []),
  ];
}

export function resultLines(result: SolveResult, plan: Plan, allLinks = false): string[] {
  const toBuild = result.links.filter((link) => link.status !== "existing");
  const facts = [
    requirementRow(plan),
    ...(result.cost === null ? [] : designRows(result, toBuild, plan)),
    ...downtimeRows(designDowntimes(plan, result)),
    ...(result.blocker ? [] : searchRows(result, plan)),
  ];
  return [
    headline(result, plan),
    "",
    ...table(facts, "ll"),
    ...phaseLines(result, plan),
    ...unavoidableLines(
      { ...withJunctions(plan.network, result.links), links: result.links },
      result.unavoidable,
      allLinks ? Infinity : LINKS_SHOWN,
    ),
    ...buildLines({ plan, result }, allLinks ? Infinity : LINKS_SHOWN),
  ];
}
