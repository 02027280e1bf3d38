import { describe, expect, test } from "vitest";
import { likelyRoles, readFiles, withCorridorFiles, type SourceFile } from "../../../src/formats";
import { LIMITS } from "../../../src/network/limits";
import { planOf } from "../../network/plans";
import { dbf, geopackage, shp, zipped } from "./gis-files";

const geographic = (datum: string, spheroid = '"WGS_1984",6378137,298.257223563') =>
  `GEOGCS["G",DATUM["${datum}",SPHEROID[${spheroid}]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]`;
const transverse = (base: string, meridian: number, scale: number, east: number) =>
  `PROJCS["P",${base},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",${east}],PARAMETER["False_Northing",0],` +
  `PARAMETER["Central_Meridian",${meridian}],PARAMETER["Scale_Factor",${scale}],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]`;
const WGS84 = geographic("D_WGS_1984");
const UTM_31 = transverse(WGS84, 3, 0.9996, 500_000);
const BESSEL = '"Bessel_1841",6377397.155,299.1528128';

const text = (name: string, content: string): SourceFile => ({ name, bytes: Buffer.from(content) });
const networkOf = async (file: SourceFile) => (await readFiles([file])).project.plan.network;
const onGlobe = planOf({ coordinates: "geographic" });
const corridorsOf = async (layer: SourceFile, rates?: SourceFile, plan = onGlobe) =>
  (await withCorridorFiles(plan, { layers: [layer], rates })).plan.corridors!;
const lines = (features: readonly (readonly [object, number[][]])[], rest = {}) =>
  text(
    "roads.geojson",
    JSON.stringify({
      ...rest,
      features: features.map(([properties, coordinates]) => ({
        properties,
        geometry: { type: "LineString", coordinates },
      })),
    }),
  );

describe("a zipped Shapefile", () => {
  const towns = { "t.shp": shp([[[3, 0]], [[4, 1]], [[5, 2]]]), "t.prj": WGS84 };

  test.for([
    ["utf8", {}],
    ["latin1", {}],
    ["latin1", { "t.cpg": "88591" }],
    ["latin1", { "t.cpg": "ANSI 1252\r\n" }],
    ["utf8", { "t.cpg": "65001" }],
  ] as const)(
    "in %s with %j keeps its names, and leaves out deleted rows",
    async ([encoding, cpg]) => {
      const { sites } = await networkOf(
        zipped({ ...towns, ...cpg, "t.dbf": dbf("NAME", ["Liège", "*Gone", "Visé"], encoding) }),
      );
      expect(sites.map(({ id, name = id, position }) => [name, position])).toEqual([
        ["Liège", { x: 3, y: 0 }],
        ["Visé", { x: 5, y: 2 }],
      ]);
    },
  );

  test("of points and one of lines are one network", async () => {
    const { links } = await networkOf(
      zipped({
        ...towns,
        "t.dbf": dbf("id", ["a", "b", "c"]),
        "d/L.SHP": shp([
          [
            [3, 0],
            [4, 1],
          ],
        ]),
        "d/L.PRJ": WGS84,
      }),
    );
    expect(links).toMatchObject([{ source: "a", target: "b" }]);
  });

  test.for([
    ["t.shp", { "t.shp": towns["t.shp"].subarray(0, -28) }],
    ["t.dbf", { "t.dbf": dbf("id", ["a", "b", "c"]).subarray(0, -5) }],
    ["t.dbf", { "t.dbf": dbf("id", ["a", "b"]) }],
  ] as const)("is refused if %s is cut short", async ([name, part]) => {
    await expect(networkOf(zipped({ ...towns, ...part }))).rejects.toThrow(
      `layer.zip, ${name}: it is damaged or cut short`,
    );
  });
});

