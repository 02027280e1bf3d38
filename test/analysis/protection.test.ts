import fc from "fast-check";
import { expect, test } from "vitest";
import { protectionOf } from "../../src/analysis";
import { priceLinks } from "../../src/network/pricing";
import type { Plan } from "../../src/network/model";
import { arbitraryPlan } from "../jobs/arbitrary-plan";
import { buildable, hubIds, offeredLinks, pathsNeeded, survives } from "../jobs/definition";
import { planOf } from "../network/plans";
import { SEEDED, sketch } from "./support";

/** The plan in which only this site asks for anything. */
const askedBy = (plan: Plan, id: string, paths: number): Plan => ({
  ...plan,
  network: {
    ...plan.network,
    sites: plan.network.sites.map((site) => ({ ...site, paths: site.id === id ? paths : 0 })),
  },
});

test("each site is protected, connected or unreached as the definition has it", () => {
  const withHubs = arbitraryPlan.filter((plan) => hubIds(plan).length > 0);
  const seen = new Set<string>();
  const property = fc.property(withHubs, fc.nat(), (plan, dropped) => {
    const offered = buildable(offeredLinks(plan));
    const listed = offered.filter(({ id }) => !id.includes("~"));
    const design = listed.filter((_, at) => (dropped >> (2 * at)) % 4 > 0);
    const expected: Record<string, string[]> = { protected: [], connected: [], unreached: [] };
    for (const { id, hub } of plan.network.sites) {
      const paths = hub ? 0 : pathsNeeded(plan, id);
      if (paths === 0) continue;
      const has = (count: number) => survives(askedBy(plan, id, count), design, offered);
      const standing = has(paths) ? "protected" : has(1) ? "connected" : "unreached";
      expected[standing].push(id);
      seen.add(standing);
    }
    const found = Object.entries(protectionOf(plan, design)!);
    expect(Object.fromEntries(found.map(([key, { sites }]) => [key, sites]))).toEqual(expected);
  });
  fc.assert(property, SEEDED);
  expect(seen.size).toBe(3);
});

const { sites, links } = sketch("h-a=1 a-b=1 b-j=1 j-h=1 b-c=1", 2, "node", {
  h: { hub: true, weight: 1000 },
  j: { paths: 0, weight: 100 },
  a: { weight: 5 },
  c: { weight: 20 },
  d: { weight: 0.5 },
});
const plan = planOf({ sites: [...sites], links: [...links], k: 2, connectivity: "node" });

test("a site weighs 1 unless it says otherwise, and hubs and junctions weigh nothing", () => {
  expect(protectionOf(plan, links)).toEqual({
    protected: { sites: ["a", "b"], weight: 6 },
    connected: { sites: ["c"], weight: 20 },
    unreached: { sites: ["d"], weight: 0.5 },
  });
});

test("a site whose path is past a limit is merely connected", () => {
  const limited = { ...plan, pathLimits: { maxPathFailed: 2.5 } };
  expect(protectionOf(limited, priceLinks(limited))?.protected.sites).toEqual(["b"]);
});

test("without a hub there is nothing to be protected to", () => {
  const network = { ...plan.network, sites: sites.map(({ id }) => ({ id })) };
  expect(protectionOf({ ...plan, network }, links)).toBeNull();
});
