import { describe, expect, test } from "vitest";
import { afterComparing, bestComparison, bestKnown, bestStored } from "../../src/jobs/best-known";
import { comparisonRow } from "../../src/jobs/comparison";
import { startProgress, withGap } from "../../src/jobs/progress";
import type { Connectivity } from "../../src/network/model";
import { designCost, priceLinks } from "../../src/network/pricing";
import { projectOf } from "../../src/network/project";
import type { SolveResult } from "../../src/network/result";
import { resultOf } from "./run";

const DEAR = 1e12;
const COSTS = { AB: DEAR, BC: 1, AC: 1, CD: 1, DE: 1, CE: 1, AE: 10, BD: 20 };
const empty = projectOf({
  coordinates: "plane",
  sites: [..."ABCDE"].map((id) => ({ id })),
  links: Object.entries(COSTS).map(([id, cost]) => ({ id, source: id[0], target: id[1], cost })),
});
const { plan } = empty;
const otherPrices = { ...plan, costs: { ...plan.costs, fixed: 1 } };

const design = (ids: string) => priceLinks(plan).filter(({ id }) => ids.includes(id));
/** Two rings that meet in C, for 5 above the dear link. The others survive site failures. */
const BOW_TIE = design("AB BC AC CD DE CE");
const RING_13 = design("AB BC CD DE AE");
const RING_23 = design("AB BD DE CE AC");

let runs = 0;
/** Each run has figures of its own, by which it can be told in a merged result. */
function run(
  connectivity: Connectivity,
  links: typeof BOW_TIE | null,
  bound: number | "optimal",
  k = 2,
): SolveResult {
  const { result } = startProgress({ k, connectivity });
  const cost = links && designCost(links);
  const lowerBound = bound === "optimal" ? cost! : DEAR + bound;
  return withGap({
    ...result,
    status: bound === "optimal" ? bound : links ? "feasible" : "unknown",
    cost,
    links: links ?? [],
    lowerBound,
    stats: { ...result.stats, seconds: ++runs, rootBound: lowerBound },
    proof: { bound: lowerBound, fractional: [], inequalities: [] },
  });
}
const blank = (connectivity: Connectivity, k = 2) => startProgress({ k, connectivity }).result;
const impossible = (connectivity: Connectivity, k = 2): SolveResult => ({
  ...blank(connectivity, k),
  status: "infeasible",
});
const searchOf = ({ lowerBound, stats, proof }: SolveResult) => ({ lowerBound, stats, proof });
const merge = (earlier: SolveResult, found: SolveResult) =>
  bestKnown({ plan, result: earlier }, { plan, result: found })!.result;

describe("solving again", () => {
  test.each([
    ["a proof", run("node", RING_13, "optimal"), run("node", RING_23, 2)],
    ["a design, with nothing found", run("node", RING_23, 4), blank("node")],
    ["a design, with the same one found", run("node", RING_23, 4), run("node", RING_23, 2)],
    ["an impossibility", impossible("node"), run("node", null, 9)],
  ])("does not lose %s", (_, earlier, found) => {
    expect(merge(earlier, found)).toBe(earlier);
  });

  test("keeps the cheaper design and the higher bound, with the figures behind that bound", () => {
    const [cheap, searched] = [run("node", RING_13, 2), run("node", RING_23, 9)];
    for (const merged of [merge(cheap, searched), merge(searched, cheap)]) {
      expect(merged).toMatchObject({ status: "feasible", links: RING_13, ...searchOf(searched) });
      expect(merged.gap).toBe(4 / (DEAR + 13));
    }
  });

  test("takes the bound of a run that found no design, and calls nothing optimal for it", () => {
    const found = run("node", null, 13);
    expect(merge(run("node", RING_13, 2), found)).toMatchObject({
      status: "feasible",
      links: RING_13,
      ...searchOf(found),
    });
  });

  test.each([
    ["optimum", run("node", RING_23, "optimal")],
    ["bound", run("node", RING_23, 14)],
    ["impossibility", impossible("node")],
  ])("drops a false %s for a design that exists", (_, claim) => {
    const exists = run("node", RING_13, 2);
    expect(merge(claim, exists)).toBe(exists);
    expect(merge(exists, claim)).toBe(exists);
  });

  test.each([
    ["fails its check", run("node", BOW_TIE, "optimal")],
    ["costs more than it says", { ...run("node", RING_23, 2), cost: DEAR + 3 }],
  ])("lets no stored design that %s overrule a proof", (_, stored) => {
    const found = run("node", RING_13, "optimal");
    expect(merge(stored, found)).toBe(found);
  });

  test("takes nothing from another problem, and displaces it only with an answer", () => {
    const earlier = { plan: otherPrices, result: run("node", RING_13, "optimal") };
    const found = { plan, result: run("node", RING_23, 2) };
    expect(bestKnown(earlier, found)).toBe(found);
    expect(bestKnown(earlier, { plan, result: blank("node") })).toBe(earlier);
  });
});

