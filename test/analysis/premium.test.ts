import { expect, test } from "vitest";
import { costText, premiumSentence, premiumText } from "../../src/analysis";
import { comparisonRow } from "../../src/jobs/comparison";
import { changeSites } from "../../src/network/edits";
import { impossible, nothingFound, planOf, proven, unproven } from "../renderer/answers/fixtures";

const plain = planOf("ABC");
const plan = { ...plain, costs: { ...plain.costs, currency: "EUR" } };

test.each([
  [proven(100), proven(125), "+25%", "costs 25 EUR more, a premium of 25%."],
  [proven(0.3), proven(0.1 + 0.2), "0%", "costs nothing extra."],
  [proven(0), proven(5), "–", "costs 5 EUR more."],
  [unproven(100, 90), unproven(125, 110), "≈ +25%", "between 10 and 35 EUR more."],
  [unproven(100, 90), unproven(100, 90), "≈ 0%", "between 0 and 10 EUR more."],
  [unproven(100, 80), proven(95), "≈ 0%", "between 0 and 15 EUR more."],
  [proven(100), impossible, "–", "survives site failures, at any price."],
  [impossible, nothingFound, "–", "even if sites never fail."],
  [proven(100), nothingFound, "–", "until each side has a design."],
])("the premium says only what is proven (%#)", (edge, node, cell, sentence) => {
  const row = comparisonRow(edge, node);
  expect(premiumText(row)).toBe(cell);
  expect(premiumSentence(row, plan)).toContain(sentence);
});

test("one path survives nothing, unless two sites ask for more of their own", () => {
  const row = comparisonRow({ ...proven(5), k: 1 }, { ...proven(5), k: 1 });
  expect(premiumSentence(row, plan)).toContain("neither design has to survive any failure");
  const tiered = { ...plan, network: changeSites(plan.network, "AB", { paths: 2 }) };
  expect(premiumSentence(row, tiered)).toContain("costs nothing extra");
});

test("a cost tells proven from unproven, and none yet from none at all", () => {
  const results = [proven(1200), unproven(1200, 5), nothingFound, impossible];
  expect(results.map(costText)).toEqual(["1,200", "≤ 1,200", "–", "Impossible"]);
});
