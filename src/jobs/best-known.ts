/**
 * The best known result for a problem is never replaced by a worse one. A result has two halves,
 * which may come from different runs: a design, and a bound with the figures of the search behind it.
 */
import { checkDesign, checkPhases, unavoidableIn } from "../analysis";
import { hasBudget } from "../network/budgets";
import type { Plan } from "../network/model";
import { designCost } from "../network/pricing";
import type { Comparison, Project, Solved } from "../network/project";
import type { ComparisonRow, SolveResult } from "../network/result";
import { sameChoices, sameProblem } from "../network/same-problem";
import { comparisonRow } from "./comparison";
import { startProgress, withGap } from "./progress";

export type Results = Pick<Project, "latest" | "comparison" | "scenarios">;

/** By more than summing its links in another order could explain. */
export function costsLessThan({ cost, links }: SolveResult, amount: number | null): boolean {
  if (cost === null) return false;
  if (amount === null) return true;
  const isExact = Number.isSafeInteger(cost) && Number.isSafeInteger(amount);
  return cost * (1 + (isExact ? 0 : links.length * Number.EPSILON)) < amount;
}

/** A design that exists outranks any claim that it cannot. Stored results may make such claims. */
const refutes = (design: SolveResult, { status, lowerBound }: SolveResult): boolean =>
  costsLessThan(design, status === "infeasible" ? null : lowerBound);

const isSettled = ({ status }: SolveResult): boolean =>
  status === "optimal" || status === "infeasible";

/** Of two finished searches the later is believed, and of two with one bound the longer. */
function provesMore(later: SolveResult, earlier: SolveResult): boolean {
  if (isSettled(later) || isSettled(earlier)) return isSettled(later);
  return (
    (later.lowerBound - earlier.lowerBound || later.stats.seconds - earlier.stats.seconds) >= 0
  );
}

/** `designs` all meet the plan's requirement, and `bounds` all bound its cost. Oldest first. */
function combined(
  plan: Plan,
  designs: readonly SolveResult[],
  bounds: readonly SolveResult[],
): SolveResult {
  const { requirement } = plan;
  const nothing = startProgress(requirement).result;
  const cheapest = designs.reduce((a, b) => (costsLessThan(b, a.cost) ? b : a), nothing);
  const standing = bounds.filter((bound) => !refutes(cheapest, bound));
  const search = standing.reduce((a, b) => (provesMore(b, a) ? b : a), standing[0] ?? nothing);
  const isWhole = designs.includes(search) && !costsLessThan(cheapest, search.cost);
  if (isWhole && search.connectivity === requirement.connectivity) return search;

  const design = isWhole ? search : cheapest;
  const { cost, links } = design;
  const unavoidable =
    design.connectivity === requirement.connectivity
      ? design.unavoidable
      : unavoidableIn(plan, links);
  const isProven = search.status === "optimal" && !costsLessThan(search, cost);
  const status = cost === null ? "unknown" : isProven ? "optimal" : "feasible";
  return withGap({ ...search, ...requirement, status, cost, links, unavoidable, gap: null });
}

/** A file can be edited, so a stored design is checked again before it overrules a new search. */
function isCredible(plan: Plan, stored: SolveResult, found: SolveResult): boolean {
  if (!refutes(stored, found)) return true;
  const isUnderstated = costsLessThan(stored, designCost(stored.links));
  return !isUnderstated && checkDesign(plan, stored.links).length === 0;
}

/** None where summing in another order could explain it. */
const leadOf = (a: number, b: number): number => (Math.abs(a - b) > 1e-12 * a ? a - b : 0);

/** Each phase's bounds rest on the links of the phases before, so two results are never mixed. */
function betterPhases(plan: Plan, stored: SolveResult, found: SolveResult): SolveResult {
  const isProvenAtLast = isSettled(found) && !isSettled(stored);
  if (isProvenAtLast || !stored.phases || checkPhases(plan, stored).length > 0) return found;
  if (!found.phases) return stored;
  // A search that was stopped early may lead in its first phase, and not have begun the others.
  const [had, has] = [stored, found].map(({ phases }) => phases?.at(-1)?.protectedWeight ?? 0);
  if (!isSettled(found) && leadOf(had, has) > 0) return stored;
  const leads = found.phases.flatMap(({ protectedWeight, cost }, at) => {
    const rival = stored.phases?.[at] ?? { protectedWeight, cost };
    return [leadOf(protectedWeight, rival.protectedWeight), leadOf(rival.cost, cost)];
  });
  const lead =
    leads.find((each) => each !== 0) ??
    (Number(isSettled(found)) - Number(isSettled(stored)) || (stored.gap ?? 1) - (found.gap ?? 1));
  return lead >= 0 ? found : stored;
}

/** What to keep as the latest result. One that found nothing displaces nothing. */
export function bestKnown(earlier: Solved | null, found: Solved): Solved | null {
  const { plan, result } = found;
  if (!earlier || !sameProblem(earlier.plan, plan)) {
    return result.status === "unknown" ? earlier : found;
  }
  if (hasBudget(plan)) return { plan, result: betterPhases(plan, earlier.result, result) };
  if (!isCredible(plan, earlier.result, result)) return found;
  const both = [earlier.result, result];
  return { plan, result: combined(plan, both, both) };
}

