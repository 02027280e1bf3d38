import { expect, test } from "vitest";
import { comparisonRequests, comparisonRow } from "../../src/jobs/comparison";
import { startProgress } from "../../src/jobs/progress";
import { planOf } from "../network/plans";

test("each k is solved for edge and then node connectivity", () => {
  const asked = comparisonRequests(planOf(), [2, 4], {}).map(({ plan }) =>
    Object.values(plan.requirement).join(),
  );
  expect(asked).toEqual(["2,edge", "2,node", "4,edge", "4,node"]);
});

test.each([
  [80, 100, 0.25],
  [0, 0, 0],
  [0, 5, null],
  [80, null, null],
])("the premium from %s to %s is %s", (edge, node, premium) => {
  const costing = (cost: number | null) => ({
    ...startProgress(planOf().requirement).result,
    cost,
  });
  expect(comparisonRow(costing(edge), costing(node)).premium).toBe(premium);
});
