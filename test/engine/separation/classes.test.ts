import { expect, test } from "vitest";
import type { Inequality } from "../../../src/engine/inequalities/inequality";
import { activity, CutPool } from "../../../src/engine/lp/rows";
import { constraintsOf, STRENGTHENING } from "../../../src/engine/parts";
import { listed, pointOf, uniform } from "../problems";

/** The first separator that cuts off the point, given as rows of u, v and x, and what it finds. */
function firstToCut(k: number, connectivity: "node" | "edge", rows: number[][]) {
  const nodeCount = 1 + Math.max(...rows.flatMap(([u, v]) => [u, v]));
  const point = pointOf(
    { ...uniform(nodeCount, k, connectivity), edges: listed(rows) },
    rows.map((row) => row[2]),
  );
  const pool = new CutPool(point.instance);
  const isViolated = (inequality: Inequality) =>
    activity(pool.rowOf(inequality), point.x) < inequality.rhs - 0.01;
  const enforcing = constraintsOf(point.instance).flatMap(({ separators }) => separators);
  return [...enforcing, ...STRENGTHENING]
    .map(({ name, separate }) => ({
      separator: name,
      found: separate(point).filter(isViolated),
    }))
    .find(({ found }) => found.length > 0)!;
}

const range = (count: number, first = 0) => Array.from({ length: count }, (_, at) => first + at);
const cycle = (nodes: number[], x: number, step = 1) =>
  nodes.map((node, at) => [node, nodes[(at + step) % nodes.length], x]);
const clique = (nodes: number[]) =>
  nodes.flatMap((u) => nodes.filter((v) => u < v).map((v) => [u, v, 1]));
const prism = [...cycle([0, 1, 2], 0.5), ...cycle([3, 4, 5], 0.5), [0, 3, 1], [1, 4, 1], [2, 5, 1]];

test("a cut: two triangles joined by too little", () => {
  const rows = [...cycle([0, 1, 2], 1), ...cycle([3, 4, 5], 1), [0, 3, 0.5], [1, 4, 0.5]];
  expect(firstToCut(2, "node", rows)).toMatchObject({
    separator: "cuts",
    found: [{ kind: "cut", rhs: 2 }],
  });
});

test("a node-cut: two triangles that share a node", () => {
  const { separator, found } = firstToCut(2, "node", [
    ...cycle([0, 1, 2], 1),
    ...cycle([2, 3, 4], 1),
    [0, 4, 0.5],
  ]);
  expect(separator).toBe("node-cuts");
  expect(found[0]).toMatchObject({ kind: "nodeCut", removed: [2], rhs: 1 });
});

test("an SP-partition: a ring of one and a half edges", () => {
  const { separator, found } = firstToCut(3, "edge", [
    ...cycle(range(5), 1),
    ...cycle(range(5), 0.5),
  ]);
  expect(separator).toBe("SP-partitions");
  expect(found[0].kind).toBe("spPartition");
});

test("an SP-node-partition: such a ring of cliques around a hub, at even k", () => {
  const cliques = [0, 6, 12].map((first) => range(6, first));
  const rows = cliques.flatMap((own, at) => [
    ...clique(own),
    ...range(3).map((index) => [own[index], cliques[(at + 1) % 3][3 + index], 0.5]),
    ...[0, 3].map((index) => [own[index], 18, 1]),
  ]);
  const { separator, found } = firstToCut(4, "node", rows);
  expect(separator).toBe("SP-node-partitions");
  expect(found[0]).toMatchObject({ kind: "spPartition", removed: [18], rhs: 5 });
});

test("a hinged SP-partition: a ring in which half an edge skips each node", () => {
  const { separator, found } = firstToCut(3, "node", [
    ...cycle(range(12), 1),
    ...cycle(range(12), 0.5, 2),
  ]);
  expect(separator).toBe("hinged SP-partitions");
  expect(found[0]).toMatchObject({
    kind: "spPartition",
    hinges: expect.arrayContaining([expect.anything()]),
  });
});

test("a blossom: two triangles at one half, matched", () => {
  const { separator, found } = firstToCut(2, "node", prism);
  expect(separator).toBe("blossoms");
  expect(found[0]).toMatchObject({ kind: "fPartition", terms: [], rhs: 2 });
});

/** The prism with a clique of five for each node, so that no degree is tight. */
const prismOfCliques = [
  ...range(6).flatMap((at) => clique(range(5, 5 * at))),
  ...prism.map(([u, v, x], at) => [5 * u + (x === 1 ? 2 : 0), 5 * v + (at >= 6 ? 2 : 1), x]),
];

test("an F-partition: the same with sets as parts", () => {
  const { separator, found } = firstToCut(2, "node", prismOfCliques);
  expect(separator).toBe("F-partitions");
  expect(found[0]).toMatchObject({ kind: "fPartition", rhs: 2 });
});

test("an F-node-partition: the same around a hub", () => {
  const spokes = range(6).flatMap((at) => [3, 4].map((index) => [5 * at + index, 30, 1]));
  const { separator, found } = firstToCut(3, "node", [...prismOfCliques, ...spokes]);
  expect(separator).toBe("F-partitions");
  expect(found[0]).toMatchObject({
    terms: expect.arrayContaining([expect.objectContaining({ removed: [30] })]),
  });
});

test("a partition: a square at two thirds", () => {
  const { separator, found } = firstToCut(1, "edge", cycle(range(4), 2 / 3));
  expect(separator).toBe("partitions");
  expect(found[0]).toMatchObject({ kind: "partition", rhs: 3 });
});

test("a node-partition: that square around a hub", () => {
  const rows = [...cycle(range(4), 2 / 3), ...range(4).map((node) => [node, 4, 1])];
  expect(firstToCut(2, "node", rows)).toMatchObject({
    separator: "node-partitions",
    found: [{ kind: "partition", removed: [4], rhs: 3 }],
  });
});