/** Every result of a project that has the plan's links on offer, whatever its requirement. */
function resultsOn(plan: Plan, { latest, comparison, scenarios }: Results): SolveResult[] {
  const rows = comparison && sameChoices(comparison.plan, plan) ? comparison.rows : [];
  const solved = [...scenarios, ...(latest ? [latest] : [])];
  return [
    ...rows.flatMap(({ edge, node }) => [edge, node]),
    ...solved.filter((each) => sameChoices(each.plan, plan)).map(({ result }) => result),
  ];
}

/** A comparison under way asks this of the same design many times a second. */
const nodeChecks = new WeakMap<SolveResult["links"], boolean>();

function passesNodeCheck(nodePlan: Plan, { links }: SolveResult): boolean {
  const passes = nodeChecks.get(links) ?? checkDesign(nodePlan, links).length === 0;
  nodeChecks.set(links, passes);
  return passes;
}

const isSameSearch = (a: SolveResult, b: SolveResult): boolean =>
  a.lowerBound === b.lowerBound && a.stats.seconds === b.stats.seconds;

/** Every node design is an edge design. So it serves both sides, and an edge bound holds for both. */
function bestRow(
  plan: Plan,
  k: number,
  stored: readonly SolveResult[],
  found: ComparisonRow | undefined,
): ComparisonRow {
  const [edgeSide, nodeSide] = (["edge", "node"] as const).map((connectivity) => {
    const posed = { ...plan, requirement: { k, connectivity } };
    const earlier = stored.filter((each) => each.k === k && each.connectivity === connectivity);
    const later = found?.[connectivity];
    const credible = earlier.filter((each) => !later || isCredible(posed, each, later));
    return { posed, results: later ? [...credible, later] : credible };
  });
  const [edges, nodes] = [edgeSide.results, nodeSide.results];
  const edge = combined(edgeSide.posed, [...edges, ...nodes], edges);

  const lentDesigns = edges.filter(
    (each) =>
      each.cost !== null &&
      nodes.every(({ cost }) => costsLessThan(each, cost)) &&
      passesNodeCheck(nodeSide.posed, each),
  );
  // A bound that was lent earlier falls with the one that it came from.
  const refuted = edges.filter((each) => refutes(edge, each));
  const ownBounds = nodes.filter((each) => !refuted.some((other) => isSameSearch(each, other)));
  const designs = [...nodes, ...lentDesigns];
  const own = combined(nodeSide.posed, designs, ownBounds);
  // An edge blocker is not lent, as its highest k may be out of reach when sites fail.
  if (isSettled(own) || edge.status === "infeasible") return comparisonRow(edge, own);
  const helped = combined(nodeSide.posed, designs, [edge]);
  const doesHelp = isSettled(helped) || helped.lowerBound > own.lowerBound;
  return comparisonRow(edge, doesHelp ? helped : own);
}

/** The rows that were found, bettered by all that the project knows, and its rows for any other k. */
export function bestComparison(known: Results, { plan, rows }: Comparison): Comparison {
  const stored = resultsOn(plan, known);
  const { comparison } = known;
  const kept = comparison && sameChoices(comparison.plan, plan) ? comparison.rows : [];
  const ks = [...new Set([...kept, ...rows].map(({ k }) => k))].sort((a, b) => a - b);
  const foundFor = (k: number): ComparisonRow | undefined => rows.find((row) => row.k === k);
  return { plan, rows: ks.map((k) => bestRow(plan, k, stored, foundFor(k))) };
}

/** The project's comparison, bettered by its other results. Those in a file may never have met. */
export const shownComparison = (known: Results): Comparison | null =>
  known.comparison && bestComparison(known, { plan: known.comparison.plan, rows: [] });

/** The best that a project holds for a plan, wherever it holds it, or else its latest result. */
export function bestStored(known: Results, plan: Plan): Solved | null {
  if (hasBudget(plan)) {
    const own = [...known.scenarios, known.latest].flatMap((each) =>
      each && sameProblem(each.plan, plan) ? { plan, result: each.result } : [],
    );
    return own.reduce<Solved | null>(bestKnown, null) ?? known.latest;
  }
  const { k, connectivity } = plan.requirement;
  const result = bestRow(plan, k, resultsOn(plan, known), undefined)[connectivity];
  return result.status === "unknown" ? known.latest : { plan, result };
}

/** What a project keeps of a comparison. Its latest result gains by it too. */
export function afterComparing(
  known: Results,
  found: Comparison,
): Pick<Results, "latest" | "comparison"> {
  const comparison = bestComparison(known, found);
  const { latest } = known;
  const isBlank = comparison.rows.every(
    ({ edge, node }) => edge.status === "unknown" && node.status === "unknown",
  );
  if (isBlank) return { latest, comparison: known.comparison };
  if (!latest || !sameChoices(latest.plan, found.plan)) return { latest, comparison };
  const { k, connectivity } = latest.plan.requirement;
  const result = comparison.rows.find((row) => row.k === k)?.[connectivity] ?? latest.result;
  return { latest: result === latest.result ? latest : { plan: latest.plan, result }, comparison };
}
