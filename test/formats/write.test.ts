import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { solveJson, templateWorkbook, writeAs, writerFor, type Export } from "../../src/formats";
import { without } from "../../src/network/collections";
import { LIMITS } from "../../src/network/limits";
import type { Link, Network } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import type { SolveResult } from "../../src/network/result";
import { arbitraryNetwork, file, read, runs } from "./support";

const written = async (name: string, what: Export) =>
  file(name, (await writeAs(writerFor(name), what)).bytes);
const textOf = async (name: string, what: Export) => strFromU8((await written(name, what)).bytes);

const oriented = (link: Link): Link =>
  link.source < link.target
    ? link
    : without({
        ...link,
        source: link.target,
        target: link.source,
        route: link.route?.toReversed(),
      });

const NETWORK: Network = {
  coordinates: "plane",
  sites: [
    { id: "=1+1", position: { x: -1, y: 0 }, paths: 1 },
    { id: "007", position: { x: 2, y: 4 } },
    { id: "spare", position: { x: 9, y: 9 } },
  ],
  links: [{ id: "old", source: "=1+1", target: "spare", cost: 3 }],
};
const project = projectOf(NETWORK);
const result: SolveResult = {
  status: "optimal",
  k: 1,
  connectivity: "node",
  cost: 5,
  lowerBound: 5,
  gap: 0,
  links: [
    {
      id: "new",
      source: "=1+1",
      target: "007",
      cost: 5,
      length: 5,
      status: "candidate",
      generated: true,
    },
  ],
  stats: {
    seconds: 0,
    nodes: 1,
    rootBound: 5,
    cuts: { cut: 0, nodeCut: 0, spPartition: 0, fPartition: 0, partition: 0 },
  },
  blocker: null,
  warnings: [],
  proof: null,
};

describe("a round trip with awkward names", () => {
  it.each([[["net.xlsx"]], [["net.csv", "net.sites.csv"]], [["net.menger"]]])(
    "keeps everything in %s",
    (names) =>
      fc.assert(
        fc.asyncProperty(arbitraryNetwork, async (network) => {
          const files = names.map((name) => written(name, { project: projectOf(network) }));
          const back = await read(await Promise.all(files));
          expect(back.coordinates).toBe(network.coordinates);
          expect(back.sites).toEqual(network.sites);
          expect(back.links.map(oriented)).toEqual(network.links.map(oriented));
        }),
        runs(60),
      ),
  );

  it("keeps the links, and the names and positions of their ends, in a CSV alone", () =>
    fc.assert(
      fc.asyncProperty(arbitraryNetwork, async (network) => {
        const back = await read(await written("net.csv", { project: projectOf(network) }));
        const held = network.sites.map((site) => without(site, "paths", "maxLinks", "estimated"));
        expect(back.coordinates).toBe(network.coordinates);
        expect(new Set(back.sites)).toEqual(new Set(held));
        expect(back.links.map(oriented)).toEqual(network.links.map(oriented));
      }),
      runs(60),
    ));
});

describe("a design", () => {
  it.each(["d.csv", "d.xlsx", "d.json", "d.gpkg"])(
    "is written in place of the listed links in %s",
    async (name) => {
      const { links } = await read(await written(name, { project, result }));
      expect(links).toMatchObject([{ id: "new", source: "=1+1", target: "007", cost: 5 }]);
    },
  );

  it("is saved in a project beside the inputs that gave it", async () => {
    const back = await read(await written("d.menger", { project, result }));
    expect(back.project.latest).toEqual({ plan: project.plan, result });
  });

  it("is left out, with a warning, once the project's network is edited by hand", async () => {
    const edited = (await textOf("d.menger", { project, result })).replace(
      /"cost": ?3/,
      '"cost": 4',
    );
    const back = await read(file("d.menger", edited));
    expect([back.project.latest, back.warnings.length]).toEqual([null, 1]);
  });

  it("is not written in a project too large to be read back", async () => {
    const large = projectOf({ ...NETWORK, name: "é".repeat(LIMITS.fileBytes / 2) });
    await expect(written("d.menger", { project: large, result })).rejects.toThrow(/too large/);
  });

  it("has only the documented names as JSON", () => {
    const json = solveJson(result, project.plan);
    expect(Object.keys(json).join(" ")).toBe(
      "status k connectivity cost lowerBound gap links unavoidable stats blocker warnings",
    );
    expect(Object.keys(json.links[0]).join(" ")).toBe("id source target cost status");
  });

  it("is needed for the result's JSON", () =>
    expect(written("d.json", { project })).rejects.toThrow(/Solve first/));
});

describe("a name stays text", () => {
  it("in a CSV, where a negative number stays a number", async () => {
    expect(await textOf("net.sites.csv", { project })).toContain("\n'=1+1,-1,0,1\n");
  });

  it("in a workbook", async () => {
    const parts = unzipSync((await written("net.xlsx", { project })).bytes);
    const xml = Object.values(parts)
      .map((part) => strFromU8(part))
      .join("");
    expect(xml).toContain("<t>=1+1</t>");
    expect(xml).not.toContain("<f>");
  });
});

it("says what a format could not hold, and nothing else", async () => {
  expect((await writeAs(writerFor("a.xlsx"), { project })).warnings).toEqual([]);
  expect((await writeAs(writerFor("a.csv"), { project })).warnings).toEqual([
    expect.stringContaining(": sites without links and each site’s number of paths."),
  ]);
});

it("leaves a route out of a workbook, and says so, where Excel would refuse the cell", async () => {
  const route = Array.from({ length: 2000 }, (_, index) => ({ x: index / 7, y: index / 3 }));
  const long = projectOf({ ...NETWORK, links: [{ ...NETWORK.links[0], route }] });
  const { bytes, warnings } = await writeAs(writerFor("a.xlsx"), { project: long });
  expect(warnings).toEqual([expect.stringContaining("routes too long")]);
  expect((await read(file("a.xlsx", bytes))).links).toEqual(NETWORK.links);
});

it("writes sites alone to a CSV as a table of sites", async () => {
  const back = await read(
    await written("a.csv", { project: projectOf({ ...NETWORK, links: [] }) }),
  );
  expect(back.sites).toEqual(NETWORK.sites);
});

it("writes a matrix of weights as links", async () => {
  const weights = {
    kind: "matrix",
    siteIds: ["=1+1", "007", "spare"],
    lowerTriangle: [4, 5, 6],
  } as const;
  const back = await read(
    await written("a.xlsx", { project: projectOf({ ...NETWORK, links: [], weights }) }),
  );
  expect(back.links.map(({ id, cost }) => `${id} ${cost}`)).toEqual([
    "=1+1-007 4",
    "=1+1-spare 5",
    "007-spare 6",
  ]);
});

it("picks a writer by the longest extension, in any letter case", () => {
  expect(writerFor("A.Sites.CSV").id).toBe("sites-csv");
  expect(() => writerFor("a.doc")).toThrow(/a\.doc: .*\.xlsx, \.csv/);
});

it("offers a template that reads with no warning", async () => {
  const { sites, links, warnings } = await read(file("template.xlsx", await templateWorkbook()));
  expect([sites.length, links.length, warnings]).toEqual([4, 5, []]);
});
