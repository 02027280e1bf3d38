import fc from "fast-check";
import { expect, test } from "vitest";
import {
  buildList,
  linkBenefits,
  protectedSites,
  protectionOf,
  unavoidableIn,
} from "../../src/analysis";
import type { Topology } from "../../src/analysis";
import type { Link, Plan, Site } from "../../src/network/model";
import { priceLinks } from "../../src/network/pricing";
import type { Solved } from "../../src/network/project";
import type { SolveResult } from "../../src/network/result";
import { arbitraryPlan } from "../jobs/arbitrary-plan";
import { hubIds } from "../jobs/definition";
import { planOf } from "../network/plans";
import { failureSets, fewestToBreak, partedPairs, SEEDED, sketch, topologies } from "./support";

const planFor = ({ sites, links, requirement }: Topology): Plan =>
  planOf({ sites: [...sites], links: [...links], ...requirement });

/** Every listed link, as if a solve had chosen it. */
function built(plan: Plan, rest: Partial<SolveResult> = {}): Solved {
  const links = priceLinks(plan).filter(({ status }) => status !== "forbidden");
  const result = { links, unavoidable: unavoidableIn(plan, links), ...rest } as SolveResult;
  return { plan, result };
}

const lostBy = (solved: Solved) =>
  Object.fromEntries([...linkBenefits(solved)].map(([id, { sites }]) => [id, sites.join("")]));

test("with hubs, a link buys the sites that a budget would not count without it", () => {
  let losses = 0;
  const withHubs = arbitraryPlan.filter((plan) => hubIds(plan).length > 0);
  const property = fc.property(withHubs, fc.option(fc.nat(20)), (unlimited, most) => {
    const plan = most ? { ...unlimited, pathLimits: { maxPathFailed: most } } : unlimited;
    const solved = built(plan);
    const { links } = solved.result;
    const held = (some: readonly Link[]) => protectionOf(plan, some)!.protected.sites;
    const benefits = linkBenefits(solved);
    for (const link of links.filter(({ status }) => status !== "existing")) {
      const left = held(links.filter((other) => other !== link));
      const lost = held(links).filter((id) => !left.includes(id));
      expect(benefits.get(link.id)).toMatchObject({ sites: lost, weight: lost.length });
      losses += lost.length;
    }
  });
  fc.assert(property, SEEDED);
  expect(losses).toBeGreaterThan(100);
});

test("without hubs, the protected sites meet the requirement, and some failure parts each other site", () => {
  let losses = 0;
  const property = fc.property(topologies(6, 10), (topology) => {
    const held = protectedSites(planFor(topology), topology.links).sites;
    const sites = topology.sites.map((site) =>
      held.includes(site.id) ? site : { ...site, paths: 0 },
    );
    expect(fewestToBreak({ ...topology, sites })).toBeNull();
    const parted = new Set(
      [0, 1, 2, 3].flatMap((size) =>
        [...failureSets(topology, size)].flatMap((set) =>
          partedPairs(topology, set, size + 1).flat(),
        ),
      ),
    );
    const lost = topology.sites.filter(({ id, paths }) => paths !== 0 && !held.includes(id));
    expect(lost.filter(({ id }) => !parted.has(id))).toEqual([]);
    losses += lost.length;
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
  expect(losses).toBeGreaterThan(50);
});

test("a ring's link buys the whole ring, an ear's the ear, and a spare link nothing", () => {
  const of = (text: string, own: Record<string, Partial<Site>> = {}) =>
    lostBy(built(planFor(sketch(text, 2, "node", own))));
  expect(of("a-b b-c c-d d-e e-a")["a-b"]).toBe("abcde");
  expect(
    of("a-b b-c c-d d-a a-c a-x x-y y-b y-z", { z: { paths: 1 }, y: { weight: 9 } }),
  ).toMatchObject({
    "a-c": "",
    "c-d": "d",
    "a-x": "yx",
    "y-z": "z",
  });
});

test("a link that only keeps a path short is said to", () => {
  const plan = planFor(sketch("a-b=1 b-c=1 c-d=1 d-a=1 a-c=1 b-d=1"));
  const benefits = linkBenefits(built({ ...plan, pathLimits: { maxHops: 1 } }));
  expect(benefits.get("a-c")).toEqual({ sites: [], weight: 0, keepsLimits: true });
});

test("links through the junctions of a street plan are one purchase, within a phase", () => {
  const stops = ["a", ...Array.from({ length: 60 }, (_, at) => `j${at}`), "b"];
  const street = stops
    .slice(1)
    .map((id, at) => (at % 2 ? `${stops[at]}-${id}=2` : `${id}-${stops[at]}=2`));
  const junctions = Object.fromEntries(
    [...stops.slice(1, -1), "unused"].map((id) => [id, { paths: 0 }]),
  );
  const plan = planFor(sketch(street.join(" "), 1, "node", junctions));
  const { design, purchases } = buildList(built(plan));
  expect(design.sites.map(({ id }) => id)).toEqual(["a", "b"]);
  expect(purchases).toMatchObject([{ source: "a", target: "b", length: 122, cost: 122 }]);

  const ids = plan.network.links.map(({ id }) => id);
  const phases = [{ links: ids.slice(0, 10) }, { links: ids.slice(10) }] as never;
  expect(buildList(built(plan, { phases })).purchases).toMatchObject([
    { source: "a", target: "j9", cost: 20, phase: 1 },
    { source: "j9", target: "b", cost: 102, phase: 2 },
  ]);
});
