import { expect, test } from "vitest";
import { siteSheet } from "../../../renderer/features/tables/sheets/site-sheet";
import { pasted, PLAN } from "./support";

const sheet = siteSheet(PLAN, null);

test("a site's links follow its new id", () => {
  const { network, ids } = pasted(sheet, 0, "id", "LEO");
  expect(ids).toEqual(["LEO"]);
  expect(network.links.map(({ source }) => source)).toEqual(["LEO", "B", "LEO"]);
});

test.each([
  ["48.5\t2.25", { x: 2.25, y: 48.5 }],
  ["48,5\t-2,25", { x: -2.25, y: 48.5 }],
  ["48°30'S\t2°15'W", { x: -2.25, y: -48.5 }],
  ["48.5, 2.25", { x: 2.25, y: 48.5 }],
  ["2°15'E; 48°30'N", { x: 2.25, y: 48.5 }],
])("reads the position %s", (text, position) => {
  expect(pasted(sheet, 3, "lat", text).network.sites[3].position).toEqual(position);
});

test("one coordinate moves a site, and its position is no longer an estimate", () => {
  expect(pasted(sheet, 2, "lon", "7").network.sites[2]).toEqual({
    id: "__proto__",
    position: { x: 7, y: 1 },
  });
});

test("on a plane, x takes both numbers too", () => {
  const plane = siteSheet({ ...PLAN, network: { ...PLAN.network, coordinates: "plane" } }, null);
  expect(pasted(plane, 3, "x", "1,5; 2000").network.sites[3].position).toEqual({ x: 1.5, y: 2000 });
});

test("rows past the last are added, with fresh ids that keep clear of the pasted ones", () => {
  const { network } = pasted(sheet, 4, "id", "\tAmiens\t49.9\t2.3\t0\t4\n\t\t\nS5\tBrest");
  expect(network.sites.slice(4)).toEqual([
    { id: "S6", name: "Amiens", position: { x: 2.3, y: 49.9 }, paths: 0, maxLinks: 4 },
    { id: "S5", name: "Brest" },
  ]);
});

test("an empty cell gives a site back to the requirement", () => {
  expect(pasted(sheet, 1, "paths", " ").network.sites[1]).not.toHaveProperty("paths");
});

test.each([
  [0, "id", "B", /^Row 1, Id: another row has the id "B"/],
  [0, "id", " ", /^Row 1, Id: a row cannot be without an id/],
  [4, "id", "X\nX", /^Row 6, Id: another row/],
  [3, "lat", "48", /^Row 4, Longitude: a position needs both/],
  [0, "lat", "120", /^Row 1, Latitude: .*from -90 to 90/],
  [0, "lat", "2°E", /^Row 1, Latitude: .*By its compass letter/],
  [0, "paths", "2.5", /^Row 1, Paths: .*whole number/],
  [0, "paths", "21", /limit of 20/],
  [0, "maxLinks", "-1", /^Row 1, Port limit/],
] as const)("refuses at row %i, %s: %j", (position, column, text, message) => {
  expect(() => pasted(sheet, position, column, text)).toThrow(message);
});
