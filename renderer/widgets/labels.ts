import { useMemo } from "react";
import type { Connectivity, Requirement, Plan } from "../../src/network/model";
import { limitPhrases } from "../../src/network/path-limits";
import { pathsOf, riskGroupsOf, hubsOf } from "../../src/network/requirement";
import { formatCost, siteLabeller } from "../../src/network/words";
import { counted } from "../../src/text/words";
import { useLatest, withLatestJunctions } from "../state/latest";
import { useProject } from "../state/project";

export type LabelOf = (siteId: string) => string;

/** Today's names, which may have changed since a result was found. */
export function useLabelOf(): LabelOf {
  const sites = useProject((state) => state.project.plan.network.sites);
  const latest = useLatest();
  return useMemo(() => siteLabeller(withLatestJunctions({ sites }, latest)), [sites, latest]);
}

export const PROTECTION_NAMES: Readonly<Record<Connectivity, string>> = {
  edge: "Link protection",
  node: "Site protection",
};

export const requirementName = ({ k, connectivity }: Requirement): string =>
  `${PROTECTION_NAMES[connectivity]}, k = ${k}`;

/** For a plan that has one: "Budget: 900 EUR in 3 phases". */
export const budgetName = ({ budgets = [], costs }: Plan): string =>
  `Budget: ${formatCost(budgets.at(-1) ?? 0, costs)}${budgets.length > 1 ? ` in ${budgets.length} phases` : ""}`;

/** What a scenario asks for, in a few words. */
export function planNotes(plan: Plan): string[] {
  const {
    network: { sites, links },
    requirement,
    pathLimits = {},
    budgets = [],
  } = plan;
  const counts = [
    [hubsOf({ sites }).length, "hub", undefined],
    [
      sites.filter((site) => !site.hub && pathsOf(site, requirement) !== requirement.k).length,
      "site with its own k",
      "sites with their own k",
    ],
    [pathLimits.pairs?.length ?? 0, "limited pair", undefined],
    [riskGroupsOf(links).size, "risk group", undefined],
    [sites.filter(({ maxLinks }) => maxLinks !== undefined).length, "port limit", undefined],
  ] as const;
  const extras = counts
    .filter(([count]) => count > 0)
    .map(([count, one, many]) => counted(count, one, many));
  return [
    requirementName(requirement),
    ...(budgets.length > 0 ? [budgetName(plan)] : []),
    ...extras,
    ...limitPhrases(pathLimits, plan).map((limit) => `Within ${limit}`),
  ];
}
