import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { ReadOptions } from "../../../src/formats";
import type { Network } from "../../../src/network/model";
import { at } from "../../ground/support";
import { read, runs, workbook } from "../support";
import { collection, feature } from "./support";

type Km = readonly [east: number, north: number];

const degrees = ([east, north]: Km) => Object.values(at(east, north));
const pin = (name: string, place: Km) => feature("Point", degrees(place), { name });
const path = (points: readonly Km[], properties?: object) =>
  feature("LineString", points.map(degrees), properties);
const readMap = (features: object[], options?: ReadOptions) =>
  read(collection("m.geojson", features), options);
const pairsOf = ({ links }: Pick<Network, "links">) =>
  links.map(({ source, target }) => `${source}>${target}`);
const pairs = async (features: object[], options?: ReadOptions) =>
  pairsOf(await readMap(features, options));

const [A, B, C] = [pin("A", [0, 0]), pin("B", [20, 0]), pin("C", [5, 0.2])];

describe("joining drawn lines", () => {
  it("splits within the tolerance, and shares the line's cost", async () => {
    const map = [
      A,
      B,
      C,
      path(
        [
          [0, 0],
          [20, 0],
        ],
        { cost: 100, name: "Trunk" },
      ),
    ];
    expect(await pairs(map)).toEqual(["A>B"]);
    const { links, joins } = await readMap(map, { snap: 250 });
    expect(links).toMatchObject([
      { id: "Trunk (1)", target: "C", cost: expect.closeTo(25, 6) },
      { id: "Trunk (2)", source: "C", cost: expect.closeTo(75, 6) },
    ]);
    expect(joins).toMatchObject([{ kind: "split", site: "C", gap: expect.closeTo(0.2, 4) }]);
  });

  it("keeps a line that names its ends whole, until a tolerance is given", async () => {
    const map = [
      A,
      B,
      pin("C", [5, 0]),
      path(
        [
          [0, 0],
          [20, 0],
        ],
        { from: "A", to: "B" },
      ),
    ];
    expect([await pairs(map), await pairs(map, { snap: 10 })]).toEqual([["A>B"], ["A>C", "C>B"]]);
  });

  it("lets a loose end reach for a site only when no tolerance is given", async () => {
    const map = [
      A,
      B,
      path([
        [0.3, 0],
        [20, 0],
      ]),
    ];
    expect([await pairs(map), await pairs(map, { snap: 50 })]).toEqual([["A>B"], ["Junction 1>B"]]);
  });

  it("does not pull long lines that meet to a site kilometres off", async () => {
    const map = [
      pin("H", [0, 4]),
      path([
        [-100, 0],
        [0, 0],
      ]),
      path([
        [0.004, 0],
        [100, 0],
      ]),
    ];
    expect(await pairs(map)).toEqual(["Junction 1>Junction 2", "Junction 2>Junction 3"]);
  });

  it("makes no site of the point at which a ring was begun", async () => {
    const ring = path([
      [10, 0],
      [20, 0],
      [10, 10],
      [0, 0],
      [10, 0],
    ]);
    expect(await pairs([A, B, pin("C", [10, 10]), ring])).toEqual(["B>C", "C>A", "A>B"]);
  });

  it("joins spurs to either side at one junction, and leaves a crossing alone", async () => {
    const lines = [
      path([
        [0, 0],
        [20, 0],
      ]),
      path([
        [8, 0.04],
        [8, 9],
      ]),
      path([
        [8, -0.04],
        [8, -9],
      ]),
      path([
        [15, 9],
        [15, -9],
      ]),
    ];
    expect(await pairs([A, B, ...lines])).toEqual([
      "A>Junction 1",
      "Junction 1>B",
      "Junction 1>Junction 2",
      "Junction 1>Junction 3",
      "Junction 4>Junction 5",
    ]);
  });

  it("keeps pieces that are shorter than the tolerance", async () => {
    const stops = [0, 10, 10.02, 10.04, 20];
    const lines = stops.slice(1).map((east, before) =>
      path([
        [stops[before], 0],
        [east, 0],
      ]),
    );
    expect(await pairs([A, B, ...lines])).toEqual([
      "A>Junction 1",
      "Junction 1>Junction 2",
      "Junction 2>Junction 3",
      "Junction 3>B",
    ]);
  });

  it("joins a sheet of lines to a sheet of sites", async () => {
    const sheets = {
      Sites: {
        rows: [
          ["name", "lat", "lon"],
          ["A", 1.5, 30],
          ["B", 1.5, 31],
        ],
      },
      Routes: { rows: [["WKT"], ["MULTILINESTRING ((30 1.5, 30.5 1.6), (30.5 1.6, 31 1.5))"]] },
    };
    expect(pairsOf(await read(workbook(sheets)))).toEqual(["A>B"]);
  });

  it("reads the Open Fibre Data Standard from a workbook", async () => {
    const sheets = {
      networks: {
        rows: [
          ["id", "name"],
          ["n", "Net"],
        ],
      },
      nodes: {
        rows: [
          ["id", "nodes/0/id", "nodes/0/location"],
          ["n", 1, "POINT (30 1)"],
          ["n", 2, "POINT (31 1)"],
        ],
      },
      nodes_networkProviders: {
        rows: [
          ["id", "nodes/0/id", "nodes/0/networkProviders/0/name"],
          ["n", 1, "Telco"],
        ],
      },
      spans: {
        rows: [
          ["id", "spans/0/id", "spans/0/start", "spans/0/end"],
          ["n", 1, 1, 2],
        ],
      },
    };
    const found = await read(workbook(sheets));
    expect([found.sites.length, pairsOf(found)]).toEqual([2, ["1>2"]]);
  });
});

