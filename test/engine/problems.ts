import fc from "fast-check";
import { deadlineIn } from "../../src/engine/instance/deadline";
import { prepareInstance } from "../../src/engine/instance/instance";
import { seededRandom } from "../../src/engine/random";
import { FractionalPoint } from "../../src/engine/separation/separator";
import type { Problem } from "../../src/engine/types";

export function uniform(nodeCount: number, k: number, connectivity: Problem["connectivity"]) {
  const each = (value: number) => new Array<number>(nodeCount).fill(value);
  return { connectivity, paths: each(k), maxDegree: each(Infinity), edges: [] } satisfies Problem;
}

/** From rows of u, v and cost. */
export const listed = (rows: readonly (readonly number[])[]) =>
  rows.map(([u, v, cost]) => ({ u, v, cost, required: false, groups: [] }));

/** An instance whose core is all its listed edges, and the core's number for each of them. */
export function instanceOf(problem: Problem) {
  const instance = prepareInstance(problem, deadlineIn());
  const ids = problem.edges.map((edge, index) => instance.core.add({ ...edge, listed: index }));
  return { instance, ids };
}

/** `values` and `prices` are by listed edge. */
export function pointOf(
  problem: Problem,
  values: readonly number[],
  usesReductions = true,
  prices: readonly number[] = [],
) {
  const { instance, ids } = instanceOf(problem);
  const x = new Float64Array(instance.core.size);
  ids.forEach((id, index) => (x[id] = values[index]));
  const edges = new Float64Array(x.length);
  ids.forEach((id, index) => (edges[id] = prices[index] ?? Infinity));
  const degrees = new Float64Array(problem.paths.length).fill(100);
  return new FractionalPoint(instance, x, { edges, degrees }, [], seededRandom(1), usesReductions);
}

/** Sites in clusters and in rows, where the LP is weakest, with every pair a candidate. */
export function scattered(
  nodeCount: number,
  k: number,
  connectivity: Problem["connectivity"],
  seed: number,
): Problem {
  const random = seededRandom(seed);
  const sites: number[][] = [];
  while (sites.length < nodeCount) {
    const [x, y, isRow] = [1000 * random(), 1000 * random(), random() < 0.4];
    for (let at = 0, size = 1 + 6 * random(); at < size && sites.length < nodeCount; at++) {
      sites.push(isRow ? [x + 40 * at, y] : [x + 150 * random(), y + 150 * random()]);
    }
  }
  const generatedCost = (u: number, v: number) =>
    Math.round(Math.hypot(sites[u][0] - sites[v][0], sites[u][1] - sites[v][1]));
  return { ...uniform(nodeCount, k, connectivity), generatedCost };
}

const costs = fc.oneof(
  fc.nat(3),
  fc.nat(100),
  fc.nat(10_000).map((cents) => cents / 100),
  fc.constantFrom(1e-6, Math.PI, 1e12),
);

/** Small enough to enumerate: parallel edges, ties, zeros, and half of the time every other feature. */
export const smallProblems = fc
  .record({
    n: fc.integer({ min: 3, max: 6 }),
    k: fc.integer({ min: 1, max: 4 }),
    isPlain: fc.boolean(),
  })
  .chain(({ n, k, isPlain }) => {
    const rarely = <Value>(rare: fc.Arbitrary<Value>, usual: Value) =>
      isPlain ? fc.constant(usual) : fc.oneof({ arbitrary: fc.constant(usual), weight: 3 }, rare);
    const each = <Value>(values: fc.Arbitrary<Value>) =>
      fc.array(values, { minLength: n, maxLength: n });
    const edge = fc.record({
      cost: costs,
      required: rarely(fc.boolean(), false),
      groups: rarely<number[]>(fc.subarray([0, 1]), []),
    });
    const pairs = [...Array(n * n).keys()]
      .map((at) => ({ u: at % n, v: Math.floor(at / n) }))
      .filter(({ u, v }) => u !== v);
    const edgeCount = Math.min(pairs.length, 12);
    return fc.record({
      connectivity: fc.constantFrom("node" as const, "edge" as const),
      paths: each(rarely(fc.nat(3), k)),
      maxDegree: each(rarely(fc.integer({ min: 2, max: 4 }), Infinity)),
      edges: fc
        .tuple(
          fc.shuffledSubarray(pairs, { minLength: edgeCount - 1, maxLength: edgeCount }),
          fc.array(edge, { minLength: edgeCount, maxLength: edgeCount }),
        )
        .map(([ends, rest]) => ends.map((own, at) => ({ ...own, ...rest[at] }))),
    });
  });

/**
 * Every pair listed, at costs close enough to make the search branch. Nodes need 0 to 3 paths and some
 * have few ports. Cheap edges share risk groups, and one edge is required.
 */
export function mixed(
  nodeCount: number,
  connectivity: Problem["connectivity"],
  seed: number,
): Problem {
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(count * random());
  const sites = Array.from({ length: nodeCount }, () => [below(100), below(100)]);
  const paths = sites.map((_, node) => [3, 2, 1, 3, 2, 0][node % 6]);
  const maxDegree = paths.map((own, node) => (node % 4 < 2 ? Math.max(own, 2) : Infinity));
  const edges = sites.flatMap(([x, y], v) =>
    sites.slice(0, v).map((other, u) => {
      const length = Math.round(Math.hypot(x - other[0], y - other[1]));
      const groups = length < 40 && random() < 0.3 ? [below(3)] : [];
      return { u, v, cost: 30 + length, required: v === 1, groups };
    }),
  );
  return { connectivity, paths, maxDegree, edges };
}

/** A grid with some diagonals, at costs close enough to make the search branch. Half its nodes are junctions. */
export function streets(
  side: number,
  connectivity: Problem["connectivity"],
  seed: number,
): Problem {
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(count * random());
  const paths = Array.from({ length: side * side }, () => [0, 0, 0, 1, 2, 2][below(6)]);
  const edges = paths.flatMap((_, u) => {
    const [hasRight, hasBelow] = [(u + 1) % side > 0, u + side < paths.length];
    const ends = [
      hasRight && u + 1,
      hasBelow && u + side,
      hasRight && hasBelow && random() < 0.4 && u + side + 1,
    ];
    return ends
      .filter((v) => v !== false)
      .map((v) => {
        const isInner = u % side > 0 && u >= side && v % side < side - 1 && v < paths.length - side;
        const groups = isInner && random() < 0.2 ? [below(4)] : [];
        return { u, v, cost: 10_000 + below(2000), required: false, groups };
      });
  });
  return {
    connectivity,
    paths,
    maxDegree: paths.map((own) => (own > 0 && random() < 0.2 ? 2 : Infinity)),
    edges,
  };
}
