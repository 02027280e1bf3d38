import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectFromText } from "../../src/network/project-file";
import { resultOf } from "./run";

const planIn = (name: string) =>
  projectFromText(readFileSync(new URL(`../cli/samples/${name}`, import.meta.url), "utf8")).plan;

test.for([
  ["dear-link.menger", 1e12 + 8912],
  ["three-dear-links.menger", 2e12 + 5765],
] as const)("a dear link hides no saving among the cheap ones in %s", async ([name, optimum]) => {
  expect(await resultOf(planIn(name))).toMatchObject({
    status: "optimal",
    cost: optimum,
    lowerBound: optimum,
  });
});

test("a search that is cut short beside a dear link claims no more than it proved", async () => {
  const optimum = 1e12 + 6883;
  const result = await resultOf(planIn("dear-link-ring.menger"), {
    settings: { timeLimitSeconds: 1 },
  });
  expect(result.lowerBound).toBeLessThanOrEqual(optimum);
  expect(result.cost).toBeGreaterThanOrEqual(optimum);
  expect(result.status === "optimal").toBe(result.lowerBound === optimum);
});