describe("a projection", () => {
  const road = (prj?: string, start = [500_000, 0]) =>
    zipped({ "r.shp": shp([[start, [start[0], start[1] + 100]]]), ...(prj && { "r.prj": prj }) });

  test("is undone, but for a network on a plane", async () => {
    expect((await corridorsOf(road(UTM_31))).layers[0].lines[0].slice(0, 3)).toEqual([3, 0, 3]);
    expect((await corridorsOf(road(UTM_31), undefined, planOf())).layers[0].lines).toEqual([
      [500_000, 0, 500_000, 100],
    ]);
  });

  test("that counts west and south is not mirrored", async () => {
    const lo19 = transverse(geographic("Hartebeesthoek94"), 19, 1, 0).replace(
      "Transverse_Mercator",
      "Transverse_Mercator_South_Orientated",
    );
    const [x, y] = (await corridorsOf(road(lo19, [53_000, 3_755_000]))).layers[0].lines[0];
    // Cape Town.
    expect([x, y]).toEqual([expect.closeTo(18.43, 1), expect.closeTo(-33.92, 1)]);
  });

  test("takes the meridian of New Zealand's map grid under the name that a Shapefile gives it", async () => {
    const grid =
      `PROJCS["P",${geographic("D_New_Zealand_1949", '"International_1924",6378388,297')},PROJECTION["New_Zealand_Map_Grid"],` +
      'PARAMETER["False_Easting",2510000],PARAMETER["False_Northing",6023150],' +
      'PARAMETER["Longitude_Of_Origin",173],PARAMETER["Latitude_Of_Origin",-41],UNIT["Meter",1]]';
    const [x, y] = (await corridorsOf(road(grid, [2_510_000, 6_023_150]))).layers[0].lines[0];
    expect([x, y]).toEqual([expect.closeTo(173, 2), expect.closeTo(-41, 2)]);
  });

  test("has its datum's shift, by its text as by its code", async () => {
    const start = [3_500_000, 5_540_000];
    const crs = { properties: { name: "urn:ogc:def:crs:EPSG::31467" } };
    for (const file of [
      road(transverse(geographic("D_Deutsches_Hauptdreiecksnetz", BESSEL), 9, 1, 3_500_000), start),
      lines([[{}, [start, [3_500_000, 5_541_000]]]], { crs }),
    ]) {
      // On its own datum the point lies on the meridian of 9° exactly, which is 75 m east of WGS 84's.
      expect((await corridorsOf(file)).layers[0].lines[0][0]).toBeCloseTo(8.99896, 4);
    }
  });

  test.for([
    [
      transverse(geographic("D_Atlantis_1900", BESSEL), 9, 1, 0),
      'its datum, "D_Atlantis_1900", is none that is known',
    ],
    ['PROJCS["Mine",nonsense', 'its coordinate system, "Mine", is none that is known'],
    [
      'PROJCRS["Newer",BASEGEOGCRS["x"],ID["EPSG",99999]]',
      'its coordinate system, "Newer", is none that is known',
    ],
    [UTM_31.replace(/]$/, ',AXIS["Westing",WEST]]'), "its coordinates count westward"],
    [undefined, "it names no coordinate system"],
  ] as const)("that cannot be placed is refused: %s", async ([prj, message]) => {
    await expect(corridorsOf(road(prj))).rejects.toThrow(message);
  });
});

describe("a GeoPackage", () => {
  const tables = {
    ducts: [
      [
        "D",
        [
          [500_000, 0],
          [500_000, 9000],
        ],
      ],
    ],
    sites: [
      ["A", [[500_000, 0]]],
      ["B", [[500_000, 9000]]],
    ],
  } as const;

  test("gives sites and links from its layers, or corridors", async () => {
    const file = await geopackage(tables, UTM_31);
    expect(await networkOf(file)).toMatchObject({
      coordinates: "geographic",
      sites: [{ position: { x: 3, y: 0 } }, {}],
      links: [{ source: "A", target: "B" }],
    });
    expect((await corridorsOf(file)).layers[0].attributes).toEqual([
      { name: "name", values: ["D"], ofLine: [0] },
    ]);
  });

  test("is refused if it is cut short", async () => {
    const { name, bytes } = await geopackage(tables, UTM_31);
    await expect(networkOf({ name, bytes: bytes.subarray(0, -5000) })).rejects.toThrow(
      "layer.gpkg: it is damaged or cut short",
    );
  });
});

describe("corridors", () => {
  const roads = lines([
    [
      { Highway: "primary" },
      [
        [0, 0],
        [1, 0],
      ],
    ],
    [
      { Highway: "path" },
      [
        [1, 0],
        [1, 1],
      ],
    ],
  ]);

  test.for([
    "highway,rate\nPrimary,1500.5\npath,forbidden\n",
    "\uFEFFRate (EUR/km);HIGHWAY\r\n1.500,5;primary\r\nForbidden;path\r\n;track\r\n",
  ])("take their rates from %j", async (table) => {
    expect((await corridorsOf(roads, text("rates.csv", table))).rates).toEqual({
      attribute: "Highway",
      prices: [
        { value: "primary", rate: 1500.5 },
        { value: "path", rate: "forbidden" },
      ],
    });
  });

  test.for([
    [
      "surface,rate\ngravel,1",
      'rates.csv: the corridors have no attribute "surface". Use one of "Highway"',
    ],
    ["highway,rate\npath,-1", 'rates.csv, line 2: the rate is "-1"'],
    ["highway,rate\npath,1\npath,2", 'rates.csv, line 3: "path" has another rate above'],
    ["highway,rate\npath,1,500", "rates.csv, line 2: there are more cells"],
    ["highway,price\npath,1", "rates.csv: its columns must be headed by"],
  ])("refuse the rates %j", async ([table, message]) => {
    await expect(corridorsOf(roads, text("rates.csv", table))).rejects.toThrow(message);
  });

  test("are refused past their limit", async () => {
    const many = text("all.geojson", `{"features":[${"{},".repeat(LIMITS.corridorPieces)}{}]}`);
    await expect(corridorsOf(many)).rejects.toThrow("more lines than the limit of 250,000");
  });

  test("are told from an operator's routes by how many there are for each site", async () => {
    const files = [
      lines(
        Array.from({ length: 40 }, (_, at) => [
          {},
          [
            [at, 0],
            [at, 1],
          ],
        ]),
      ),
      text("s.csv", "id,rate\na,1"),
      text("r.csv", "kind,rate\na,1"),
    ];
    expect(await likelyRoles(files, async () => 4)).toEqual(["corridors", "network", "rates"]);
    expect(await likelyRoles(files, async () => 30)).toEqual(["network", "network", "rates"]);
  });
});
