import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { disjointPaths, type Topology } from "../../src/analysis";
import { failuresOf, graphOf } from "../../src/analysis/indexed-graph";
import { FIRM_END, PathSearch } from "../../src/analysis/path-search";
import { partedPairs, SEEDED, sketch, topologies } from "./support";

function searchBetween(topology: Topology, source: string, target: string) {
  const search = new PathSearch(graphOf(topology));
  const [from, to] = [source, target].map((id) =>
    topology.sites.findIndex((site) => site.id === id),
  );
  search.ends[to] = FIRM_END;
  return { search, from, count: search.countPaths(from, Infinity) };
}

describe("PathSearch", () => {
  it("finds as many paths as there are failures in a cut, on graphs too large to enumerate", () => {
    fc.assert(
      fc.property(topologies(30, 70), (topology) => {
        const { search, count } = searchBetween(topology, "s0", "s1");
        const cut = search.bottleneck();
        expect(count).toBe(disjointPaths(topology, "s0", "s1", 70).paths.length);
        expect(cut).toHaveLength(count);
        const sites = topology.sites.map(({ id }, site) => ({ id, paths: site < 2 ? 1 : 0 }));
        expect(partedPairs({ ...topology, sites }, failuresOf(search.graph, cut))).toHaveLength(1);
      }),
      SEEDED,
    );
  });

  it.each(["node", "edge"] as const)(
    "backs out of a first path that blocks a second (%s)",
    (kind) => {
      const trap = sketch("s-a a-b b-c c-t s-p p-q q-r r-c a-x x-y y-z z-t", 2, kind);
      const { search, from, count } = searchBetween(trap, "s", "t");
      expect(count).toBe(2);
      const links = search
        .takePaths(from)
        .map((path) => failuresOf(search.graph, path).failedLinks);
      expect(links).toEqual([
        ["s-a", "a-x", "x-y", "y-z", "z-t"],
        ["c-t", "s-p", "p-q", "q-r", "r-c"],
      ]);
    },
  );
});
