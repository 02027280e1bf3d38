import { expect, test } from "vitest";
import { verdictOn } from "../../../renderer/features/explain/why/verdict";
import { EXAMPLES } from "../../../renderer/features/project/examples";
import { priceLinks } from "../../../src/network/pricing";
import { siteLabeller } from "../../../src/network/words";
import { resultOf } from "../../jobs/run";
import { impossible, nothingFound, planOf, proven, unproven } from "../answers/fixtures";

const costs = Object.entries({ AB: 1, BC: 1, CD: 1, DA: 1, AC: 5, BD: 5 });
const plan = planOf("ABCD", ...costs.map(([id, cost]) => ({ id, cost })));
const link = { id: "AC", source: "A", target: "C" };

test.each([
  [proven(110), false, "Doing without it costs 10 more (10%)"],
  [proven(104), true, "Building it costs 4 more (4%)"],
  [proven(80), false, "Doing without it costs 20 less (20%)"],
  [proven(100), true, "It is a tie"],
  [impossible, false, "No design can do without it"],
  [impossible, true, "No design can have it"],
  [nothingFound, true, undefined],
])("against a proven design (%#)", (forced, built, title) => {
  expect(verdictOn(proven(100), forced, { link, built }, plan)?.title).toBe(title);
});

test("gives a range unless both designs are proven", () => {
  expect(verdictOn(unproven(100, 90), proven(95), { link, built: false }, plan)).toEqual({
    title: "The best design found without it costs 95",
    detail: "That is not proven: the true difference lies between 5 less and 5 more.",
  });
});

test.each([
  [false, 4, "There is a cheaper design without it"],
  [true, 9, "There is a cheaper design with it"],
])(
  "offers a cheaper design, without the forced search's proof (%#)",
  async (built, cost, title) => {
    const force = { link, built };
    const design = { ...unproven(14, 3), links: priceLinks(plan) };
    expect(verdictOn(design, await resultOf(plan, { force }), force, plan)).toMatchObject({
      title,
      cheaper: { status: "feasible", cost, lowerBound: 0, proof: null },
    });
  },
);

test("says that a bottleneck is that of the plan without the link", async () => {
  const { plan } = await EXAMPLES.find(({ id }) => id === "island-hub")!.load();
  const design = await resultOf(plan);
  const labelOf = siteLabeller(plan.network);
  const link = design.links.find(
    ({ source, target }) => [source, target].map(labelOf).sort().join() === "Køge,Næstved",
  )!;
  const force = { link, built: false };
  const { detail } = verdictOn(design, await resultOf(plan, { force }), force, plan)!;
  expect(detail).toMatch(/^Without it, even with every other candidate built, the failure of /);
  expect(detail).not.toContain("highest k");
});
