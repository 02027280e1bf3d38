import { expect, test } from "vitest";
import { migrate, type Migration } from "../../src/network/migrations";

test("a file takes each step from its own version on, in order", () => {
  const step =
    (name: string): Migration =>
    (file) => ({ steps: `${file.steps}${name}` });
  const after = (version: number) => migrate({ steps: "" }, version, [step("a"), step("b")]).steps;
  expect([1, 2, 3].map(after)).toEqual(["ab", "b", ""]);
});
