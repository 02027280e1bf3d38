import { expect, test } from "vitest";
import { EXAMPLES } from "../../../renderer/features/project/examples";
import { triedRemedies } from "../../../renderer/features/solve/remedies";
import { changeSites } from "../../../src/network/edits";
import type { Plan } from "../../../src/network/model";
import type { Blocker } from "../../../src/network/result";
import { resultOf as solve } from "../../jobs/run";
import { planOf } from "../answers/fixtures";

const remediesFor = (plan: Plan, blocker: Blocker) => triedRemedies(plan, blocker, solve);
const titlesFor = async (plan: Plan) =>
  (await remediesFor(plan, (await solve(plan)).blocker!)).map(({ title }) => title);

const EVERY_PAIR = "Offer a link between every pair of sites";
const bowTie = planOf("ABCDEF", "AB", "BC", "CA", "CD", "DE", "EF", "FC");
const spur = planOf("ABCD", "AB", "BC", "CA", "CD");
const triangle = planOf("ABC");
const withPortLimit = {
  ...triangle,
  network: changeSites(triangle.network, ["A"], { maxLinks: 1 }),
};
const pair = planOf("AB", "AB");

test.each<[string, Plan, string[]]>([
  ["a hub", bowTie, [EVERY_PAIR, "Lower k to 1", "Protect against link failures only"]],
  [
    "a forbidden link",
    planOf("ABC", "AB", "BC", { id: "CA", status: "forbidden" }),
    ["Allow 1 forbidden link", "Lower k to 1"],
  ],
  [
    "two sites",
    { ...pair, candidates: { ...pair.candidates, offer: "complete" } },
    ["Offer a second link beside each listed one", "Lower k to 1"],
  ],
  [
    "a spur among tiers",
    { ...spur, network: changeSites(spur.network, "ABCD", { paths: 2 }) },
    [EVERY_PAIR, "Ask only 1 path for D"],
  ],
  ["a site with no link", planOf("ABCD", "AB", "BC", "CA"), [EVERY_PAIR, "Make D optional"]],
  ["port limits", withPortLimit, ["Lift the port limit of A"]],
])("the remedies for %s lead to a design", async (_, plan, titles) => {
  const remedies = await remediesFor(plan, (await solve(plan)).blocker!);
  expect(remedies.map(({ title }) => title)).toEqual(expect.arrayContaining(titles));
  for (const title of titles) {
    const remedy = remedies.find((each) => each.title === title)!;
    expect((await solve(remedy.plan)).status, title).toBe("optimal");
  }
});

test("offers no more pairs where every pair across is listed, and no k below 1", async () => {
  const apart = planOf("AB", { id: "AB", status: "forbidden" });
  expect(await titlesFor(apart)).toEqual([
    "Allow 1 forbidden link",
    expect.stringContaining("optional"),
  ]);
});

test("prices new pairs at the listed links' average, and offers none that cannot be priced", async () => {
  const priced = planOf(
    "ABC",
    { id: "AB", cost: 30, length: 2 },
    { id: "BC", cost: 10, length: 3 },
  );
  const blocker = (await solve(priced)).blocker!;
  const remedies = await remediesFor(priced, blocker);
  const { detail, plan } = remedies.find(({ title }) => title === EVERY_PAIR)!;
  expect(detail).toContain("8 per unit of length");
  expect((await solve(plan)).cost).toBeCloseTo(40 + 8 * Math.hypot(2, 4));

  const unplaced = {
    ...priced,
    network: changeSites(priced.network, "ABC", { position: undefined }),
  };
  expect(await titlesFor(unplaced)).not.toContain(EVERY_PAIR);
});

test("lowers k in one step to the highest that has a design", async () => {
  const { plan } = await EXAMPLES.find(({ id }) => id === "metro-network")!.load();
  const at = (k: number): Plan => ({ ...plan, requirement: { ...plan.requirement, k } });
  const lowering = (await titlesFor(at(6))).filter((title) => title.startsWith("Lower k"));
  expect(lowering).toEqual(["Lower k to 3"]);
  expect((await solve(at(3))).status).toBe("optimal");
  expect((await solve(at(4))).status).toBe("infeasible");
});

test.each<[string, Plan]>([
  ["sites' own paths", { ...spur, network: changeSites(spur.network, "AD", { paths: 2 }) }],
  ["port limits", { ...triangle, network: changeSites(triangle.network, "ABC", { maxLinks: 1 }) }],
])("offers no lower k where %s rule out every one", async (_, plan) => {
  const titles = await titlesFor({ ...plan, requirement: { k: 3, connectivity: "node" } });
  expect(titles.filter((title) => title.startsWith("Lower k"))).toEqual([]);
});

test("a budget below the required links is raised, or they are let go", async () => {
  const plan = planOf("ABC", { id: "AB", status: "required", cost: 70 });
  const network = changeSites(plan.network, ["A"], { hub: true });
  expect(await titlesFor({ ...plan, network, budgets: [10, 60, 90] })).toEqual([
    "Raise the budget to 70",
    "Make 1 required link optional",
  ]);
});
