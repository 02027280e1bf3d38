import fc from "fast-check";
import { expect, test } from "vitest";
import { repairAll } from "../../../src/engine/constraints/constraint";
import { roundPoint, dropSpareEdges } from "../../../src/engine/heuristics/construct";
import { improveByExchanges } from "../../../src/engine/heuristics/exchange";
import { constraintsOf } from "../../../src/engine/parts";
import { seededRandom } from "../../../src/engine/random";
import { everyDesign } from "../enumeration";
import { instanceOf, listed, smallProblems, uniform } from "../problems";

test("Algorithm 1 turns any point into a design, and exchanges keep it one at no more cost", () => {
  const property = fc.property(smallProblems, fc.nat(), (limited, seed) => {
    const problem = { ...limited, maxDegree: limited.maxDegree.map(() => Infinity) };
    const designs = everyDesign(problem).map(String);
    fc.pre(designs.length > 0);
    const { instance } = instanceOf(problem);
    const { core } = instance;
    const random = seededRandom(seed);
    const x = new Float64Array(core.size).map(() => Math.max(0, 2 * random() - 1));
    const repaired = repairAll(constraintsOf(instance), roundPoint(instance, x));
    const rounded = dropSpareEdges(instance, repaired.edges);
    const improved = improveByExchanges(instance, rounded, core.edgesFrom(0), problem.paths.keys());
    for (const edges of [rounded, improved]) {
      expect(designs).toContain(
        String(edges.map((edge) => core.listed[edge]).sort((a, b) => a - b)),
      );
    }
    expect(core.costOf(improved)).toBeLessThanOrEqual(core.costOf(rounded) * (1 + 1e-12));
  });
  fc.assert(property, { seed: 8, numRuns: 100 });
});

test("an exchange uncrosses a ring", () => {
  const edges = listed([
    [0, 1, 1],
    [2, 3, 1],
    [0, 2, 5],
    [1, 3, 5],
    [1, 2, 1],
    [3, 0, 1],
  ]);
  const { instance, ids } = instanceOf({ ...uniform(4, 2, "node"), edges });
  expect(instance.core.costOf(improveByExchanges(instance, ids.slice(0, 4), ids, [0]))).toBe(4);
});
