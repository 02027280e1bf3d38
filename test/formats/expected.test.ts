import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { connectivityOf } from "../../src/analysis";
import { planProblems } from "../../src/network/validate";
import { sharedPath, skipWithoutShared } from "../support/shared";
import { file, read } from "./support";

it("finds in each published network what is known to be there", async (context) => {
  skipWithoutShared(context);
  const table = readFileSync(sharedPath("data/expected.csv"), "utf8");
  const rows = Papa.parse<Record<string, string>>(table, {
    header: true,
    skipEmptyLines: true,
  }).data;
  expect(rows.length).toBeGreaterThan(0);
  for (const row of rows) {
    const network = await read(file(row.file, readFileSync(sharedPath(`data/${row.file}`))));
    const { sites, links, warnings, project } = network;
    const found = {
      sites: sites.length,
      links: links.length,
      selfLoops: Number(/Dropped (\d+) self-loop/.exec(warnings.join())?.[1] ?? 0),
      withoutPosition: sites.filter((site) => !site.position || site.estimated).length,
      ...connectivityOf(network),
      obstaclesToSolving: planProblems(project.plan),
    };
    expect.soft(found, row.file).toEqual({
      sites: Number(row.sites),
      links: Number(row.links),
      selfLoops: Number(row.self_loops),
      withoutPosition: Number(row.sites_without_position),
      nodeConnectivity: Number(row.node_connectivity),
      edgeConnectivity: Number(row.edge_connectivity),
      obstaclesToSolving: [],
    });
  }
});
