import { expect, test } from "vitest";
import { planNotes } from "../../../renderer/widgets/labels";
import { newScenario } from "../../../src/network/scenarios";
import { planOf, proven } from "../answers/fixtures";

test("a new scenario shares neither name nor id, even after a deletion", () => {
  const solved = { plan: planOf("AB"), result: proven(1) };
  const first = newScenario([], "Base", solved);
  const second = newScenario([first], "Base", solved);
  const third = newScenario([second], "Base (2)", solved);
  expect(second.name).toBe("Base (2)");
  expect(third.name).not.toBe(second.name);
  expect(third.id).not.toBe(second.id);
});

test("the notes on a plan mention only what it uses", () => {
  expect(planNotes(planOf("AB", "AB"))).toEqual(["Site protection, k = 2"]);
  expect(planNotes(planOf("AB", { id: "AB", riskGroups: ["duct"] }))).toContain("1 risk group");
});
