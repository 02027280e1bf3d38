import { describe, expect, it } from "vitest";
import { readSample, refusalOf } from "../graphs/support";
import { collection, feature } from "./support";

const [A, B, C, BEND] = [
  [0, 50],
  [1, 50],
  [1, 51],
  [0.5, 50.2],
];
const point = (at: unknown, properties: object) => feature("Point", at, properties);
const line = (points: unknown[], properties?: object) => feature("LineString", points, properties);
const SITES = [point(A, { name: "A" }), point(B, { name: "B" }), point(C, { name: "C" })];
const read = (...features: object[]) => readSample(collection("m.geojson", features));
const route = (...points: number[][]) => points.map(([x, y]) => ({ x, y }));

describe("GeoJSON", () => {
  it("joins lines by their ends, and keeps only true routes", async () => {
    const { pairs, links, warnings } = await read(
      ...SITES,
      line([A, BEND, B], { source: "survey" }),
      line([C, B], { name: "spur" }),
    );
    expect([pairs, warnings]).toEqual([["A>B", "C>B"], ""]);
    expect(links[0].route).toEqual(route(A, BEND, B));
    expect(links[1]).toEqual({ id: "spur", source: "C", target: "B" });
  });

  it("joins by ids first, and turns a route to run from the source", async () => {
    const { links } = await read(...SITES, line([[0.7, 50], BEND, A], { from: "A", to: "B" }));
    expect(links[0]).toMatchObject({ source: "A", target: "B", route: route(A, BEND, [0.7, 50]) });
  });

  it("says when a line stops far from the site that it names", async () => {
    const { warnings } = await read(...SITES, line([A, BEND], { from: "A", to: "B" }));
    expect(warnings).toMatch(/1 line ending far from the named site: feature 4/);
  });

  it("joins by ends where start and end are not sites", async () => {
    expect((await read(...SITES, line([A, B], { start: 2019, end: 2021 }))).pairs).toEqual(["A>B"]);
  });

  it("closes a small gap and adds a site at a large one, saying so", async () => {
    const { pairs, warnings } = await read(...SITES, line([[0.01, 50], B]), line([C, [2, 51]]));
    expect(pairs).toEqual(["A>B", "C>Junction 1"]);
    expect(warnings).toMatch(/A \(0.715 km away\)[^]*Junction 1 \(feature 5\)/);
  });

  it("keeps a splice near a site apart from it", async () => {
    const splice = [0.99, 50];
    expect((await read(...SITES, line([A, splice]), line([splice, B]))).pairs).toEqual([
      "A>Junction 1",
      "Junction 1>B",
    ]);
  });

  it("splits a line at a site that it runs through", async () => {
    expect((await read(...SITES, line([A, B, C]))).warnings).toMatch(/Split lines at 1 site.*: B/);
  });

  it("makes a network of lines alone", async () => {
    const { sites, pairs } = await read(line([A, B]), line([[1.000001, 50], C]), line([C, A]));
    expect(sites).toHaveLength(3);
    expect(pairs[2]).toBe("Junction 3>Junction 1");
  });

  it("places the sites that lines alone name, whichever way those were drawn", async () => {
    const { sites } = await read(
      line([B, A], { from: "a", to: "b" }),
      line([B, C], { from: "b", to: "c" }),
    );
    expect(sites.map(({ position }) => position)).toEqual(route(A, B, C));
  });

  it("chains a multi-line's parts, and makes links of those that do not meet", async () => {
    const { links, pairs } = await read(
      ...SITES,
      feature("MultiLineString", [
        [BEND, A],
        [B, BEND],
      ]),
      feature("MultiLineString", [
        [A, C],
        [B, [2, 50]],
      ]),
    );
    expect(pairs).toEqual(["A>B", "A>C", "B>Junction 1"]);
    expect(links[0].route).toEqual(route(A, BEND, B));
  });

  it("joins a file of lines to a file of points, in either order", async () => {
    const files = [collection("l.geojson", [line([A, B])]), collection("p.geojson", SITES)];
    expect((await readSample(...files)).pairs).toEqual(["A>B"]);
    expect((await readSample(...files.toReversed())).pairs).toEqual(["A>B"]);
  });

  it("keeps namesakes apart and leaves out areas", async () => {
    const { sites, warnings } = await read(
      point(A, { name: "X" }),
      point(B, { name: "X" }),
      point(C, {}),
      feature("Polygon", [[A, B, C, A]]),
    );
    expect(sites.map(({ id }) => id)).toEqual(["X (1)", "X (2)", "Site 3"]);
    expect(warnings).toContain("feature 4");
  });

  it("turns Web Mercator into degrees, and reads other projections as a plane", async () => {
    const features = [point([1113194.9079, 6446275.841], { id: 1 })];
    const crs = (name: string) => ({ crs: { type: "name", properties: { name } } });
    const mercator = await readSample(
      collection("m.geojson", features, crs("urn:ogc:def:crs:EPSG::3857")),
    );
    expect(mercator.sites[0].position).toEqual({
      x: expect.closeTo(10, 6),
      y: expect.closeTo(50, 6),
    });
    const lambert = await readSample(collection("m.geojson", features, crs("EPSG:2154")));
    expect(lambert).toMatchObject({
      coordinates: "plane",
      warnings: expect.stringContaining("not degrees"),
    });
  });

  it.each([
    [line([A, [1, null]]), [], /Left out 1 shape .*: feature 4/],
    [line([A, B], { from: "A", to: "Bb" }), ["A>B"], /by position.*"Bb" \(feature 4\)/],
  ])("reads past stray feature %#, and names it", async (stray, pairs, warning) => {
    expect(await read(...SITES, stray)).toMatchObject({
      pairs,
      warnings: expect.stringMatching(warning),
    });
  });

  it("shares one cost among lines that do not meet, by their lengths", async () => {
    const parts = [
      [
        [0, 0],
        [0, 1],
      ],
      [
        [5, 0],
        [5, 3],
      ],
    ];
    const { links } = await read(feature("MultiLineString", parts, { cost: 8 }));
    expect(links.map(({ cost }) => cost)).toEqual([2, 6]);
  });

  it.each([
    [point([37, -122], { id: "D" }), /feature 4: .*wrong way round/],
    [point([4, 5000], { id: "D" }), /feature 4: .*nowhere on Earth/],
  ])("refuses fault %# with its feature", async (faulty, message) => {
    expect(await refusalOf(collection("m.geojson", [...SITES, faulty]))).toMatch(message);
  });
});
