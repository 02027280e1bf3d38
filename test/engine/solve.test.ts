import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { loadEngine } from "../../src/engine";
import type { Design, Outcome, Problem, SearchEvent } from "../../src/engine/types";
import { solveAgainst } from "./deductions";
import { costOf, designCutOff, everyDesign } from "./enumeration";
import { listed, scattered, smallProblems, uniform } from "./problems";

const engine = await loadEngine();

function optimum(outcome: Outcome): Design {
  if (outcome.status !== "optimal") throw new Error(`The solve ended as ${outcome.status}.`);
  return outcome.design;
}

afterEach(() => vi.restoreAllMocks());

test("cost, verdict and every inequality agree with enumeration", () => {
  const seen = new Set<string>();
  const property = fc.property(smallProblems, (problem) => {
    const designs = everyDesign(problem);
    const outcome = engine.solve(problem, {
      onDeduction(deduction, instance) {
        if (deduction.type !== "row") return;
        expect(designCutOff(instance, deduction.inequality, designs)).toBeUndefined();
      },
    });
    seen.add(outcome.status === "infeasible" ? outcome.obstacle.kind : outcome.status);
    if (designs.length === 0) return void expect(outcome.status).toBe("infeasible");
    const { edges, cost } = optimum(outcome);
    const least = Math.min(...designs.map((design) => costOf(problem, design)));
    expect(Math.abs(cost - least)).toBeLessThanOrEqual(Math.min(1e-11 * least, 0.03));
    expect(designs.map(String)).toContain(
      String(edges.map((edge) => edge.listed).sort((a, b) => a - b)),
    );
  });
  fc.assert(property, {
    seed: Number(process.env.MENGER_SEED ?? 5),
    numRuns: Number(process.env.MENGER_RUNS ?? 400),
  });
  expect([...seen].sort()).toEqual(["cut", "degree", "optimal"]);
});

describe("on graphs too large to enumerate", () => {
  const kinds = new Set<string>();

  test.each([2, 3, 4, 5])("nothing rules out the optimum that cuts alone find, k = %i", (k) => {
    for (let seed = 0; seed < 8; seed++) {
      const plain = scattered(
        k === 3 ? 12 : 15,
        k,
        seed % 4 === 0 ? "edge" : "node",
        10 * seed + k,
      );
      const paths = plain.paths.map((own, node) => (seed >= 6 && node % 3 === 0 ? own - 1 : own));
      const problem = { ...plain, paths };
      const known = optimum(engine.solve(problem, { cuts: "basic" }));
      const { outcome, tested } = solveAgainst(engine, problem, known, {
        reductions: seed % 2 === 0,
      });
      for (const name of tested) if (name.endsWith(" row")) kinds.add(name.split(" ")[0]);
      expect(optimum(outcome).cost).toBe(known.cost);
    }
  });

  test("those solves made every class", () => {
    expect([...kinds].sort()).toEqual(["cut", "fPartition", "nodeCut", "partition", "spPartition"]);
  });

  test("generated edges give the cost that the same edges give when listed", () => {
    const problem = scattered(45, 3, "node", 7);
    const pairs = [...Array(45 * 45).keys()]
      .map((at) => [at % 45, Math.floor(at / 45)])
      .filter(([u, v]) => u < v);
    const edges = listed(pairs.map(([u, v]) => [u, v, problem.generatedCost!(u, v)]));
    const explicit = { ...uniform(45, 3, "node"), edges };
    expect(optimum(engine.solve(explicit)).cost).toBe(optimum(engine.solve(problem)).cost);
  });

  test.each([1e-9, 0.01, Math.PI, 1e8])("scaling every cost by %d scales the optimum", (factor) => {
    const problem = scattered(30, 3, "node", 8);
    const scaled = {
      ...problem,
      generatedCost: (u: number, v: number) => factor * problem.generatedCost!(u, v),
    };
    expect(optimum(engine.solve(scaled)).cost / factor).toBeCloseTo(
      optimum(engine.solve(problem)).cost,
      4,
    );
  });

  test("a dear required edge does not hide the choice among the cheap ones", () => {
    const [free, dear] = [0, 1e12].map((cost) => {
      const edges = [{ u: 0, v: 29, cost, required: true, groups: [] }];
      return optimum(engine.solve({ ...scattered(30, 2, "node", 9), edges })).cost - cost;
    });
    expect(dear).toBe(free);
  });

  test("hinges close a ring of nodes at the root", () => {
    const generatedCost = (u: number, v: number) => 100 * Math.min(v - u, 20 - (v - u));
    const outcome = engine.solve({ ...uniform(20, 3, "node"), generatedCost });
    // Half an edge over each node would cost 4000.
    expect(outcome.statistics.rootBound).toBeCloseTo(4800, 4);
  });

  test("port limits are met with edges far outside the first core", () => {
    const hubs = 12;
    const problem: Problem = {
      ...uniform(40, 2, "node"),
      maxDegree: new Array(40).fill(2),
      generatedCost: (u) => (u < hubs ? 1 : 1000),
    };
    // A ring, in which each hub has two cheap edges and the other 16 are dear.
    expect(optimum(engine.solve(problem)).cost).toBe(2 * hubs + 16_000);
  });
});

