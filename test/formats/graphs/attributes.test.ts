import { describe, expect, it } from "vitest";
import { readSample, refusalOf, sample } from "./support";

const withLinks = (...attributes: object[]) =>
  sample("g.json", {
    directed: false,
    nodes: [
      { id: "a", lat: 50, lon: 1 },
      { id: "b", lat: 51, lon: 1 },
    ],
    links: attributes.map((own) => ({ source: "a", target: "b", ...own })),
  });
const withSites = (...attributes: object[]) =>
  sample("g.json", { nodes: attributes.map((own, id) => ({ id, ...own })) });

describe("a link's attributes", () => {
  it("have the synonyms, units and number forms of columns", async () => {
    const { links, currency } = await readSample(
      withLinks({
        "Price (EUR)": "1.234,50",
        length_m: 120_500,
        Status: "Existing",
        SRLG: "d1; d2",
      }),
    );
    expect(links[0]).toMatchObject({
      cost: 1234.5,
      length: 120.5,
      status: "existing",
      riskGroups: ["d1", "d2"],
    });
    expect(currency).toBe("EUR");
  });

  it("never fill a missing cost from another attribute", async () => {
    const { links } = await readSample(
      withLinks({ weight: 1, cost: 9 }, { weight: 1 }, { Cost: 4 }),
    );
    expect(links.map(({ cost }) => cost)).toEqual([9, undefined, 4]);
  });

  it("leave a GIS tool's own measure alone", async () => {
    expect((await readSample(withLinks({ Shape_Length: 1.0 }))).links[0].length).toBeUndefined();
  });

  it.each([[["a;1", "b"]], ['["a;1","b"]']])("take the risk groups %j whole", async (groups) => {
    expect((await readSample(withLinks({ risk_groups: groups }))).links[0].riskGroups).toEqual([
      "a;1",
      "b",
    ]);
  });

  it.each([
    [{ weight: 2 }, 'attribute "weight" as each link\'s cost'],
    [{ status: "live" }, '"live" as existing (1 link)'],
    [{ status: "green" }, '"green" as no status'],
    [{ lease_cost: 1, trench_cost: 2 }, "could each be it"],
    [{ length: 120_000 }, "they are metres"],
  ])("announce how %j was read", async (attributes, warning) => {
    expect((await readSample(withLinks(attributes))).warnings).toContain(warning);
  });

  it.each([
    [{ cost: "1,234" }, /ambiguous/],
    [{ cost: true }, /not a number/],
    [{ geometry: "LINESTRING (1 2)" }, /not one line/],
  ])("are refused as %j", async (attributes, message) => {
    expect(await refusalOf(withLinks(attributes))).toMatch(message);
  });
});

describe("a site's attributes", () => {
  it("give paths, port limits and positions as people write them", async () => {
    const { sites } = await readSample(
      withSites({ Latitude: "48°30'N", lng: "2,25", paths: "3", maxLinks: 4, ports: ["e0"] }),
    );
    expect(sites).toEqual([{ id: "0", position: { x: 2.25, y: 48.5 }, paths: 3, maxLinks: 4 }]);
  });

  it("give a plane where latitudes are pixels, but are refused where swapped or halved", async () => {
    expect((await readSample(withSites({ lat: 248, lon: 283 }))).coordinates).toBe("plane");
    expect(await refusalOf(withSites({ lat: -122, lon: 37 }))).toMatch(/item 1: .*wrong way round/);
    expect(await refusalOf(withSites({ lat: 37 }))).toMatch(/longitude is missing/);
  });

  it("give no positions where all are 0, 0", async () => {
    const { sites } = await readSample(withSites({ x: 0, y: 0 }, { x: 0, y: 0 }));
    expect(sites).toEqual([{ id: "0" }, { id: "1" }]);
  });
});
