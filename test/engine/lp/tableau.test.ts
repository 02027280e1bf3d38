import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { type Line, NONE, Tableau } from "../../../src/engine/lp/tableau";

const highs = await loadHighs();
const COLUMNS = [...Array(8).keys()];

const each = <Value>(value: fc.Arbitrary<Value>) =>
  fc.array(value, { minLength: COLUMNS.length, maxLength: COLUMNS.length });
const arbitraryLine = fc
  .record({
    values: each(fc.constantFrom(0, 0, 1, 1, 2, -1)),
    rhs: fc.integer({ min: -1, max: 2 }),
  })
  .map((own): Line => ({ ...own, columns: COLUMNS, slot: NONE }));
const arbitraryBounds = each(fc.constantFrom([0, 1], [0, 1], [0, 1], [0, 1], [0, 0], [1, 1]));

function optimumOfHighs(
  cost: readonly number[],
  lines: readonly Line[],
  bounds: readonly (readonly number[])[],
) {
  const sum = (values: readonly number[]) =>
    values
      .map((value, column) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} x${column}`)
      .join(" ");
  const model = [
    ...["Minimize", sum(cost), "Subject To"],
    ...lines.map(({ values, rhs }) => `${sum(values)} >= ${rhs}`),
    "Bounds",
    ...bounds.map(([lower, upper], column) => `${lower} <= x${column} <= ${upper}`),
    "End",
  ];
  const { Status, ObjectiveValue } = highs.solve(model.join("\n"), { output_flag: false });
  return Status === "Optimal" ? ObjectiveValue : null;
}

function optimumOf(tableau: Tableau<Line>, lines: readonly Line[]): number | null {
  const { x, lower, upper, basics } = tableau;
  for (;;) {
    const column = basics.find((own) => Math.max(lower[own] - x[own], x[own] - upper[own]) > 1e-7);
    const line = lines.find((own) => tableau.shortfall(own) > 1e-7);
    if (column !== undefined) {
      if (!tableau.enforceBound(column)) return null;
    } else if (!line) return tableau.objective;
    else if (!tableau.enforceLine(line)) return null;
  }
}

test("under one set of bounds after another, the pivots reach the optimum that HiGHS finds", () => {
  const seen = new Set<string>();
  const property = fc.property(
    each(fc.nat(20)),
    fc.array(arbitraryLine, { minLength: 3, maxLength: 12 }),
    fc.array(arbitraryBounds, { minLength: 3, maxLength: 3 }),
    (cost, lines, sequence) => {
      const tableau = new Tableau<Line>(Float64Array.from(cost), 1e-10);
      sequence.forEach((bounds, turn) => {
        tableau.lower.set(bounds.map(([lower]) => lower));
        tableau.upper.set(bounds.map(([, upper]) => upper));
        if (turn > 0 && tableau.suitsBounds()) tableau.settle();
        else tableau.start(tableau.vertex());
        const expected = optimumOfHighs(cost, lines, bounds);
        expect(optimumOf(tableau, lines)).toEqual(
          expected === null ? null : expect.closeTo(expected, 6),
        );
        seen.add(
          expected === null ? "infeasible" : Number.isInteger(expected) ? "whole" : "fractional",
        );
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
  expect(seen.size).toBe(3);
});
