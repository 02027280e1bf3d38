import { describe, expect, it } from "vitest";
import { readBackground } from "../../../src/formats";
import { refusalOf, sample } from "../graphs/support";
import { collection, feature } from "./support";

const RING = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 0],
];
const ring = RING.map(([x, y]) => ({ x, y }));

describe("readBackground", () => {
  it("takes every shape of a GeoJSON file", async () => {
    const features = [
      feature("MultiPoint", RING),
      feature("LineString", RING),
      feature("MultiPolygon", [[RING, RING]]),
    ];
    expect(await readBackground(collection("city.geojson", features))).toEqual({
      name: "city.geojson",
      points: ring,
      lines: [ring],
      areas: [[ring, ring]],
    });
  });

  it("takes a KML polygon with its holes", async () => {
    const boundary = `<LinearRing><coordinates>${RING.join(" ")}</coordinates></LinearRing>`;
    const text = `<kml><Placemark><Polygon><outerBoundaryIs>${boundary}</outerBoundaryIs><innerBoundaryIs>${boundary}</innerBoundaryIs></Polygon></Placemark></kml>`;
    expect((await readBackground(sample("city.kml", text))).areas).toEqual([[ring, ring]]);
  });

  it("takes more points than a network may have sites", async () => {
    const file = collection(
      "poles.geojson",
      Array.from({ length: 5001 }, () => feature("Point", [1, 2])),
    );
    expect((await readBackground(file)).points).toHaveLength(5001);
    expect(await refusalOf(file)).toMatch(/limit of 5,000/);
  });

  it("refuses what cannot lie under the network", async () => {
    const projected = collection("p.geojson", [feature("Point", [650_000, 6_860_000])]);
    expect((await readBackground(projected, "plane")).points).toHaveLength(1);
    await expect(readBackground(projected, "geographic")).rejects.toThrow(/not degrees/);
    await expect(readBackground(collection("e.geojson", []))).rejects.toThrow(
      /no points, lines or areas/,
    );
    await expect(readBackground(sample("s.csv", "id,x,y"))).rejects.toThrow(
      /must be GeoJSON, KML, KMZ/,
    );
  });
});
