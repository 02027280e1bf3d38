import { describe, expect, it } from "vitest";
import {
  addSites,
  changeSiteId,
  changeSites,
  moveSites,
  newSite,
  removeItems,
  renameSite,
} from "../../../src/network/edits";
import { InputError } from "../../../src/network/input-error";
import { LIMITS } from "../../../src/network/limits";
import type { Network } from "../../../src/network/model";
import { projectOf } from "../../../src/network/project";
import { sameProblem } from "../../../src/network/same-problem";
import { TRIANGLE } from "./support";

const HERE = { x: 9, y: 9 };
const DIAGRAM: Network = { coordinates: "plane", sites: [{ id: "S1" }, { id: "S2" }], links: [] };
const TABLED: Network = {
  ...DIAGRAM,
  weights: { kind: "matrix", siteIds: ["S1", "S2"], lowerTriangle: [5] },
};

describe("adding sites", () => {
  it("gives a position on a map, and only a place on a diagram", () => {
    expect(newSite(TRIANGLE, HERE)).toEqual({ id: "S4", name: "Site 4", position: HERE });
    expect(newSite(DIAGRAM, HERE)).toEqual({ id: "S3", name: "Site 3", drawnAt: HERE });
  });

  it("does not hand a deleted site's weights to a new one", () => {
    expect(newSite(removeItems(TABLED, { sites: ["S2"] })).id).toBe("S3");
  });

  it("refuses a repeated id, and a site past the limit", () => {
    expect(() => addSites(TRIANGLE, [{ id: "a" }])).toThrow(/Another site has this id/);
    const many = Array.from({ length: LIMITS.sites }, (_, index) => ({ id: `${index}` }));
    expect(() => addSites(TRIANGLE, many)).toThrow(/5,000 sites/);
  });
});

describe("moving sites", () => {
  it("ends the estimate and takes the route's end along", () => {
    const { sites, links } = moveSites(TRIANGLE, new Map([["b", HERE]]));
    expect(sites[1]).toStrictEqual({ id: "b", position: HERE });
    expect(links[0].route).toEqual([{ x: 0, y: 0 }, { x: 2, y: -1 }, HERE]);
  });

  it("leaves the problem alone when the site has no position", () => {
    const moved = moveSites(DIAGRAM, new Map([["S1", HERE]]));
    expect(moved.sites[0]).toEqual({ id: "S1", drawnAt: HERE });
    expect(sameProblem(projectOf(DIAGRAM).plan, projectOf(moved).plan)).toBe(true);
  });

  it("keeps drawing a site where it was when its position is cleared", () => {
    const { sites } = changeSites(TRIANGLE, ["b"], { position: undefined });
    expect(sites[1]).toStrictEqual({ id: "b", drawnAt: { x: 4, y: 0 } });
  });
});

describe("changing sites", () => {
  it("returns the same network when nothing differs", () => {
    expect(renameSite(TRIANGLE, "a", " Alpha ")).toBe(TRIANGLE);
    expect(moveSites(TRIANGLE, new Map([["b", { x: 4, y: 0 }]]))).toBe(TRIANGLE);
    expect(removeItems(TRIANGLE, { sites: ["nowhere"] })).toBe(TRIANGLE);
  });

  it("carries a new id into links and weights", () => {
    expect(
      changeSiteId(TRIANGLE, "a", "z").links.map(({ source, target }) => [source, target]),
    ).toEqual([
      ["z", "b"],
      ["b", "__proto__"],
      ["__proto__", "z"],
    ]);
    expect(changeSiteId(TABLED, "S1", "z").weights).toMatchObject({ siteIds: ["z", "S2"] });
    expect(() => changeSiteId(TRIANGLE, "a", "b")).toThrow(InputError);
  });

  it("deletes a site with its links", () => {
    expect(removeItems(TRIANGLE, { sites: ["__proto__"] }).links).toEqual([TRIANGLE.links[0]]);
  });
});
