import { expect, test } from "vitest";
import { newScenario } from "../../../renderer/scenarios/names";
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
