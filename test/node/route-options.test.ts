import { expect, test } from "vitest";
import { projectOf } from "../../src/network/project";
import {
  nearMissWarnings,
  ungroupedWarnings,
  withRouteOptions,
} from "../../src/node/route-options";
import { at, link, networkOf } from "../ground/support";

const SITES = { A: at(0), B: at(20), C: at(10, 0.1) };
const network = networkOf(SITES, [
  link("AB", [SITES.A, at(5), SITES.B]),
  link("AC", [SITES.A, at(4), at(6, 3), SITES.C]),
]);

test("--snap splits the routes of a table or a project, and without it they are only named", () => {
  const warnings: string[] = [];
  expect(withRouteOptions(network, {}, warnings)).toBe(network);
  expect(nearMissWarnings(network)).toEqual([expect.stringContaining("A – B passes 100 m from C")]);
  const { links } = withRouteOptions(network, { snap: 150 }, warnings);
  expect(links.map(({ source, target }) => source + target)).toEqual(["AC", "CB", "AC"]);
  expect(warnings).toEqual([expect.stringMatching(/^Split routes in 1 place/)]);
});

test("--shared-within makes risk groups, and says which links of a design it did not reach", () => {
  const grouped = withRouteOptions(network, { sharedWithin: 20 }, []);
  expect(grouped.links.map(({ riskGroups }) => riskGroups)).toEqual([["Trench 1"], ["Trench 1"]]);
  const { plan } = projectOf(grouped);
  expect(ungroupedWarnings(plan, grouped.links, 20)).toEqual([]);
  expect(ungroupedWarnings(plan, [grouped.links[0], link("BA")], 20)).toEqual([
    expect.stringContaining("run together for 20 km"),
  ]);
});

test("--shared-within is refused on a plane", () => {
  expect(() =>
    withRouteOptions({ ...network, coordinates: "plane" }, { sharedWithin: 20 }, []),
  ).toThrow(/on a plane/);
});