const SIDE = 4;
const SPACING_KM = 3;
const NODES = Array.from({ length: SIDE ** 2 }, (_, node): Km => [
  SPACING_KM * (node % SIDE),
  SPACING_KM * Math.floor(node / SIDE),
]);
/** Up to 24 m, so that two ends are within 50 m of each other. */
const jitter = fc.integer({ min: -17, max: 17 }).map((metres) => metres / 1000);
const edges = SIDE * (SIDE - 1) * 2;
const several = <T>(each: fc.Arbitrary<T>, length: number) =>
  fc.array(each, { minLength: length, maxLength: length });

/** Some streets of a grid. Each is drawn on from the one before it or afresh, and some corners are sites. */
const drawings = fc.record({
  streets: several(fc.constantFrom("absent", "afresh", "onward", "onward"), edges),
  isSite: several(fc.boolean(), NODES.length),
  jitters: several(fc.tuple(jitter, jitter), 2 * edges),
  order: several(fc.nat(), edges + NODES.length),
  snap: fc.constantFrom(undefined, 50),
});

/** The corners that each stroke runs through. */
function strokesOf(streets: readonly string[]): number[][] {
  const strokes: number[][] = [];
  streets.forEach((street, index) => {
    const [row, step] = [Math.floor(index / (SIDE - 1)), index % (SIDE - 1)];
    const corner = (along: number) => (row < SIDE ? row * SIDE + along : along * SIDE + row - SIDE);
    if (street === "absent") return;
    const goesOn = street === "onward" && step > 0 && streets[index - 1] !== "absent";
    if (goesOn) strokes[strokes.length - 1].push(corner(step + 1));
    else strokes.push([corner(step), corner(step + 1)]);
  });
  return strokes;
}

function cornerPairs({ sites, links }: Pick<Network, "sites" | "links">): string[] {
  const cornerOf = (id: string) => {
    const { x = NaN, y = NaN } = sites.find((site) => site.id === id)?.position ?? {};
    return NODES.findIndex((node) => Math.hypot(at(...node).x - x, at(...node).y - y) < 0.001);
  };
  return links.map(({ source, target }) => [source, target].map(cornerOf).sort().join()).sort();
}

it("reads a network drawn in jittered pieces, in any order and twice over, as that network", () =>
  fc.assert(
    fc.asyncProperty(drawings, async ({ streets, isSite, jitters, order, snap }) => {
      const strokes = strokesOf(streets);
      fc.pre(strokes.length > 0);
      const pins = NODES.flatMap((node, corner) => (isSite[corner] ? pin(`N${corner}`, node) : []));
      const lines = strokes.map((corners, stroke) => {
        const [first, last] = [0, 1].map((side): Km => {
          const [east, north] = NODES[corners[side * (corners.length - 1)]];
          return [east + jitters[2 * stroke + side][0], north + jitters[2 * stroke + side][1]];
        });
        return path(order[stroke] % 2 ? [first, last] : [last, first]);
      });
      const features = [...lines, ...pins]
        .map((each, index) => ({ each, rank: order[index] }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ each }) => each);

      const ends = new Set(strokes.flatMap((corners) => [corners[0], corners[corners.length - 1]]));
      const meant = strokes.flatMap((corners) => {
        const stops = corners.filter((corner) => isSite[corner] || ends.has(corner));
        return stops.slice(1).map((corner, before) => [stops[before], corner].sort().join());
      });
      const once = await readMap(features, { snap });
      expect(cornerPairs(once)).toEqual(meant.sort());
      expect(once.sites).toHaveLength(
        NODES.filter((_, corner) => isSite[corner] || ends.has(corner)).length,
      );
      const twice = await readMap(features, { snap, into: once.project });
      expect(twice.project.plan.network).toEqual(once.project.plan.network);
    }),
    runs(100),
  ));
