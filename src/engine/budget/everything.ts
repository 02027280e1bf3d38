/** Protecting every prize is the problem without a budget, which its own search solves far faster. */
import { SearchStopped, unlessStopped } from "../instance/deadline";
import type { Design, ListedEdge, Outcome, Problem, SearchEvent, SearchOptions } from "../types";
import type { Choices } from "./choices";
import type { Standing } from "./standing";

export type Solve = (problem: Problem, options: SearchOptions) => Outcome;

/** Buys everything if the money is enough. It gives up as soon as its bound shows that it is not. */
export function tryEverything(standing: Standing, solve: Solve, options: SearchOptions): void {
  const { choices } = standing;
  const { offer, prizes, entryCosts, spare, candidates } = choices;
  const toRoot = candidates.filter((edge) => offer.isToRoot(edge));
  const needed = toRoot.filter(
    (edge) =>
      choices.protectedBy(candidates.filter((each) => each !== edge)).length < prizes.length,
  );
  const entries = prizes.reduce((sum, node) => sum + entryCosts[node], offer.costOf(needed));
  const { problem, edgeOf } = problemOf(choices);
  const isCandidate = new Set(candidates);

  function take({ edges }: Design): void {
    const chosen = edges
      .map(({ listed }) => edgeOf[listed])
      .filter((edge) => isCandidate.has(edge));
    const links = chosen.filter((edge) => !offer.isToRoot(edge));
    const all = links.concat(choices.withoutSpare(choices.fixed.concat(links), toRoot, prizes));
    standing.offer(all, choices.protectedBy(all));
  }

  /** No design that protects every prize costs less than `least`, entries aside. */
  function bound(least: number): void {
    if (standing.best.lost === 0) return standing.raise("cost", least + entries);
    if (least + entries <= spare * (1 + 1e-9)) return;
    standing.raise("lost", Math.min(...prizes.map((node) => offer.prizes.weights[node])));
  }

  function onEvent(event: SearchEvent): void {
    if (event.type === "design" && event.design.cost + entries <= spare) take(event.design);
    if (event.type !== "bound") return;
    bound(event.lowerBound);
    if (standing.bounds.lost > 0) throw new SearchStopped("gap");
  }

  const outcome = unlessStopped(() => solve(problem, { ...options, onEvent }));
  if (outcome?.status === "optimal") bound(outcome.design.cost);
  if (outcome?.status === "infeasible") bound(Infinity);
}

/** The hubs' entries are taken as paid. `edgeOf` gives the offer's number for each of its edges. */
function problemOf(choices: Choices): { problem: Problem; edgeOf: number[] } {
  const { offer, prizes, fixed, candidates, mostPaths } = choices;
  const { root, hubs, problem } = offer;
  const isFixed = new Set(fixed);
  // What is unavoidable is judged by every edge, and the dear ones are left to price themselves out.
  const offered = problem.acceptsUnavoidable ? [...offer.cost.keys()] : fixed.concat(candidates);
  const edgeOf = offered.flatMap((edge) =>
    offer.isToRoot(edge) ? new Array<number>(mostPaths).fill(edge) : edge,
  );
  const maxDegree = [...offer.ports];
  const edges = edgeOf.map((edge): ListedEdge => {
    const { u, v } = offer.ref(edge);
    const required = isFixed.has(edge) || v === root;
    if (v === root) maxDegree[u]++;
    return { u, v, required, cost: required ? 0 : offer.cost[edge], groups: offer.groupsOf(edge) };
  });
  const paths = problem.paths.map((_, node) => (node === root ? mostPaths : 0));
  for (const node of prizes) paths[node] = problem.paths[node];
  const { connectivity, acceptsUnavoidable } = problem;
  return {
    edgeOf,
    problem: { connectivity, acceptsUnavoidable, root, hubs, paths, maxDegree, edges },
  };
}