describe("stopping early", () => {
  const problem = scattered(40, 3, "node", 3);
  const best = optimum(engine.solve(problem));

  function eventsOf(options = {}) {
    const events: SearchEvent[] = [];
    return {
      outcome: engine.solve(problem, { ...options, onEvent: (event) => events.push(event) }),
      events,
    };
  }

  test("designs only get cheaper and bounds only rise, toward the optimum", () => {
    const { events } = eventsOf();
    const costs = events.flatMap((event) => (event.type === "design" ? [event.design.cost] : []));
    const bounds = events.flatMap((event) => (event.type === "bound" ? [event.lowerBound] : []));
    expect(costs).toEqual([...new Set(costs)].sort((a, b) => b - a));
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    expect([costs.at(-1), bounds.at(-1)]).toEqual([best.cost, best.cost]);
  });

  test("the same input gives the same search", () => {
    vi.spyOn(performance, "now").mockReturnValue(0);
    expect(eventsOf()).toEqual(eventsOf());
  });

  test("wherever time runs out, the optimum lies between the bound and the design", () => {
    const states = new Set<string>();
    for (let ticks = 0; !states.has("optimal"); ticks = 1 + 2 * ticks) {
      let now = 0;
      // Each look at the clock takes a second.
      vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
      const outcome = engine.solve(problem, { timeLimitSeconds: ticks });
      states.add(outcome.status !== "stopped" ? outcome.status : outcome.best ? "design" : "none");
      if (outcome.status !== "stopped") continue;
      expect(outcome.lowerBound).toBeLessThanOrEqual(best.cost);
      expect(outcome.best?.cost ?? Infinity).toBeGreaterThanOrEqual(best.cost);
    }
    expect([...states]).toEqual(["none", "design", "optimal"]);
  });

  test("a gap stops the search once it is reached", () => {
    const outcome = engine.solve(problem, { gap: 0.2 });
    if (outcome.status !== "stopped") throw new Error("The gap did not stop the search.");
    expect(outcome.reason).toBe("gap");
    expect(outcome.lowerBound).toBeGreaterThanOrEqual(0.8 * outcome.best!.cost);
  });

  test("an earlier design is the first that is reported", () => {
    const [first] = eventsOf({ start: best.edges }).events;
    expect(first).toMatchObject({ type: "design", design: { cost: best.cost } });
  });

  test("the root keeps its fractional solution and the inequalities that have a price", () => {
    const { events, outcome } = eventsOf();
    const [root] = events.flatMap((event) => (event.type === "root" ? [event.root] : []));
    const value = root.support.reduce(
      (sum, { u, v, value }) => sum + value * problem.generatedCost!(u, v),
      0,
    );
    expect(root.bound).toBeCloseTo(value, 4);
    expect(root.bound).toBeCloseTo(outcome.statistics.rootBound, 4);
    const cuts = root.inequalities.filter(({ kind }) => kind === "cut" || kind === "nodeCut");
    expect(cuts.length).toBeGreaterThan(0);
    for (const { parts, removedNodes, rhs, price } of cuts) {
      const across = root.support
        .filter(({ u, v }) => parts[0].includes(u) !== parts[0].includes(v))
        .filter(({ u, v }) => !removedNodes.includes(u) && !removedNodes.includes(v));
      expect(across.reduce((sum, edge) => sum + edge.value, 0)).toBeCloseTo(rhs, 4);
      expect(price).toBeGreaterThan(0);
    }
  });
});

describe("obstacles", () => {
  test("of several bottlenecks, the one of fewest failures is named", () => {
    const bowTie = listed([
      [0, 1, 1],
      [1, 2, 1],
      [0, 2, 1],
      [2, 3, 1],
      [3, 4, 1],
      [2, 4, 1],
    ]);
    expect(engine.solve({ ...uniform(5, 3, "node"), edges: bowTie })).toMatchObject({
      obstacle: { kind: "cut", nodes: [2], edges: [] },
    });
  });

  test("only the port limits that matter are blamed", () => {
    const star = listed([
      [0, 1, 1],
      [0, 2, 1],
      [0, 3, 1],
    ]);
    expect(
      engine.solve({ ...uniform(4, 1, "edge"), maxDegree: [2, 9, 9, 9], edges: star }),
    ).toMatchObject({
      obstacle: { kind: "degree", nodes: [0] },
    });
  });
});

test.each([0, 1])("a network of %i nodes needs no edge", (nodeCount) => {
  expect(optimum(engine.solve(uniform(nodeCount, 2, "node")))).toEqual({ edges: [], cost: 0 });
});
