import { expect, test } from "vitest";
import { inputDifferences } from "../../src/network/input-differences";
import type { Plan } from "../../src/network/model";
import { planOf } from "../renderer/answers/fixtures";

const changes = (first: Plan, second: Plan) =>
  inputDifferences(first, second).map(({ input, change }) => `${input}: ${change}`);

test("names the settings that differ", () => {
  const plan = planOf("ABC", "AB");
  expect(
    changes(plan, {
      ...plan,
      requirement: { k: 3, connectivity: "edge" },
      candidates: { offer: "nearest", nearest: 4, allowParallel: false },
      costs: { ...plan.costs, rate: 2 },
    }),
  ).toEqual([
    "Paths (k): 2 → 3",
    "What can fail: sites and links → links",
    "Candidates: listed links → nearest 4",
    "Cost per length: none → 2",
  ]);
});

test("names the sites and links that differ, those that only one side has too", () => {
  const first = planOf("ABC", "AB", "BC");
  const second = planOf("ABD", { id: "AB", status: "existing", riskGroups: ["duct"] }, "AD");
  expect(changes(first, second)).toEqual([
    "Sites added: D",
    "Sites removed: C",
    "Links added: A – D",
    "Links removed: B – C",
    "Status changed: A – B",
    "Risk groups changed: A – B",
  ]);
});

test("is empty exactly when the problem is the same", () => {
  const plan = planOf("ABC", "AB", "BC");
  const relabelled = { ...plan, costs: { ...plan.costs, currency: "EUR" } };
  expect(changes(plan, relabelled)).toEqual([]);
  expect(changes(plan, planOf("ABC", { id: "AB", status: "candidate" }, "BC"))).toEqual([]);
  expect(changes(plan, planOf("ABC", "BC", "AB"))).toHaveLength(1);
});

test("names budgets, and the weights that count under them", () => {
  const plan = { ...planOf("ABC", "AB"), budgets: [1000] };
  const sites = plan.network.sites.map((site) => ({ ...site, weight: site.id === "B" ? 2 : 1 }));
  expect(
    changes(plan, { ...plan, network: { ...plan.network, sites }, budgets: [500, 1000] }),
  ).toEqual(["Budget: 1,000 → 500 and 1,000", "Weight changed: B"]);
});
