/** The one place that says whether the latest result answers the plan as it is now. */
import { useMemo } from "react";
import { designTopology, type Topology } from "../../src/analysis";
import { without } from "../../src/network/collections";
import { withJunctions } from "../../src/network/junctions";
import type { Plan, Site, Network } from "../../src/network/model";
import type { Project, Solved } from "../../src/network/project";
import type { SolveResult, PricedLink } from "../../src/network/result";
import { sameChoices, sameProblem } from "../../src/network/same-problem";
import { usePlan, useProject, currentProject } from "./project";

export const useLatest = (): Solved | null => useProject((state) => state.project.latest);

export function currentResult({ plan, latest }: Project): SolveResult | null {
  return latest && sameProblem(latest.plan, plan) ? latest.result : null;
}

/** Null when there is none, or it is out of date. */
export const useCurrentResult = (): SolveResult | null =>
  useProject((state) => currentResult(state.project));

/** As `useCurrentResult`, and null too for a result without a design. */
export function useCurrentDesign(): SolveResult | null {
  const result = useCurrentResult();
  return result?.cost === null ? null : result;
}

/**
 * An earlier plan as it would be labelled today. Where the inputs differ, a site that has moved may
 * be another site, and the prices may be in another currency, so those keep their own labels.
 */
export function withTodaysLabels(earlier: Plan, today: Plan): Plan {
  // Designs are weighed against each other at the same rates of failure.
  const notes = without({ outages: today.outages, preparedBy: today.preparedBy });
  if (sameChoices(earlier, today)) {
    return {
      ...without(earlier, "outages", "preparedBy"),
      ...notes,
      network: today.network,
      costs: today.costs,
    };
  }
  const keyOf = ({ id, position }: Site): string => JSON.stringify([id, position?.x, position?.y]);
  const namesakes = new Map(today.network.sites.map((site) => [keyOf(site), site]));
  const sites = earlier.network.sites.map((site) => {
    const { name } = namesakes.get(keyOf(site)) ?? site;
    return name === site.name ? site : { ...site, name };
  });
  return {
    ...without(earlier, "outages", "preparedBy"),
    ...notes,
    network: { ...earlier.network, name: today.network.name, sites },
    costs: { ...earlier.costs, currency: earlier.costs.currency ?? today.costs.currency },
  };
}

/** The plan by which to word a result that was found for `solved`. */
export function useTodaysLabels(solved: Plan): Plan {
  const today = usePlan();
  return useMemo(() => withTodaysLabels(solved, today), [solved, today]);
}

export function useIsCurrent(solved: Plan | undefined): boolean {
  const plan = usePlan();
  return useMemo(() => solved !== undefined && sameProblem(solved, plan), [solved, plan]);
}

/** Only for a result that is current. */
export function useDesignTopology({ links, unavoidable }: SolveResult): Topology {
  const plan = usePlan();
  return useMemo(() => designTopology(plan, links, unavoidable), [plan, links, unavoidable]);
}

/** With the junctions at which the latest result's routes meet, so that those can be named and found. */
export const withLatestJunctions = <Sited extends Pick<Network, "sites">>(
  network: Sited,
  latest = currentProject().latest,
): Sited =>
  latest ? withJunctions(network, latest.result.blocker?.links ?? latest.result.links) : network;

/** The links of the latest design that run along corridors, among these. */
export const routesByIds = (ids: ReadonlySet<string>): PricedLink[] =>
  currentProject().latest?.result.links.filter(({ id, pieces }) => pieces && ids.has(id)) ?? [];
