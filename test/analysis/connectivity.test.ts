import { readFileSync } from "node:fs";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { connectivityOf, type Topology } from "../../src/analysis";
import { readFiles } from "../../src/formats";
import { sharedPath, skipWithoutShared } from "../support/shared";
import {
  circulant,
  NO_FAILURES,
  partedPairs,
  SEEDED,
  sketch,
  subsets,
  topologies,
} from "./support";

function byEnumeration({ sites, links }: Topology) {
  const ids = sites.map(({ id }) => id);
  const sets = [...ids.keys()].flatMap((size) => [...subsets(ids, size)]);
  const plain = { ...sketch("a-b"), sites: ids.map((id) => ({ id })), links };
  const splits = (failedSites: string[]) =>
    partedPairs(plain, { ...NO_FAILURES, failedSites }).length > 0;
  const leaving = (side: string[]) =>
    links.filter(({ source, target }) => side.includes(source) !== side.includes(target)).length;
  return {
    nodeConnectivity: sets.find(splits)?.length ?? ids.length - 1,
    edgeConnectivity: Math.min(...sets.slice(1).map(leaving)),
  };
}

describe("connectivityOf", () => {
  it("agrees with enumeration", () => {
    fc.assert(
      fc.property(topologies(8, 40), (mixed) => {
        const topology = { ...mixed, sites: mixed.sites.map(({ id }) => ({ id })) };
        expect(connectivityOf(topology)).toEqual(byEnumeration(topology));
      }),
      SEEDED,
    );
  });

  it("leaves out forbidden links, and gives 0 to a lone site", () => {
    const { sites, links } = sketch("a-b b-c c-a");
    const open = links.with(0, { ...links[0], status: "forbidden" });
    expect(connectivityOf({ sites, links: open }).edgeConnectivity).toBe(1);
    expect(connectivityOf({ sites: sites.slice(0, 1), links: [] }).nodeConnectivity).toBe(0);
  });

  it("leaves out an unused junction, and says when it was cut short", () => {
    const { sites, links } = sketch("a-b b-c c-d d-a");
    expect(connectivityOf({ sites: [...sites, { id: "e", paths: 0 }], links })).toEqual({
      nodeConnectivity: 2,
      edgeConnectivity: 2,
      unusedJunctions: 1,
    });
    expect(connectivityOf({ sites, links }, 0).nodeConnectivityCutShort).toBe(true);
  });

  it.each([
    [150, 299],
    [15, 30],
  ])("copes with 300 sites that each reach %i further on", (reach, expected) => {
    const steps = Array.from({ length: reach }, (_, index) => index + 1);
    expect(connectivityOf(circulant(300, steps, 2, "node"))).toEqual({
      nodeConnectivity: expected,
      edgeConnectivity: expected,
    });
  });

  it("gives the published figures of real networks", async (context) => {
    skipWithoutShared(context);
    const table = readFileSync(sharedPath("data/expected.csv"), "utf8").trim();
    for (const row of Papa.parse<Record<string, string>>(table, { header: true }).data) {
      const bytes = readFileSync(sharedPath(`data/${row.file}`));
      const { project } = await readFiles([{ name: row.file, bytes }]);
      expect(connectivityOf(project.plan.network), row.file).toEqual({
        nodeConnectivity: Number(row.node_connectivity),
        edgeConnectivity: Number(row.edge_connectivity),
      });
    }
  });
});
