import { expect, test } from "vitest";
import {
  failablesOf,
  failuresAmong,
  protectionLeft,
} from "../../../renderer/features/explain/audit/failures";
import { listedTopology, whatIf } from "../../../src/analysis";
import { planOf } from "../answers/fixtures";

test("parallel links can be told apart by name", () => {
  const topology = listedTopology(planOf("AB", "AB1", { id: "AB2", riskGroups: ["duct"] }));
  const labels = failablesOf(topology).map(({ label }) => label);
  expect(labels).toEqual(["A", "B", "Risk group duct", "A – B (AB1)", "A – B (AB2)"]);
});

test.each([
  [[], "It survives any 2 more failures."],
  [["A – B"], "It survives any one more failure."],
  [["A", "B"], "It has no protection left."],
  [["A – B", "A – C", "A – D"], "The rest survives any one more failure."],
  [["A", "B", "C"], "No two sites are left connected."],
])("says what protection is left without %j", (down: string[], sentence) => {
  const topology = listedTopology(planOf("ABCD", "AB", "AC", "AD", "BC", "BD", "CD"));
  const failures = failuresAmong(failablesOf(topology).filter(({ label }) => down.includes(label)));
  expect(protectionLeft(topology, whatIf(topology, failures))).toContain(sentence);
});
