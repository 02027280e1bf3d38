import { expect, test } from "vitest";
import { theta2, theta3 } from "../../../src/engine/separation/reductions";
import { contract } from "../../../src/graph/graph";
import { weightedGraph } from "../../graph/small-graphs";
import { listed, pointOf, uniform } from "../problems";

const sorted = (sets: number[][]) => sets.map((set) => set.toSorted());

/** A triangle at 1, joined by four halves to the rest. */
const triangle = [
  [0, 1, 1],
  [1, 2, 1],
  [0, 2, 1],
  [0, 3, 0.5],
  [1, 3, 0.5],
  [1, 4, 0.5],
  [2, 4, 0.5],
  [3, 4, 1],
];

/** A path at 1, whose ends have fractional edges. */
const path = [
  [0, 1, 1],
  [1, 2, 1],
  [2, 3, 1],
  [0, 4, 0.5],
  [0, 5, 0.5],
  [3, 4, 0.5],
  [3, 5, 0.5],
  [4, 5, 1],
];

test("θ1 deletes the edges at 0", () => {
  const problem = {
    ...uniform(3, 1, "edge"),
    edges: listed([
      [0, 1, 1],
      [1, 2, 1],
      [0, 2, 1],
    ]),
  };
  expect([...pointOf(problem, [1, 0, 0.5]).support.listed].sort()).toEqual([0, 2]);
});

test("θ2 contracts a k-edge-connected set at 1 with a tight cut", () => {
  expect(sorted(theta2(weightedGraph(5, triangle), 2))).toEqual([[0, 1, 2]]);
  expect(theta2(weightedGraph(5, [...triangle, [0, 4, 0.5]]), 2)).toEqual([]);
  expect(theta2(weightedGraph(6, path), 2)).toEqual([]);
});

test("θ3 contracts a set at 1 that exactly k edges leave", () => {
  expect(sorted(theta3(weightedGraph(6, path), 2))).toEqual([[1, 2]]);
  expect(theta3(weightedGraph(5, triangle), 2)).toEqual([]);
});

test("θ4 merges parallel edges into one that has their sum", () => {
  const { u, v, weight } = contract(weightedGraph(5, triangle), [[0, 1, 2], [3], [4]]);
  expect([...weight].map((own, edge) => [u[edge], v[edge], own])).toEqual([
    [0, 1, 1],
    [0, 2, 1],
    [1, 2, 1],
  ]);
});

test("without reductions nothing is contracted", () => {
  const problem = { ...uniform(6, 2, "edge"), edges: listed(path) };
  const x = path.map((row) => row[2]);
  expect([true, false].map((reduces) => pointOf(problem, x, reduces).atoms.length)).toEqual([5, 6]);
});
