import { expect, it } from "vitest";
import { copyItems, pasteItems } from "../../../src/network/edits";
import type { Position } from "../../../src/network/model";
import { networkProblems } from "../../../src/network/validate";
import { TRIANGLE } from "./support";

const shift = ({ x, y }: Position): Position => ({ x: x + 10, y });

it("copies the links among the sites, and the ends of the links", () => {
  const clipping = copyItems(TRIANGLE, { sites: ["a", "b"] });
  expect(clipping.links).toEqual([TRIANGLE.links[0]]);
  expect(copyItems(TRIANGLE, { links: ["ab"] })).toEqual(clipping);
});

it("pastes again and again under fresh ids and names, routes and all", () => {
  const clipping = copyItems(TRIANGLE, { links: ["ab"] });
  const twice = pasteItems(pasteItems(TRIANGLE, clipping, shift), clipping, shift);
  expect([...networkProblems(twice)]).toEqual([]);
  expect(twice.sites.slice(3).map(({ name }) => name)).toEqual([
    "Alpha copy",
    "b copy",
    "Alpha copy 2",
    "b copy 2",
  ]);
  expect(twice.links[3]).toMatchObject({
    source: "S4",
    target: "S5",
    route: TRIANGLE.links[0].route!.map(shift),
  });
});

it("does not read grid positions as degrees", () => {
  const clipping = copyItems(TRIANGLE, { sites: ["a"] });
  expect(() => pasteItems({ ...TRIANGLE, coordinates: "geographic" }, clipping, shift)).toThrow(
    /between a map and a grid/,
  );
});
