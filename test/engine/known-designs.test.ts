import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadEngine } from "../../src/engine";
import { GENERATED } from "../../src/engine/types";
import { sharedPath, skipWithoutShared } from "../support/shared";
import { solveDirectedAgainst } from "./arc-deductions";
import { solveAgainst } from "./deductions";
import { costOf } from "./enumeration";
import { optimalDesign } from "./integer-program";
import { mixed, streets, uniform } from "./problems";

const engine = await loadEngine();

/** The coordinates of a TSPLIB file, read apart from the product's reader. */
function coordinates(file: string) {
  const text = readFileSync(sharedPath(`data/tsplib/${file}`), "utf8");
  const rows = text.split("NODE_COORD_SECTION")[1].trim().split("\n");
  return rows.map((row) => row.trim().split(/\s+/).map(Number)).filter((row) => row.length === 3);
}

const KINDS = ["node", "edge"] as const;

test.for(["berlin52.tsp", "eil76.tsp", "kroA100.tsp", "lin105.tsp"])(
  "nothing rules out the optimal designs that another solver found for %s",
  (file, context) => {
    skipWithoutShared(context);
    const designs: Record<string, number[][]> = JSON.parse(
      readFileSync(sharedPath("reference/designs.json"), "utf8"),
    );
    const sites = coordinates(file);
    const generatedCost = (u: number, v: number) =>
      Math.round(Math.hypot(sites[u][1] - sites[v][1], sites[u][2] - sites[v][2]));
    for (const [k, connectivity] of KINDS.flatMap((kind) => [
      [3, kind] as const,
      [4, kind] as const,
    ])) {
      const name = `${file} ${k} ${connectivity}`;
      expect(Object.keys(designs)).toContain(name);
      const edges = designs[name].map(([u, v]) => ({ u, v, listed: GENERATED }));
      const cost = edges.reduce((sum, { u, v }) => sum + generatedCost(u, v), 0);
      const problem = { ...uniform(sites.length, k, connectivity), generatedCost };
      const { outcome } = solveAgainst(engine, problem, { edges, cost });
      expect(outcome, name).toMatchObject({ status: "optimal", design: { cost } });
    }
  },
);

test.for([
  [12, "node", 0],
  [12, "node", 18],
  [12, "node", 21],
  [12, "edge", 1],
] as const)(
  "no row, fixing or pruning rules out the optimum of %i sites with tiers, risk groups and ports (%s, seed %i)",
  ([nodeCount, connectivity, seed]) => {
    const problem = mixed(nodeCount, connectivity, seed);
    const optimum = optimalDesign(problem);
    const edges = optimum.map((listed) => ({ ...problem.edges[listed], listed }));
    const cost = costOf(problem, optimum);
    const { outcome, tested } = solveAgainst(engine, problem, { edges, cost });
    expect(outcome).toMatchObject({ status: "optimal", design: { cost } });
    expect(outcome.statistics.nodes).toBeGreaterThan(1);
    expect([...tested]).toEqual(
      expect.arrayContaining(["prune", "local fixing", "global fixing", "shortlist"]),
    );
  },
);

test.for(KINDS)(
  "no reduction, row, fixing or pruning of the directed search rules out the optimum (%s)",
  (connectivity) => {
    const tested = [20, 23, 25].flatMap((seed) => {
      const problem = streets(7, connectivity, seed);
      // A rule that offers nothing sends it to the general search, which shares no bound with this one.
      const known = engine.solve({ ...problem, generatedCost: () => Infinity });
      if (known.status !== "optimal") throw new Error(`The general search ended ${known.status}.`);
      const optimum = known.design.edges.map(({ listed }) => listed);
      const { outcome, tested, cost } = solveDirectedAgainst(engine, problem, optimum);
      expect(outcome).toMatchObject({ status: "optimal", design: { cost } });
      return outcome.statistics.nodes > 1 ? [...tested] : [];
    });
    expect(new Set(tested)).toEqual(
      new Set(["reduction", "row", "global fixing", "local fixing", "prune"]),
    );
  },
);
