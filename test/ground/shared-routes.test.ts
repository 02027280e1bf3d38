import { describe, expect, it } from "vitest";
import { auditAfter, auditJson, listedTopology } from "../../src/analysis";
import { sharedRoutes, withTrenchGroups } from "../../src/ground/shared-routes";
import type { Network } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { riskGroupsOf } from "../../src/network/requirement";
import { at, link, networkOf } from "./support";

const SITES = { A: at(0), B: at(20), C: at(10, 10), D: at(10, -10) };
/** A ring whose two links from A keep `gap` apart for `km`. */
const ring = (km: number, gap = 0.02): Network =>
  networkOf({ A: SITES.A, B: SITES.B, C: SITES.C }, [
    link("AB"),
    link("BC"),
    link("CA", [SITES.C, at(km, 10), at(km, gap), at(0, gap), SITES.A]),
  ]);
const found = (network: Network, metres?: number) =>
  sharedRoutes(network, metres).routes.map(({ links, length }) => [
    links.join(),
    Math.round(10 * length) / 10,
  ]);
const audited = (network: Network) =>
  auditJson(auditAfter(listedTopology(projectOf(network).plan)), []);

describe("links that run together", () => {
  it("are found with their stretch, whichever way each was drawn", () => {
    expect(found(ring(5))).toEqual([["AB,CA", 5]]);
    const [[stretch]] = sharedRoutes(ring(5)).routes.map(({ stretches }) => stretches);
    expect(stretch.map(({ x }) => x)).toEqual([at(0).x, expect.closeTo(at(5).x, 6)]);
  });

  it("must be close enough for a whole kilometre", () => {
    expect([found(ring(0.9)), found(ring(5, 0.08)), found(ring(5, 0.08), 100)]).toEqual([
      [],
      [],
      [["AB,CA", 5]],
    ]);
  });

  it("are not links that cross or meet, however wide the distance", () => {
    expect(found(networkOf(SITES, [link("AB"), link("CD"), link("AC")]), 1500)).toEqual([]);
  });

  it("are found across the antimeridian", () => {
    const sites = { A: { x: 179.9, y: 0 }, B: { x: -179.9, y: 0 }, C: { x: -180, y: 0 } };
    expect(found(networkOf(sites, [link("AB"), link("CB")]))).toEqual([["AB,CB", 11.1]]);
  });

  it("make one group of three in a trench, but two of two trenches that share a link", () => {
    const along = (id: string, from: number, to: number) =>
      link(id, [SITES.C, at(from, 10), at(from), at(to), at(to, -10), SITES.D]);
    const groups = (...links: ReturnType<typeof link>[]) => {
      const network = networkOf(SITES, [link("AB"), ...links]);
      const grouped = withTrenchGroups(network, sharedRoutes(network).routes);
      return [...riskGroupsOf(grouped.links).values()].map((members) =>
        members.map(({ id }) => id).join(),
      );
    };
    expect(groups(along("CD1", 2, 6), along("CD2", 3, 7))).toEqual(["AB,CD1,CD2"]);
    expect(groups(along("CD1", 2, 6), along("CD2", 12, 14)).sort()).toEqual(["AB,CD1", "AB,CD2"]);
  });

  it("qualify an audit until they are a risk group, which is then a single point of failure", () => {
    const network = ring(5);
    expect(audited(network)).toMatchObject({
      meetsRequirement: true,
      singlePoints: [],
      sharedRoutes: [{ links: ["AB", "CA"], length: 5 }],
      warnings: [expect.stringContaining("run together")],
    });
    expect(audited(withTrenchGroups(network, sharedRoutes(network).routes))).toMatchObject({
      meetsRequirement: false,
      singlePoints: [{ failedGroups: ["Trench 1"], cutOff: ["A"] }],
      sharedRoutes: [],
      warnings: [],
    });
  });
});
