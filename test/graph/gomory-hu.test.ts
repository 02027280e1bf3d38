import fc from "fast-check";
import { expect, test } from "vitest";
import { lightTreeCuts } from "../../src/graph/gomory-hu";
import { cutValue, everyCut, smallGraphs } from "./small-graphs";

test("the tree has a minimum cut for every pair that a light cut parts, and no heavy one", () => {
  const property = fc.property(smallGraphs, fc.constantFrom(1, 2, 100), (graph, limit) => {
    const all = everyCut(graph, false);
    const tree = lightTreeCuts(graph, limit).map((side) => ({
      side,
      value: cutValue(graph, side),
    }));
    for (let s = 0; s < graph.nodeCount; s++) {
      for (let t = 0; t < s; t++) {
        const least = (cuts: typeof tree) =>
          Math.min(
            ...cuts
              .filter(({ side }) => side.includes(s) !== side.includes(t))
              .map(({ value }) => value),
          );
        expect(least(tree)).toBe(least(all) < limit ? least(all) : Infinity);
      }
    }
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
