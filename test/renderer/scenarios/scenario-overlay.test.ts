import { expect, test } from "vitest";
import { scenarioOverlay } from "../../../renderer/features/compare/scenarios/scenario-overlay";
import type { Plan } from "../../../src/network/model";
import { priceLinks } from "../../../src/network/pricing";
import { planOf, proven } from "../answers/fixtures";

const building = (name: string, plan: Plan) => ({
  id: name,
  name,
  plan,
  result: { ...proven(1), links: priceLinks(plan) },
});

test.each([
  ["existing", ["In both", "New in both", "Only in B"]],
  ["candidate", ["In both", "Only in B"]],
] as const)("tells what both build from a link that is %s only if need be", (status, labels) => {
  const shared = [{ id: "AB", status }, "BC"];
  const { legend } = scenarioOverlay(
    building("A", planOf("ABC", ...shared)),
    building("B", planOf("ABC", ...shared, "CA")),
  );
  expect(legend.map(({ label }) => label)).toEqual(labels);
});
