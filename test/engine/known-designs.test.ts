import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadEngine } from "../../src/engine";
import { GENERATED } from "../../src/engine/types";
import { sharedPath, skipWithoutShared } from "../support/shared";
import { coefficientsOn } from "./enumeration";
import { uniform } from "./problems";

const engine = await loadEngine();

/** The coordinates of a TSPLIB file, read apart from the product's reader. */
function coordinates(file: string) {
  const text = readFileSync(sharedPath(`data/tsplib/${file}`), "utf8");
  const rows = text.split("NODE_COORD_SECTION")[1].trim().split("\n");
  return rows.map((row) => row.trim().split(/\s+/).map(Number)).filter((row) => row.length === 3);
}

test("no inequality cuts off an optimal design that another solver found", (context) => {
  skipWithoutShared(context);
  const designs: Record<string, number[][]> = JSON.parse(
    readFileSync(sharedPath("reference/designs.json"), "utf8"),
  );
  const cases = Object.entries(designs).filter(([name]) =>
    /^(berlin52|eil51|kroA100|rat99)\.tsp/.test(name),
  );
  expect(cases.length).toBeGreaterThan(0);
  for (const [name, pairs] of cases) {
    const [file, k, connectivity] = name.split(" ");
    const sites = coordinates(file);
    const generatedCost = (u: number, v: number) =>
      Math.round(Math.hypot(sites[u][1] - sites[v][1], sites[u][2] - sites[v][2]));
    const edges = pairs.map(([u, v]) => ({ u, v, listed: GENERATED }));
    const problem = {
      ...uniform(sites.length, Number(k), connectivity as "node" | "edge"),
      generatedCost,
    };
    const outcome = engine.solve(problem, {
      onInequality(inequality, instance) {
        const sum = coefficientsOn(instance, inequality, edges).reduce((a, b) => a + b);
        expect(sum, `${name}: ${inequality.kind}`).toBeGreaterThanOrEqual(inequality.rhs);
      },
    });
    const cost = pairs.reduce((sum, [u, v]) => sum + generatedCost(u, v), 0);
    expect(outcome, name).toMatchObject({ status: "optimal", design: { cost } });
  }
});
