import fc from "fast-check";
import { expect, test } from "vitest";
import { checkDesign, tightestLimit } from "../../src/analysis";
import type { PairLimit, Plan } from "../../src/network/model";
import { withPairLimits, withPathLimits } from "../../src/network/path-limits";
import type { PlanOptions } from "../../src/network/plan-options";
import type { Blocker } from "../../src/network/result";
import { planProblems } from "../../src/network/validate";
import { readInput } from "../../src/node/input";
import { sharedPath, skipWithoutShared } from "../support/shared";
import { arbitraryPlan } from "./arbitrary-plan";
import {
  buildable,
  cheapestCost,
  offeredLinks,
  survives,
  withinPorts,
  type Offered,
} from "./definition";
import { keepsLimits, shortest } from "./limit-definition";
import { resultOf } from "./run";

const seed = Number(process.env.MENGER_SEED ?? 1);
const numRuns = Number(process.env.MENGER_RUNS ?? 250);

const maybe = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, { arbitrary: value, weight: 1 });
const limit = {
  maxPath: maybe(fc.constantFrom(6, 8, 10, 12, 14, 17)),
  maxPathFailed: maybe(fc.constantFrom(10, 13, 15, 17, 20, 25)),
  maxHops: maybe(fc.constantFrom(1, 2, 2, 3)),
  maxHopsFailed: maybe(fc.constantFrom(2, 2, 3, 4)),
};

/** Plans that have designs without their limits, since those of no design say nothing of limits. */
const limitedPlan: fc.Arbitrary<Plan> = fc
  .tuple(
    arbitraryPlan.filter(
      (plan) => plan.network.sites.length > 3 && survives(plan, buildable(offeredLinks(plan))),
    ),
    fc.record({ ...limit, maxDetour: maybe(fc.constantFrom(1, 1.2, 1.6)) }),
    maybe(
      fc.array(fc.record({ from: fc.nat(6), step: fc.nat(5), ...limit }), {
        minLength: 1,
        maxLength: 2,
      }),
    ),
  )
  .map(([plan, general, rows = []]) => {
    const { sites } = plan.network;
    const pairs = rows.map(({ from, step, ...own }, at): PairLimit => {
      // Each row has a source of its own.
      const source = (rows[0].from + at) % sites.length;
      const target = step % sites.length === 0 ? undefined : sites[(from + step) % sites.length].id;
      return { source: sites[source].id, target, ...own };
    });
    return withPairLimits(withPathLimits(plan, general), pairs);
  })
  .filter(
    (plan) =>
      plan.pathLimits !== undefined && planProblems(plan).length === 0 && namesEachPathOnce(plan),
  );

/** With one hub, the path to it can be named in two ways. */
function namesEachPathOnce({ network, pathLimits }: Plan): boolean {
  const hubs = network.sites.filter(({ hub }) => hub).map(({ id }) => id);
  const names =
    pathLimits?.pairs?.map(({ source, target = hubs[0] }) => [source, target].sort().join()) ?? [];
  return new Set(names).size === names.length;
}

/** The path is as long as it is said to be with every candidate built, and the limits on offer can be had. */
function expectTightest(blocker: Blocker, plan: Plan, offered: readonly Offered[]) {
  const everything = buildable(offered);
  let loosened = plan;
  for (const overlong of blocker.overlong ?? []) {
    const { limit, pair, between, allowed, reached } = overlong;
    expect(
      shortest(plan, everything, overlong, between[0], [between[1]], limit.startsWith("maxHops")),
    ).toBeCloseTo(reached ?? Infinity);
    expect(reached ?? Infinity).toBeGreaterThan(allowed);
    const change = { [limit]: tightestLimit(overlong) ?? undefined };
    const pairs = loosened.pathLimits?.pairs?.map((own, at) =>
      at === pair ? { ...own, ...change } : own,
    );
    loosened = {
      ...plan,
      pathLimits: { ...loosened.pathLimits, ...(pair === undefined ? change : { pairs }) },
    };
  }
  expect(keepsLimits(plan, everything, offered)).toBe(false);
  expect(keepsLimits(loosened, everything, offered)).toBe(true);
}

test("a job under path limits agrees with the enumeration of every design, pair and set of failures", async () => {
  const seen = new Set<string>();
  const property = fc.asyncProperty(limitedPlan, async (plan) => {
    const offered = offeredLinks(plan);
    const canBeKept = keepsLimits(plan, buildable(offered), offered);
    const cheapest = canBeKept
      ? cheapestCost(plan, offered, offered, (design) => keepsLimits(plan, design, offered))
      : null;
    const { status, cost, blocker, stats, unavoidable } = await resultOf(plan);
    expect(status).toBe(cheapest === null ? "infeasible" : "optimal");
    if (blocker) {
      if (blocker.overlong) expectTightest(blocker, plan, offered);
      else expect(blocker.message).toMatch(/port limit/);
      seen.add(blocker.overlong ? "too tight" : "ports");
      return;
    }
    expect(cost).toBeCloseTo(cheapest!, 6);
    expect(stats.rootBound).toBeLessThanOrEqual(cheapest! + 1e-6);
    if (cheapest! - cheapestCost(plan, offered)! < 1e-6) return;
    for (const name of Object.keys(plan.pathLimits!)) seen.add(name);
    if (unavoidable) seen.add("accepted");
    const { sites, links } = plan.network;
    if (sites.some(({ hub }) => hub)) seen.add("hubs");
    if (sites.some(({ paths }) => paths !== undefined)) seen.add("tiers");
    if (sites.some(({ maxLinks }) => maxLinks)) seen.add("port limits");
    if (links.some(({ status }) => status)) seen.add("statuses");
    if (links.some(({ riskGroups }) => riskGroups)) seen.add("groups");
  });
  await fc.assert(property, { seed, numRuns });
  // Each of these was in a plan whose limits raised its cost.
  const binding = [
    "maxPath",
    "maxPathFailed",
    "maxHops",
    "maxHopsFailed",
    "maxDetour",
    "pairs",
    "hubs",
    "tiers",
    "port limits",
    "statuses",
    "groups",
    "accepted",
  ];
  expect(seen).toEqual(new Set([...binding, "too tight", "ports"]));
});

test("the check of a design judges path limits as the definition does", () => {
  const verdicts = new Set<boolean>();
  const property = fc.property(limitedPlan, fc.nat(), fc.nat(), (plan, one, other) => {
    const offered = offeredLinks(plan);
    const design = buildable(offered).filter(
      ({ status }, at) => status !== "candidate" || (at !== one % 12 && at !== other % 12),
    );
    if (!survives(plan, design, offered) || !withinPorts(plan, design)) return;
    const keeps = keepsLimits(plan, design, offered);
    expect(checkDesign(plan, design).length === 0).toBe(keeps);
    verdicts.add(keeps);
  });
  fc.assert(property, { seed, numRuns });
  expect(verdicts.size).toBe(2);
});

// Their trees have thousands of nodes, and more rows than the LP keeps.
test.for([
  ["polska", { maxHopsFailed: 5 }, 2991],
  ["geant", { hubs: ["de1.de", "ny1.ny"], maxPath: 3425, maxPathFailed: 10525 }, 20794],
] satisfies [string, PlanOptions, number][])(
  "%s under %o costs what another solver proved",
  async ([name, options, cost], context) => {
    skipWithoutShared(context);
    const files = ["sites", "links"].map((table) => sharedPath(`data/limits/${name}-${table}.csv`));
    const { project } = await readInput(files, options);
    expect(await resultOf(project.plan)).toMatchObject({ status: "optimal", cost });
  },
);
