import { expect, test } from "vitest";
import { advance, startProgress } from "../../src/jobs/progress";
import { link, planOf, RECTANGLE, siteAt } from "../network/plans";
import { eventsOf, resultOf } from "./run";

const scattered = Array.from({ length: 25 }, (_, i) =>
  siteAt(`s${i}`, (i * 37) % 101, (i * i * 53) % 89),
);

test("events add up to the result, and are plain JSON", async () => {
  const plan = planOf({ sites: scattered, k: 3 });
  const events = await eventsOf(plan);
  expect(JSON.parse(JSON.stringify(events))).toEqual(events);
  const before = events.slice(0, -1).reduce(advance, startProgress(plan.requirement));
  const after = advance(before, events.at(-1)!);
  expect(before).toMatchObject({ ending: null, result: { status: "feasible" } });
  expect(after.result).toMatchObject({ status: "optimal", gap: 0, lowerBound: after.result.cost });
  expect(before.result.cost).toBeGreaterThanOrEqual(after.result.cost!);
  expect(before.result.lowerBound).toBeLessThanOrEqual(after.result.cost!);
});

test("the proof names the planner's sites and links", async () => {
  const { proof, cost } = await resultOf(planOf({ sites: scattered, k: 3 }));
  const ids = scattered.map(({ id }) => id);
  expect(proof!.bound).toBeLessThanOrEqual(cost! + 1e-6);
  const degreeOf = (id: string) =>
    proof!.fractional.reduce(
      (sum, l) => sum + (l.source === id || l.target === id ? l.value : 0),
      0,
    );
  expect(Math.min(...ids.map(degreeOf))).toBeCloseTo(3);
  expect(proof!.inequalities.length).toBeGreaterThan(0);
  expect(ids).toEqual(
    expect.arrayContaining(proof!.inequalities.flatMap(({ parts }) => parts.flat())),
  );
});

test("a design lists existing links too, and then generated ones", async () => {
  const links = [link("cd", { status: "existing", cost: 50 })];
  const result = await resultOf(planOf({ links, candidates: { offer: "complete" } }));
  expect(result.links.map(({ id, cost }) => [id, cost])).toEqual([
    ["cd", 50],
    ["a~b", 3],
    ["a~d", 4],
    ["b~c", 4],
  ]);
  expect(result.cost).toBe(11);
});

test.each([
  ["a single site", [RECTANGLE[0]]],
  ["junctions alone", RECTANGLE.map((site) => ({ ...site, paths: 0 }))],
])("%s need no link", async (_, sites) => {
  expect(await resultOf(planOf({ sites }))).toMatchObject({
    status: "optimal",
    cost: 0,
    gap: 0,
    links: [],
  });
});

test("a gap target stops with a design that is within it", async () => {
  const { status, gap } = await resultOf(planOf({ sites: scattered, k: 3 }), {
    settings: { gap: 0.9 },
  });
  expect(status).toBe("feasible");
  expect(gap).toBeLessThanOrEqual(0.9);
});

test("a plan that cannot be priced is refused, as is a forced link that is gone", async () => {
  const mixed = planOf({ links: [link("ab", { cost: 1 }), link("bc")] });
  expect(await eventsOf(mixed)).toMatchObject([
    { type: "refused", problems: [{ place: "costs" }] },
  ]);
  const force = { link: link("ab"), built: true };
  expect(await eventsOf(planOf(), { force })).toMatchObject([
    { type: "refused", problems: [{ place: "link ab" }] },
  ]);
});

test("a blocker tells the planner what fails and what would help", async () => {
  const sites = RECTANGLE.with(2, { ...RECTANGLE[2], name: "Lyon" });
  const links = ["ab", "bc", "ac", "cd", "dc"].map((id) => link(id));
  expect((await resultOf(planOf({ sites, links }))).blocker).toMatchObject({
    message: expect.stringMatching(
      /failure of site Lyon separates .* highest k that can be had is 1/,
    ),
    failedSites: ["c"],
    cutOff: ["d"],
  });
  const limited = RECTANGLE.with(1, { ...RECTANGLE[1], maxLinks: 1 });
  expect((await resultOf(planOf({ sites: limited }))).blocker).toMatchObject({
    message: expect.stringMatching(/port limits of b \(1 link\)/),
    cutOff: ["b"],
  });
});
