/** The nearly tight rows that an F-partition can be summed from, as far as they matter mod 2. */
import { weightedDegrees } from "../../graph/graph";
import { Marks } from "../../graph/marks";
import { HalfSum } from "../inequalities/half-sum";
import type { Inequality } from "../inequalities/inequality";
import { cutInequality, partitionInequality } from "../inequalities/partition";
import { activity } from "../lp/rows";
import type { FractionalPoint } from "./separator";
import type { TightSet } from "./set-family";
import { adjacentPairs } from "./set-pairs";

export interface Summand {
  /** A node stands for its degree row. Few summands are ever used, so the others are made on demand. */
  readonly source: number | (() => Inequality);
  readonly rhs: number;
  readonly slack: number;
  /** The edges of the core, in the support, that it counts an odd number of times. */
  readonly oddEdges: readonly number[];
}

const MOST_TRIANGLE_SLACK = 0.3;
const MOST_RANK = 2;

/** In the order of the nodes. */
export function degreeSummands({ support, instance }: FractionalPoint): Summand[] {
  const { start, arcEdge, ids } = support;
  return Array.from(weightedDegrees(support), (degree, node) => {
    const oddEdges: number[] = [];
    for (let arc = start[node]; arc < start[node + 1]; arc++) oddEdges.push(ids[arcEdge[arc]]);
    const rhs = instance.requirement.paths[node];
    return { source: node, rhs, slack: degree - rhs, oddEdges };
  });
}

export function cutSummands({ support, instance, tightSets }: FractionalPoint): Summand[] {
  return [...tightSets.sets.filter(({ nodes }) => nodes.length > 1), ...tightSets.nodeCuts].map(
    ({ nodes, removed, level, slack, arcs }) => ({
      source: () => cutInequality(instance.requirement, nodes, removed),
      rhs: level - removed.length,
      slack,
      oddEdges: arcs.map((arc) => support.ids[support.arcEdge[arc]]),
    }),
  );
}

/**
 * Partitions into two adjacent sets and the rest. Each is itself half a sum of three cuts, so it says
 * something new mod 2. They pay only at k = 2, as the dominoes from which combs are made.
 */
export function triangleSummands({ support, instance, tightSets }: FractionalPoint): Summand[] {
  const sets = tightSets.sets.filter(({ level }) => level === 2);
  const { ids, arcEdge } = support;
  const slackOf = (a: TightSet, b: TightSet, between: number): number =>
    a.slack + b.slack + 1 - between;
  const pairs = adjacentPairs(
    support,
    sets,
    (a, b, between) =>
      a.nodes.length + b.nodes.length > 2 && slackOf(a, b, between) < MOST_TRIANGLE_SLACK,
  );
  const counted = new Marks(instance.core.size);
  return pairs.map(({ first, second, between }) => {
    const a = sets[first];
    const b = sets[second];
    const oddEdges = a.arcs.map((arc) => ids[arcEdge[arc]]);
    counted.clear();
    counted.addAll(oddEdges);
    for (const arc of b.arcs) if (!counted.has(ids[arcEdge[arc]])) oddEdges.push(ids[arcEdge[arc]]);
    return {
      source: () => partitionInequality(instance.requirement, [a.nodes, b.nodes]),
      rhs: 3,
      slack: slackOf(a, b, between),
      oddEdges,
    };
  });
}

export function lpSummands({ rows, x }: FractionalPoint): Summand[] {
  return rows
    .filter(({ inequality }) => inequality.rank < MOST_RANK)
    .map((row) => ({
      source: () => row.inequality,
      rhs: row.inequality.rhs,
      slack: activity(row, x) - row.inequality.rhs,
      oddEdges: row.edges.filter((edge, at) => x[edge] > 0 && row.coefficients[at] % 2 === 1),
    }));
}

/** With x(e) <= 1 added for each odd edge above one half, whether the right-hand side is odd. */
export function isOdd({ rhs, oddEdges }: Summand, x: Float64Array): boolean {
  let total = rhs;
  for (const edge of oddEdges) if (x[edge] > 0.5) total++;
  return (total & 1) === 1;
}

/** F is the odd edges above one half, with `flipped` taken out of it or put into it. */
export function halfSumOf(
  { instance, x }: FractionalPoint,
  summands: readonly Summand[],
  flipped = -1,
): HalfSum {
  const nodes: number[] = [];
  const terms: Inequality[] = [];
  const exempt = new Set<number>();
  for (const { source, oddEdges } of summands) {
    if (typeof source === "number") nodes.push(source);
    else terms.push(source());
    for (const edge of oddEdges) {
      if (x[edge] > 0.5 !== (edge === flipped) && !exempt.delete(edge)) exempt.add(edge);
    }
  }
  return new HalfSum(instance.requirement, nodes, terms, [...exempt]);
}
