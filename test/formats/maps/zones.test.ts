import { expect, test } from "vitest";
import { readZones, type SourceFile } from "../../../src/formats";
import { zoneAreas } from "../../../src/network/terrain/crossing";
import { onGlobe } from "../../network/terrain/support";

const PLAN = onGlobe([]);
const file = (name: string, text: string): SourceFile => ({
  name,
  bytes: new TextEncoder().encode(text),
});
const polygon = (west: unknown, east: number): object => ({
  type: "Polygon",
  coordinates: [
    [
      [west, 0],
      [east, 0],
      [east, 1],
      [west, 1],
      [west, 0],
    ],
  ],
});
const layer = (...features: [properties: object, geometry?: object][]): SourceFile =>
  file(
    "z.geojson",
    JSON.stringify({
      type: "FeatureCollection",
      features: features.map(([properties, geometry = polygon(0, 1)]) => ({
        type: "Feature",
        properties,
        geometry,
      })),
    }),
  );

test("factors and names come from attributes, and other shapes are left out", async () => {
  const kml = file(
    "z.kml",
    `<kml><Placemark><name>Bog</name><ExtendedData><Data name="factor"><value>2,5</value></Data></ExtendedData>
    <Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0 1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`,
  );
  const geojson = layer(
    [{ FACTOR: 1.125, Name: "Hills" }],
    [{ factor: "Forbidden" }],
    [{}, { type: "Point", coordinates: [0, 0] }],
  );
  const { zones, warnings } = await readZones([geojson, kml], PLAN);
  expect(zones.map(({ name, factor }) => [name, factor])).toEqual([
    ["Hills", 1.125],
    ["z.geojson, feature 2", "forbidden"],
    ["Bog", 2.5],
  ]);
  expect(warnings).toEqual([expect.stringContaining("Left out 1 other feature: feature 3")]);
});

test.each([
  [layer([{}]), /feature 1: it has no attribute "factor"/],
  [layer([{ factor: 0.5 }]), /feature 1: its factor is "0.5". Give a number from 1 up/],
  [layer([{ factor: 2 }], [{ factor: 2 }, polygon("x", 1)]), /feature 2: its outline is damaged/],
  [layer([{ factor: 2 }, polygon(500_000, 500_100)]), /not degrees/],
  [layer(), /no polygons/],
  [file("z.csv", "a,b"), /a layer must be/],
])("a layer that would lose a zone is refused: %#", async (given, message) => {
  await expect(readZones([given], PLAN)).rejects.toThrow(message);
});

test("a missing factor may have a default, which is announced", async () => {
  const { zones, warnings } = await readZones([layer([{}])], PLAN, { defaultFactor: "forbidden" });
  expect(zones[0].factor).toBe("forbidden");
  expect(warnings[0]).toMatch(/Taken as forbidden/);
});

test.each([
  [-180, 180, [true, true]],
  [-100, 100, [true, false]],
  [179, -179, [false, true]],
])("a zone from %d to %d lies where it was meant to", async (west, east, covered) => {
  const { zones } = await readZones([layer([{ factor: 2 }, polygon(west, east)])], PLAN);
  const areas = zoneAreas(onGlobe([], { zones }))!;
  expect([0, 179.5].map((x) => areas.at({ x, y: 0.5 }).length > 0)).toEqual(covered);
});
