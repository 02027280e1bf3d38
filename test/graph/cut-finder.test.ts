import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CutFinder } from "../../src/graph/cut-finder";
import { cutValue, everyCut, smallGraphs } from "./small-graphs";

describe.each([false, true])("where nodes fail: %s", (nodesFail) => {
  test("the cut between two nodes is a minimum one", () => {
    const property = fc.property(smallGraphs, (graph) => {
      const values = everyCut(graph, nodesFail)
        .filter(({ side, other }) => side.includes(0) && other.includes(1))
        .map(({ value }) => value);
      const cut = new CutFinder(graph, graph.weight, nodesFail).between(0, 1, 100)!;
      expect(cut.value).toBe(Math.min(...values));
      expect(cutValue(graph, cut.side, cut.removed)).toBe(cut.value);
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  test("a sweep finds a light cut among the terminals exactly when there is one", () => {
    const cases = smallGraphs.chain((graph) =>
      fc.tuple(
        fc.constant(graph),
        fc.shuffledSubarray([...Array(graph.nodeCount).keys()], { minLength: 2 }),
        fc.integer({ min: 1, max: 4 }),
      ),
    );
    const property = fc.property(cases, ([graph, terminals, need]) => {
      const holdsOne = (nodes: number[]) => nodes.some((node) => terminals.includes(node));
      const exists = everyCut(graph, nodesFail).some(
        ({ side, other, value }) => value < need && holdsOne(side) && holdsOne(other),
      );
      const cuts = new CutFinder(graph, graph.weight, nodesFail).among(
        new Int32Array(terminals),
        need,
        99,
      );
      expect(cuts.length > 0).toBe(exists);
      for (const { side, removed } of cuts) {
        expect(cutValue(graph, side, removed)).toBeLessThan(need);
        expect(holdsOne(side)).toBe(true);
        expect(terminals.some((node) => ![...side, ...removed].includes(node))).toBe(true);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });
});
