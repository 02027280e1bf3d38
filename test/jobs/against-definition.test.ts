import fc from "fast-check";
import { expect, test } from "vitest";
import type { Plan } from "../../src/network/model";
import type { Blocker, SolveResult } from "../../src/network/result";
import { arbitraryPlan } from "./arbitrary-plan";
import {
  buildable,
  cheapestCost,
  costOf,
  offeredLinks,
  hubIds,
  pathsNeeded,
  reachable,
  survives,
  withinPorts,
  type Offered,
} from "./definition";
import { resultOf } from "./run";

// For a longer search: MENGER_SEED=7 MENGER_RUNS=20000 npx vitest run test/jobs --testTimeout 0
const seed = Number(process.env.MENGER_SEED ?? 1);
const numRuns = Number(process.env.MENGER_RUNS ?? 600);

function expectToBlock(
  blocker: Blocker,
  plan: Plan,
  everything: readonly Offered[],
  excusing: readonly Offered[],
) {
  if (!blocker.between) {
    expect(survives(plan, everything, excusing)).toBe(true);
    expect(blocker).toMatchObject({ message: expect.stringMatching(/port limit/), highestK: null });
    return;
  }
  const [s, t] = blocker.between;
  const { failedSites, failedLinks, failedGroups } = blocker;
  expect(failedSites.length + failedLinks.length + failedGroups.length).toBeLessThan(
    pathsNeeded(plan, s, t),
  );
  expect(
    failedSites.filter((id) => id === s || id === t || plan.requirement.connectivity === "edge"),
  ).toEqual([]);
  const hubs = hubIds(plan);
  const [from, goals] = hubs.length > 0 ? [hubs.includes(s) ? t : s, hubs] : [s, [t]];
  const joins = (links: readonly Offered[]) =>
    goals.some((id) => reachable(from, links, blocker).has(id));
  expect(joins(everything)).toBe(false);
  if (plan.acceptUnavoidable) return;
  const isPlain = plan.network.sites.every(
    (site) => ((site.hub ? undefined : site.paths) ?? site.maxLinks) === undefined,
  );
  const canBeHad = (k: number) =>
    survives({ ...plan, requirement: { ...plan.requirement, k } }, everything);
  expect(blocker.highestK).toBe(isPlain ? [0, 1, 2, 3, 4].findLast(canBeHad) : null);
}

/** Each listed failure cuts its sites off whatever is built, and with no list the design survives all. */
function expectToList(
  { unavoidable }: SolveResult,
  plan: Plan,
  design: readonly Offered[],
  offered: readonly Offered[],
) {
  expect(survives({ ...plan, acceptUnavoidable: false }, design)).toBe(unavoidable === undefined);
  const hubs = hubIds(plan);
  for (const { cutOff, ...down } of unavoidable ?? []) {
    const others = plan.network.sites
      .map(({ id }) => id)
      .filter((id) => (hubs.length > 0 ? hubs.includes(id) : pathsNeeded(plan, id) > 1))
      .filter((id) => !cutOff.flat().includes(id) && !down.failedSites.includes(id));
    expect(others).not.toEqual([]);
    for (const site of cutOff.flat()) {
      expect(others.filter((id) => reachable(site, buildable(offered), down).has(id))).toEqual([]);
    }
  }
}

function expectToMatch(
  result: SolveResult,
  plan: Plan,
  offered: readonly Offered[],
  excusing = offered,
) {
  const cheapest = cheapestCost(plan, offered, excusing);
  expect(result.status).toBe(cheapest === null ? "infeasible" : "optimal");
  if (cheapest === null) return expectToBlock(result.blocker!, plan, buildable(offered), excusing);
  const design = buildable(offered).filter(({ id }) => result.links.some((link) => link.id === id));
  expect(design).toHaveLength(result.links.length);
  expect(survives(plan, design, excusing) && withinPorts(plan, design)).toBe(true);
  expectToList(result, plan, design, excusing);
  expect(costOf(design)).toBeCloseTo(cheapest, 6);
  expect(result.cost).toBeCloseTo(cheapest, 6);
  expect(result.stats.rootBound).toBeLessThanOrEqual(cheapest + 1e-6);
}

test("a job agrees with the enumeration of every design and every set of failures", async () => {
  const verdicts = new Set<string>();
  const property = fc.asyncProperty(arbitraryPlan, async (plan) => {
    const result = await resultOf(plan);
    expectToMatch(result, plan, offeredLinks(plan));
    const { blocker } = result;
    if (!blocker) verdicts.add(result.unavoidable ? "accepted" : "design");
    else if (!blocker.between) verdicts.add("ports");
    else verdicts.add(blocker.failedGroups.length > 0 ? "risk group" : "cut");
  });
  await fc.assert(property, { seed, numRuns });
  expect(verdicts).toEqual(new Set(["design", "accepted", "ports", "risk group", "cut"]));
});

test("forcing a link in or out changes that link's status and nothing else", async () => {
  const property = fc.asyncProperty(
    arbitraryPlan,
    fc.nat(),
    fc.boolean(),
    async (plan, pick, built) => {
      const offered = offeredLinks(plan);
      const link = offered[pick % offered.length];
      const kept = link.status === "existing" ? "existing" : "required";
      const forced = offered.with(offered.indexOf(link), {
        ...link,
        status: built ? kept : "forbidden",
      });
      expectToMatch(
        await resultOf(plan, { force: { link, built } }),
        plan,
        forced,
        built ? forced : offered,
      );
    },
  );
  await fc.assert(property, { seed, numRuns: numRuns / 2 });
});

test("any start, and either ablation, lead to the same cost", async () => {
  const settings = fc.constantFrom({}, { cuts: "basic" as const }, { reductions: false });
  const property = fc.asyncProperty(
    arbitraryPlan,
    arbitraryPlan,
    settings,
    async (plan, other, settings) => {
      expectToMatch(
        await resultOf(plan, { settings, start: offeredLinks(other) }),
        plan,
        offeredLinks(plan),
      );
    },
  );
  await fc.assert(property, { seed, numRuns: numRuns / 2 });
});
