import { describe, expect, it } from "vitest";
import { readSample, refusalOf, sample } from "../graphs/support";
import { collection, feature } from "./support";

const node = (id: string, name: string, x: number) => ({
  id,
  name,
  status: "operational",
  type: ["pop"],
  location: { type: "Point", coordinates: [x, 0] },
});
const nodes = [node("1", "West", 30), node("2", "East", 31)];
const route = {
  type: "LineString",
  coordinates: [
    [31, 0],
    [30.5, 0.1],
    [30, 0],
  ],
};
const span = {
  id: "1",
  name: "Coast",
  start: "1",
  end: "2",
  status: "planned",
  route,
  fibreLength: 125_000,
};
const network = (...spans: object[]) => ({ id: "n", name: "Trial", nodes, spans });
const read = (json: object) => readSample(sample("o.json", json));

const about = { network: { id: "n", name: "Trial" } };
const nodesFile = collection(
  "nodes.geojson",
  nodes.map(({ location, ...rest }) =>
    feature("Point", location.coordinates, { ...rest, ...about }),
  ),
);
const spansFile = collection("spans.geojson", [
  feature("LineString", route.coordinates, {
    ...span,
    route: undefined,
    start: nodes[0],
    end: nodes[1],
    ...about,
  }),
]);

describe("the Open Fibre Data Standard", () => {
  it.each([
    ["a package", [sample("o.json", { networks: [network(span)] })]],
    ["one network", [sample("o.json", network(span))]],
    ["the GeoJSON pair", [spansFile, nodesFile]],
    ["the spans alone", [spansFile]],
  ])("reads %s alike", async (_, files) => {
    const found = await readSample(...files);
    expect(found).toMatchObject({ format: "ofds", name: "Trial" });
    expect(found.sites).toEqual([
      { id: "1", name: "West", position: { x: 30, y: 0 } },
      { id: "2", name: "East", position: { x: 31, y: 0 } },
    ]);
    expect(found.links).toMatchObject([
      {
        id: "1",
        source: "1",
        target: "2",
        length: 125,
        route: [{ x: 30 }, { x: 30.5 }, { x: 31 }],
      },
    ]);
  });

  it("tells kilometres from metres by the positions", async () => {
    const { links, warnings } = await read(
      network({ ...span, route: undefined, fibreLength: 125 }),
    );
    expect(links[0].length).toBe(125);
    expect(warnings).toContain("in kilometres");
  });

  it("converts a fibreLength that is written as text", async () => {
    expect((await read(network({ ...span, fibreLength: "125000" }))).links[0].length).toBe(125);
  });

  it("keeps a damaged node for its spans, and says so", async () => {
    const json = { nodes: [node("1", "West", NaN), nodes[1]], spans: [span] };
    expect(await read(json)).toMatchObject({
      pairs: ["1>2"],
      warnings: expect.stringMatching(/Left out 1 shape.*node 1/),
    });
  });

  it("gives each status of the standard its meaning", async () => {
    const statuses = [
      "operational",
      "inactive",
      "underConstruction",
      "planned",
      "proposed",
      "decommissioned",
    ];
    const { links } = await read(
      network(...statuses.map((status) => ({ ...span, id: status, status }))),
    );
    expect(links.map(({ status }) => status ?? "candidate")).toEqual([
      "existing",
      "existing",
      "required",
      "candidate",
      "candidate",
      "forbidden",
    ]);
  });

  it("joins a span that names no node by its route", async () => {
    expect((await read(network({ id: "1", route }))).pairs).toEqual(["2>1"]);
  });

  it("keeps the ids of several networks apart", async () => {
    const { pairs } = await read({ networks: [network(span), { ...network(span), id: "m" }] });
    expect(pairs).toEqual(["1/1>1/2", "2/1>2/2"]);
  });

  it("fetches nothing that a network points to", async () => {
    const json = { networks: [{ id: "n", links: [{ rel: "nodesFile", href: "nodes.geojson" }] }] };
    expect(await refusalOf(sample("o.json", json))).toMatch(/^o.json: .*none is fetched/);
  });
});
