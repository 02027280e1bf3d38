import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { loadEngine } from "../../../src/engine";
import { Annealing } from "../../../src/engine/limits/annealing";
import { Rebuilder } from "../../../src/engine/limits/rebuilder";
import { DenseRelaxation } from "../../../src/engine/lp/dense-relaxation";
import { Lp } from "../../../src/engine/lp/highs-lp";
import { Tableau } from "../../../src/engine/lp/tableau";
import { seededRandom } from "../../../src/engine/random";
import { Progress } from "../../../src/engine/search/progress";
import type { Demand, Problem } from "../../../src/engine/types";
import { solveAgainst } from "../deductions";
import { costOf } from "../enumeration";
import { optimalDesign } from "../integer-program";
import { mixed } from "../problems";

const engine = await loadEngine();

interface Limit {
  readonly measure: Demand["measure"];
  readonly most: number;
  readonly isFailed?: boolean;
  /** Without them, every pair is limited. */
  readonly sources?: readonly number[];
}

/** Eight sites with tiers, a junction, risk groups, ports and a required edge, and their optimum under a limit. */
function caseOf(connectivity: Problem["connectivity"], seed: number, limit: Limit) {
  const { measure, most, isFailed, sources } = limit;
  const plain = mixed(8, connectivity, seed);
  const paths = plain.paths.map((own) => Math.min(own, 2));
  const sites = [...paths.keys()].filter((node) => paths[node] > 0);
  const demandOf = (from: readonly number[], to: readonly number[]): Demand => ({
    measure,
    sources: from,
    targets: to.map((node) => ({
      node,
      most,
      failures: isFailed ? Math.min(paths[node], paths[from[0]]) - 1 : 0,
    })),
  });
  const demands = sources
    ? [
        demandOf(
          sources,
          sites.filter((node) => !sources.includes(node)),
        ),
      ]
    : sites.map((node, at) => demandOf([node], sites.slice(at + 1)));
  const problem: Problem = {
    ...plain,
    paths,
    maxDegree: plain.maxDegree.map((ports) => ports + 1),
    // A rule that offers nothing keeps the directed search from closing it without the tree.
    generatedCost: () => Infinity,
    limits: {
      demands,
      lengthOf: ({ listed }) => plain.edges[listed].cost - 30,
      isHop: paths.map((own) => own > 0),
      impliesConnectivity: false,
    },
  };
  const optimum = optimalDesign(problem);
  const edges = optimum.map((listed) => ({ ...problem.edges[listed], listed }));
  return { problem, known: { edges, cost: costOf(problem, optimum) } };
}

const CASES = {
  length: caseOf("node", 6, { measure: "length", most: 120 }),
  "length after failures": caseOf("edge", 11, { measure: "length", most: 150, isFailed: true }),
  hops: caseOf("edge", 1, { measure: "hops", most: 2 }),
  "hops to two sources after failures": caseOf("node", 8, {
    measure: "hops",
    most: 2,
    isFailed: true,
    sources: [0, 3],
  }),
};

/** The names of the deductions that could have ruled out an optimum, and did not. */
function solveAll(): Set<string> {
  let nodes = 0;
  const names = Object.entries(CASES).flatMap(([name, { problem, known }]) => {
    // As if a design were known that is dearer by 1: the most that can then be fixed and pruned.
    vi.spyOn(Progress.prototype, "cutoff", "get").mockImplementation(function (this: Progress) {
      const forcedCost = this.design ? this.design.cost - this.cost : 0;
      return Math.min(this.cost, known.cost - forcedCost + 1) - 0.5;
    });
    const { outcome, tested } = solveAgainst(engine, problem, known, { timeLimitSeconds: 60 });
    expect(outcome, name).toMatchObject({ status: "optimal", design: { cost: known.cost } });
    nodes += outcome.statistics.nodes;
    return [...tested];
  });
  expect(nodes).toBeGreaterThan(50);
  return new Set(names);
}

// Once the optimum is found no deduction can lose it, so the heuristics must not find it.
beforeEach(() => {
  vi.spyOn(Annealing.prototype, "run").mockReturnValue();
  vi.spyOn(Rebuilder.prototype, "dropSpare").mockReturnValue();
});
afterEach(() => vi.restoreAllMocks());

test("no row, fixing or pruning rules out the optimum under a limit", () => {
  const highs = vi.spyOn(Lp.prototype, "solve");
  expect([...solveAll()]).toEqual(
    expect.arrayContaining([
      "boundedCut row",
      "prune",
      "local fixing",
      "global fixing",
      "shortlist",
    ]),
  );
  expect(highs).not.toHaveBeenCalled();
});

test("nor where the tableau gives up, and HiGHS takes over", () => {
  vi.spyOn(DenseRelaxation.prototype, "solve").mockReturnValue("failed");
  expect(solveAll()).toContain("prune");
});

test.for<[string, (value: number, random: number) => number]>([
  ["a little off", (value, random) => value * (0.9 + 0.2 * random)],
  ["far too high", (value) => 1e6 * (value + 1)],
  ["of the wrong sign", (value) => -value - 1],
  ["not a number", () => NaN],
  ["infinite", () => Infinity],
])("nor where some of the tableau's prices are %s", ([, spoil]) => {
  const random = seededRandom(1);
  const { enforceLine } = Tableau.prototype;
  let spoilt = 0;
  vi.spyOn(Tableau.prototype, "enforceLine").mockImplementation(function (
    this: Tableau<never>,
    line,
  ) {
    const isMet = enforceLine.call(this, line);
    if (isMet && random() < 0.02) {
      this.price[line.slot] = spoil(this.price[line.slot], random());
      spoilt++;
    }
    return isMet;
  });
  solveAll();
  expect(spoilt).toBeGreaterThan(10);
});

test.for(["infeasible", "cutOff"] as const)("nor where the tableau wrongly ends as %s", (claim) => {
  const random = seededRandom(1);
  const { solve } = DenseRelaxation.prototype;
  let lies = 0;
  vi.spyOn(DenseRelaxation.prototype, "solve").mockImplementation(function (
    this: DenseRelaxation,
    cutoff,
  ) {
    const status = solve.call(this, cutoff);
    if (status !== "optimal" || random() > 0.2) return status;
    lies++;
    return claim;
  });
  solveAll();
  expect(lies).toBeGreaterThan(10);
});

test("a bound that stays short of the tableau's value is branched on, and not solved again for ever", () => {
  const { dualMultipliers } = DenseRelaxation.prototype;
  vi.spyOn(DenseRelaxation.prototype, "dualMultipliers").mockImplementation(function (
    this: DenseRelaxation,
  ) {
    const exact = dualMultipliers.call(this);
    return { ...exact, degrees: exact.degrees.map((price) => price * (1 - 1e-6)) };
  });
  const { settle } = Tableau.prototype;
  vi.spyOn(Tableau.prototype, "settle").mockImplementation(function (this: Tableau<never>) {
    settle.call(this);
    this.pivots++;
  });
  expect(solveAll()).toContain("prune");
});