describe("comparing", () => {
  const compared = (edge: SolveResult, node: SolveResult) => ({
    plan,
    rows: [comparisonRow(edge, node)],
  });
  const rowOf = (edge: SolveResult, node: SolveResult, known = empty) =>
    bestComparison(known, compared(edge, node)).rows[0];

  test("counts a node design for the edge side, but not a node bound", () => {
    const edge = run("edge", RING_23, 2);
    const row = rowOf(edge, run("node", RING_13, "optimal"));
    expect(row.edge).toMatchObject({ status: "feasible", links: RING_13, ...searchOf(edge) });
    expect(row).toMatchObject({ edge: { connectivity: "edge" }, premium: 0 });
  });

  test("counts an edge design for the node side only if it survives site failures", () => {
    const node = run("node", RING_23, 4);
    expect(rowOf(run("edge", BOW_TIE, 2), node).node).toBe(node);
    expect(rowOf(run("edge", RING_13, 2), node).node).toMatchObject({
      connectivity: "node",
      links: RING_13,
      ...searchOf(node),
    });
  });

  test("lets an edge proof bound the node side, and settle it only at the same cost", () => {
    const [below, level] = [run("edge", BOW_TIE, "optimal"), run("edge", RING_13, "optimal")];
    expect(rowOf(below, run("node", RING_13, 2)).node).toMatchObject({
      status: "feasible",
      links: RING_13,
      ...searchOf(below),
    });
    expect(rowOf(below, blank("node")).node).toMatchObject({ status: "unknown", cost: null });
    expect(rowOf(level, blank("node")).node).toEqual({ ...level, connectivity: "node" });
  });

  test("drops a false edge optimum, and what was lent from it", () => {
    const lent = rowOf(run("edge", RING_23, "optimal"), blank("node"));
    const known = { ...empty, comparison: { plan, rows: [lent] } };
    const found = run("edge", BOW_TIE, 2);
    const row = rowOf(found, blank("node"), known);
    expect(row.edge).toBe(found);
    expect(row.node).toMatchObject({ status: "feasible", links: RING_23, ...searchOf(found) });
    const byNodeDesign = rowOf(run("edge", RING_23, "optimal"), run("node", RING_13, 2)).edge;
    expect(byNodeDesign).toMatchObject({ status: "feasible", lowerBound: 0, proof: null });
  });

  test("keeps proven rows through a stop, and rows outside the range, for the same choices", () => {
    const rows = [
      comparisonRow(run("edge", BOW_TIE, "optimal"), run("node", RING_13, "optimal")),
      comparisonRow(impossible("edge", 4), impossible("node", 4)),
    ];
    const stopped = compared(run("edge", RING_23, 2), blank("node"));
    expect(bestComparison({ ...empty, comparison: { plan, rows } }, stopped).rows).toEqual(rows);
    const stale = { ...empty, comparison: { plan: otherPrices, rows } };
    expect(bestComparison(stale, stopped).rows).toMatchObject([{ edge: { links: RING_23 } }]);
    const nothing = compared(blank("edge"), blank("node"));
    expect(afterComparing(stale, nothing).comparison).toBe(stale.comparison);
  });

  test("draws on the latest result and the scenarios, as a solve does", () => {
    const [edge, node] = [run("edge", BOW_TIE, "optimal"), run("node", RING_13, "optimal")];
    const edgePlan = { ...plan, requirement: { k: 2, connectivity: "edge" as const } };
    const known = {
      ...empty,
      latest: { plan: edgePlan, result: edge },
      scenarios: [{ id: "1", name: "Ring", plan, result: node }],
    };
    expect(rowOf(blank("edge"), blank("node"), known)).toEqual(comparisonRow(edge, node));
    expect(bestStored(known, plan)?.result).toBe(node);
    expect(bestStored(known, otherPrices)).toBe(known.latest);
  });

  test("betters the latest result", () => {
    const known = { ...empty, latest: { plan, result: run("node", RING_23, 2) } };
    const node = run("node", RING_13, "optimal");
    expect(afterComparing(known, compared(blank("edge"), node)).latest?.result).toBe(node);
  });
});

test("a stopped search that leads in its first phase displaces no plan that ends with more", async () => {
  const sites = plan.network.sites.map((site) => ({ ...site, hub: site.id === "C" }));
  const phased = { ...plan, network: { ...plan.network, sites }, budgets: [3, 14] };
  const proven = await resultOf(phased);
  const [first, last] = proven.phases!;
  expect([first.protectedSites, last.protectedSites]).toEqual([
    ["D", "E"],
    ["A", "D", "E"],
  ]);

  const unstarted = { cost: 0, lowerBound: 0, protectedWeight: 0, protectedSites: [], links: [] };
  const whole = { ...last, links: [...first.links, ...last.links] };
  const stored: SolveResult = {
    ...proven,
    status: "feasible",
    phases: [{ ...first, ...unstarted }, whole],
  };
  const stopped = await resultOf({ ...phased, budgets: [3] });
  const found: SolveResult = {
    ...stopped,
    status: "feasible",
    phases: [first, { ...first, budget: 14, links: [] }],
  };
  const kept = (result: SolveResult) =>
    bestKnown({ plan: phased, result: stored }, { plan: phased, result })!.result;
  expect(kept(found)).toBe(stored);
  expect(kept(proven)).toBe(proven);
});
