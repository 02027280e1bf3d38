import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_COSTS } from "../../src/network/project";
import { addingUp, moneyFor } from "../../src/report/rounding";
import { SEEDED } from "../analysis/support";

test("rounded costs stay within a unit, and every running total is the true one rounded", () => {
  const property = fc.property(fc.array(fc.nat(1e9), { maxLength: 30 }), (cents) => {
    const rounded = addingUp(
      cents.map((each) => each / 100),
      0,
    );
    const sumTo = (all: number[], last: number) => all.slice(0, last + 1).reduce((a, b) => a + b);
    cents.forEach((each, at) => {
      expect(Math.abs(rounded[at] - each / 100)).toBeLessThan(1);
      expect(sumTo(rounded, at)).toBe(Math.floor((sumTo(cents, at) + 50) / 100));
    });
  });
  fc.assert(property, SEEDED);
});

test.each([
  [[28_312_455.67], "28,312,456", "28.3 million"],
  [[12.5, 30], "12.50", "12.50"],
  [[0.0312, 0.05], "0.0312", "0.0312"],
  [[3, 4], "3", "3"],
])("costs of %j keep the decimals that tell them apart", (costs, figure, rough) => {
  const money = moneyFor(
    costs.map((cost) => ({ cost })),
    DEFAULT_COSTS,
  );
  expect([money.figure(costs[0]), money.rough(costs[0])]).toEqual([figure, rough]);
});
