import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../../renderer/features/project/examples";
import {
  designMetrics,
  designTopology,
  listedTopology,
  singlePoints,
  verdictOf,
} from "../../../src/analysis";
import { readFiles } from "../../../src/formats";
import type { JobEvent } from "../../../src/jobs/protocol";
import { runJob } from "../../../src/jobs/run-job";
import { dissolveRiskGroup } from "../../../src/network/edits";
import type { Plan, Requirement } from "../../../src/network/model";
import type { SolveResult } from "../../../src/network/result";
import { wetLinks } from "../../../src/network/terrain/water";

const FOLDER = new URL("../../../assets/examples/", import.meta.url);

async function planOf(id: string): Promise<Plan> {
  return (await EXAMPLES.find((example) => example.id === id)!.load()).plan;
}

async function optimum(plan: Plan, change: Partial<Requirement> = {}): Promise<SolveResult> {
  const events: JobEvent[] = [];
  const requirement = { ...plan.requirement, ...change };
  await runJob({ plan: { ...plan, requirement }, settings: {} }, (event) => events.push(event));
  const last = events.at(-1)!;
  if (last.type !== "done") throw new Error(JSON.stringify(last));
  expect(last.result).toMatchObject({ status: "optimal", warnings: [] });
  return last.result;
}

const withoutGroup = (plan: Plan, name: string): Plan => ({
  ...plan,
  network: dissolveRiskGroup(plan.network, name),
});
const crossings = ({ links }: SolveResult): string[] =>
  links.flatMap(({ riskGroups = [] }) => riskGroups);

test("the start screen lists every example file under its network's name", async () => {
  const files = readdirSync(FOLDER).filter((name) => name.endsWith(".menger"));
  expect(EXAMPLES.map(({ id }) => `${id}.menger`).sort()).toEqual(files.sort());
  for (const { id, title } of EXAMPLES) expect((await planOf(id)).network.name).toBe(title);
});

test("the national backbone is a mesh with three paths, and one long ring with two", async () => {
  const plan = await planOf("national-backbone");
  const [mesh, ring] = [await optimum(plan), await optimum(plan, { k: 2 })];
  const longestHops = ({ links }: SolveResult): number =>
    designMetrics(designTopology(plan, links)).longestByHops!.hops;

  expect(plan.network.sites).toHaveLength(30);
  expect(mesh.links.length).toBeGreaterThanOrEqual(45);
  expect(ring.links).toHaveLength(30);
  expect(longestHops(ring)).toBe(15);
  expect(longestHops(mesh)).toBeLessThan(11);
});

test("the metro network pays for a second crossing because two links share a bridge", async () => {
  const plan = await planOf("metro-network");
  const [careful, naive] = [await optimum(plan), await optimum(withoutGroup(plan, "Old Bridge"))];

  expect(naive.links.map(({ id }) => id)).toEqual(expect.arrayContaining(["EXN-EXS", "HAL-RLY"]));
  expect(crossings(naive)).toEqual([]);
  expect(new Set(crossings(careful)).size).toBe(2);
  expect(careful.cost).toBeGreaterThan(naive.cost!);
});

test("around the island hub, node protection costs a quarter more than link protection", async () => {
  const plan = await planOf("island-hub");
  const [node, edge] = [await optimum(plan), await optimum(plan, { connectivity: "edge" })];

  expect(singlePoints(designTopology(plan, edge.links)).groups[0].cuts[0].failedSites).toEqual([
    "ODE",
  ]);
  expect(node.links.map(({ id }) => id)).toContain("AAR-KAL");
  expect(node.cost! / edge.cost!).toBeGreaterThan(1.25);
});

describe("the regional upgrade", () => {
  test("starts short of its requirement, and both the core sites and the duct add to the bill", async () => {
    const plan = await planOf("regional-upgrade");
    const sites = plan.network.sites.map((site) => ({ ...site, paths: undefined }));
    const { cost } = await optimum(plan);

    expect(verdictOf(listedTopology(plan)).meetsRequirement).toBe(false);
    expect((await optimum(withoutGroup(plan, "Valladolid duct"))).cost).toBeLessThan(cost!);
    expect((await optimum({ ...plan, network: { ...plan.network, sites } })).cost).toBeLessThan(
      cost!,
    );
  });

  test("is the network of the two tables, but for its tiers and its duct", async () => {
    const files = ["regional-sites.csv", "regional-links.csv"].map((name) => ({
      name,
      bytes: readFileSync(new URL(name, FOLDER)),
    }));
    const { project, warnings } = await readFiles(files, { listedAs: "existing" });
    const { sites, links } = withoutGroup(
      await planOf("regional-upgrade"),
      "Valladolid duct",
    ).network;

    expect(warnings).toEqual([]);
    expect(project.plan.network.links).toEqual(links);
    expect(project.plan.network.sites).toEqual(
      sites.map((site) => ({ ...site, paths: undefined })),
    );
  });
});

test("the island ring keeps to land once water has a price", async () => {
  const plan = await planOf("island-crossings");
  const priced = { ...plan, costs: { ...plan.costs, waterFactor: 4 } };
  const [asTrench, asSubsea] = [await optimum(plan), await optimum(priced)];
  const onWater = ({ links }: SolveResult): number => wetLinks(plan, links)!.length;

  expect(onWater(asSubsea)).toBeLessThan(0.85 * onWater(asTrench));
});

test("the town's streets reach both hubs, and only the clinic's dead end is left unprotected", async () => {
  const plan = await planOf("town-streets");
  const { unavoidable = [], links } = await optimum(plan);
  expect(new Set(unavoidable.flatMap(({ cutOff }) => cutOff.flat()))).toEqual(new Set(["clinic"]));
  expect(links.every(({ pieces }) => pieces)).toBe(true);
});

test("5 ms to the data centres has a price", async () => {
  const plan = await planOf("data-centres");
  const [limited, free] = [await optimum(plan), await optimum({ ...plan, pathLimits: undefined })];

  expect(limited.cost).toBeGreaterThan(1.05 * free.cost!);
  expect(verdictOf(designTopology(plan, free.links)).overlong).toMatchObject([
    { limit: "maxPathFailed" },
  ]);
});
