/** What budgets buy, for people. */
import {
  againstAtOnce,
  phaseProof,
  phasesAssurance,
  protectedText,
  protectionOf,
} from "../analysis";
import { totalWeight } from "../network/budgets";
import type { Plan } from "../network/model";
import type { Frontier, Phase, SolveResult } from "../network/result";
import { siteLabeller } from "../network/words";
import { formatPercent, listed, shareText } from "../text/words";
import { costText, plainNumber, table } from "./terminal";

export function budgetHeadline(result: SolveResult, last: Phase, plan: Plan): string {
  const bought = `cost ${costText(last.cost, plan)} protects ${protectedText(last, plan)}`;
  return result.status === "optimal"
    ? `Proven optimal: ${bought}`
    : `Best design found: ${bought}, gap ${formatPercent(result.gap ?? 1)}`;
}

export function budgetRows({ links }: SolveResult, last: Phase, plan: Plan): string[][] {
  const { connected, unreached } = protectionOf(plan, links) ?? {};
  const labelOf = siteLabeller(plan.network);
  const sitesRow = (heading: string, ids: readonly string[] = []): string[][] =>
    ids.length > 0 ? [[heading, listed(ids.map(labelOf))]] : [];
  const { budget, protectedWeight, weightBound } = last;
  return [
    ["Budget", costText(budget, plan)],
    ["Protected weight", `${plainNumber(protectedWeight)} of ${plainNumber(totalWeight(plan))}`],
    ["Weight bound", plainNumber(weightBound)],
    ...sitesRow("Merely connected", connected?.sites),
    ...sitesRow("Unreached", unreached?.sites),
  ];
}

const HEADINGS = ["Cost", "Links", "Sites", "Weight", "Share", ""];

const cellsOf = (phase: Phase, plan: Plan): string[] => [
  plainNumber(phase.cost),
  String(phase.links.length),
  String(phase.protectedSites.length),
  plainNumber(phase.protectedWeight),
  shareText(phase.protectedWeight, totalWeight(plan)),
  phaseProof(phase, (amount) => costText(amount, plan)),
];

export function phaseLines(result: SolveResult, plan: Plan): string[] {
  const { phases = [] } = result;
  if (phases.length < 2) return [];
  const rows = phases.map((phase, at) => [
    String(at + 1),
    plainNumber(phase.budget),
    ...cellsOf(phase, plan),
  ]);
  const headings = ["Phase", "Budget", ...HEADINGS.with(1, "New links")];
  return [
    "",
    ...table([headings, ...rows], "rrrrrrrl"),
    "",
    phasesAssurance(result),
    againstAtOnce(result, (amount) => costText(amount, plan)) ?? "",
  ];
}

export function frontierLines({ points, isComplete }: Frontier, plan: Plan): string[] {
  if (points.length === 0) return ["Stopped before any design was found."];
  const rows = points
    .flatMap(({ result }) => result.phases ?? [])
    .map((phase) => cellsOf(phase, plan));
  return [
    ...table([HEADINGS, ...rows], "rrrrrl"),
    "",
    isComplete
      ? "These are all the points: no amount in between protects more than the one below it."
      : "There may be more points in between: --points N looks for more.",
    "menger solve with --budget gives the design for any amount.",
  ];
}
