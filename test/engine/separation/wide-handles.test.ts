import { expect, test } from "vitest";
import { activity, CutPool } from "../../../src/engine/lp/rows";
import { halfSumOf } from "../../../src/engine/separation/summands";
import { HandleWidener } from "../../../src/engine/separation/wide-handles";
import { listed, pointOf, uniform } from "../problems";

const triangle = (a: number, b: number, c: number) => [
  [a, b, 0.5, 0],
  [b, c, 0.5, 0],
  [c, a, 0.5, 0],
];

/**
 * Rows of u, v, x and price: two triangles at one half, and whole paths between them through 6 and 7,
 * through 8, and through 9.
 */
const stretchedPrism = (priceAt8: number) => [
  ...triangle(0, 1, 2),
  ...triangle(3, 4, 5),
  [0, 6, 1, 1],
  [6, 7, 1, 2],
  [7, 3, 1, 5],
  [1, 8, 1, priceAt8],
  [8, 4, 1, 9],
  [2, 9, 1, 9],
  [9, 5, 1, 9],
];

function widened(rows: number[][]) {
  const column = (at: number) => rows.map((row) => row[at]);
  const problem = { ...uniform(10, 2, "node"), edges: listed(rows) };
  const point = pointOf(problem, column(2), true, column(3));
  const wide = new HandleWidener(point).widen(point.degrees.slice(0, 3));
  const inequality = halfSumOf(point, wide);
  const row = new CutPool(point.instance).rowOf(inequality);
  return {
    handle: [...inequality.nodes].sort(),
    violation: inequality.rhs - activity(row, point.x),
  };
}

test.each([
  { priceAt8: 6, handle: [0, 1, 2, 6, 7] },
  { priceAt8: 5, handle: [0, 1, 2, 6, 7, 8] },
])(
  "a handle takes what is no dearer than the other odd cycle, and stays as violated: $handle",
  ({ priceAt8, handle }) => {
    expect(widened(stretchedPrism(priceAt8))).toEqual({ handle, violation: 0.5 });
  },
);

test("a handle stops at a node with a spare edge", () => {
  expect(widened([...stretchedPrism(6), [7, 9, 1, 9]])).toEqual({
    handle: [0, 1, 2, 6],
    violation: 0.5,
  });
});
