import { describe, expect, it } from "vitest";
import { nearMisses } from "../../src/ground/near-misses";
import { splitLink, splitLinks } from "../../src/ground/split-link";
import { mergeSites } from "../../src/network/edits";
import { at, link, networkOf } from "./support";

const SITES = { A: at(0), B: at(40), C: at(10, 0.3), D: at(30, -1.5), E: at(20, 2.5), F: at(41) };
const terms = { cost: 80, length: 44, status: "existing", riskGroups: ["Duct"] } as const;
const TRUNK = networkOf(SITES, [link("AB", [SITES.A, at(20), SITES.B], terms)]);
const ends = ({ links }: typeof TRUNK) => links.map(({ source, target }) => source + target);

describe("a link that passes sites", () => {
  it("misses those within 2 km of its way, but none beyond its end", () => {
    expect(nearMisses(TRUNK)).toEqual([
      { site: "C", link: "AB", metres: 300 },
      { site: "D", link: "AB", metres: 1500 },
    ]);
  });

  it("misses a site on the great circle, and one on the line in degrees", () => {
    const sites = {
      A: { x: 0, y: 60 },
      B: { x: 10, y: 60 },
      C: { x: 5, y: 60 },
      D: { x: 5, y: 60.0945 },
    };
    const misses = nearMisses(networkOf(sites, [link("AB")]), 50);
    expect(misses.map(({ site }) => site).sort()).toEqual(["C", "D"]);
  });

  it("is split into two that share its cost and length, and keep its other terms", () => {
    const { links } = splitLink(TRUNK, { link: "AB", site: "C" });
    const share = (cost: number, length: number) => ({
      ...terms,
      cost: expect.closeTo(cost, 6),
      length: expect.closeTo(length, 6),
    });
    expect(links).toMatchObject([
      { source: "A", target: "C", ...share(20, 11) },
      { source: "C", target: "B", ...share(60, 33) },
    ]);
    expect([links[0].route?.at(-1), links[1].route?.[0]]).toEqual([SITES.C, SITES.C]);
  });

  it("is split at several sites in the order of its way", () => {
    expect(ends(splitLinks(TRUNK, nearMisses(TRUNK).toReversed()))).toEqual(["AC", "CD", "DB"]);
  });

  it("is not split at its own end", () => {
    expect(() => splitLink(TRUNK, { link: "AB", site: "A" })).toThrow(/ends at that site/);
  });
});

describe("merging sites", () => {
  it("leads the links to the first, drops those between, and keeps the greater need", () => {
    const network = networkOf(SITES, [
      link("AB", [SITES.A, at(20), SITES.B]),
      link("BF"),
      link("FE"),
    ]);
    const sites = network.sites.map((site) =>
      site.id === "F" ? { ...site, paths: 1, maxLinks: 2 } : site,
    );
    const merged = mergeSites({ ...network, sites }, ["F", "B"], { k: 2, connectivity: "node" });
    expect(ends(merged)).toEqual(["AF", "FE"]);
    expect(merged.links[0].route).toEqual([SITES.A, at(20), SITES.B, SITES.F]);
    expect(merged.sites.slice(-2)).toEqual([
      { id: "E", position: SITES.E },
      { id: "F", position: SITES.F },
    ]);
  });
});
