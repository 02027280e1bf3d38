import fc from "fast-check";
import { expect, test } from "vitest";
import { graphOf } from "../../src/analysis/indexed-graph";
import { PathSearch } from "../../src/analysis/path-search";
import { leanestSite, smallestSeparation } from "../../src/analysis/separation";
import { Sweep } from "../../src/analysis/sweep";
import { SEEDED, topologies } from "./support";

test("the sweep finds a cut as small as the plain search does, among any of the sites", () => {
  const property = fc.property(topologies(9, 50), (topology) => {
    const links = topology.links.map(({ id, source, target }) => ({ id, source, target }));
    const graph = graphOf({ ...topology, links });
    const sites = [...topology.sites.keys()].filter((site) => graph.paths[site] > 0);
    fc.pre(sites.length > 1);
    const known = leanestSite(graph, sites);
    const plain = smallestSeparation(new PathSearch(graph), sites, known);
    expect(new Sweep(graph).smallest(sites, known).parts).toHaveLength(plain.parts.length);
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});
