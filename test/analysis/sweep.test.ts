import fc from "fast-check";
import { expect, test } from "vitest";
import { PathSearch } from "../../src/analysis/path-search";
import { leanestSite, smallestSeparation } from "../../src/analysis/separation";
import { Sweep } from "../../src/analysis/sweep";
import { wiringOf } from "../../src/analysis/wiring";
import { SEEDED, topologies } from "./support";

test("the sweep finds a cut as small as the plain search does, among any of the sites", () => {
  const property = fc.property(topologies(9, 50), (topology) => {
    const links = topology.links.map(({ id, source, target }) => ({ id, source, target }));
    const wiring = wiringOf({ ...topology, links });
    const sites = [...topology.sites.keys()].filter((site) => wiring.paths[site] > 0);
    fc.pre(sites.length > 1);
    const known = leanestSite(wiring, sites);
    const plain = smallestSeparation(new PathSearch(wiring), sites, known);
    expect(new Sweep(wiring).smallest(sites, known).parts).toHaveLength(plain.parts.length);
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});
