import type { Inequality } from "../inequalities/inequality";
import { activity, type CutPool, type Row, type ViolatedRow } from "../lp/rows";
import { cutSeparator, nodeCutSeparator } from "../separation/cuts";
import { fPartitionSeparator } from "../separation/f-partitions";
import { partitionSeparator } from "../separation/partitions";
import type { FractionalPoint, Separator } from "../separation/separator";
import { spPartitionSeparator } from "../separation/sp-partitions";
import { VIOLATION } from "../tolerances";

/** The classes in the order of section 7.1. The first two enforce the requirement. */
const ENFORCING: readonly Separator[] = [cutSeparator, nodeCutSeparator];
const STRENGTHENING: readonly Separator[] = [
  spPartitionSeparator,
  fPartitionSeparator,
  partitionSeparator,
];

const ENOUGH = 0.05;
const PER_NODE = 0.5;
const PARALLEL = 0.8;

/**
 * The rows to add for a point; none only if it satisfies (3) and (4). The paper goes on to a class
 * only when the earlier ones find nothing. An LP solve costs more than a search, so we go on until
 * there are enough rows to be worth one.
 */
export function findRows(
  point: FractionalPoint,
  pool: CutPool,
  strengthens: boolean,
  onNewRow: (inequality: Inequality) => void,
): Row[] {
  const { x, instance } = point;
  const { nodeCount } = instance.requirement;
  const violated = pool.violatedBy(x);
  const pooled = new Set(violated.map(({ row }) => row));
  const keys = new Set(violated.map(({ row }) => row.key));
  const run = (separators: readonly Separator[]): void => {
    for (const inequality of separators.flatMap((separator) => separator.separate(point))) {
      instance.checkTime();
      const row = pool.rowOf(inequality);
      const violation = inequality.rhs - activity(row, x);
      if (violation <= VIOLATION || keys.has(row.key)) continue;
      keys.add(row.key);
      violated.push({ row, violation });
    }
  };
  run(ENFORCING);
  if (strengthens && !point.isIntegral && violated.length < 5 + ENOUGH * nodeCount)
    run(STRENGTHENING);
  const chosen = selectRows(violated, x, 20 + PER_NODE * nodeCount);
  for (const row of chosen) {
    if (pooled.has(row)) continue;
    pool.keep(row);
    onNewRow(row.inequality);
  }
  return chosen;
}

/** The rows that cut deepest, leaving out any that is nearly parallel to a deeper one. */
function selectRows(violated: readonly ViolatedRow[], x: Float64Array, most: number): Row[] {
  const scored = violated.map(({ row, violation }) => {
    // Edges at 0 or 1 seldom move, so depth and angle are measured on the fractional ones.
    const entries: number[] = [];
    let square = 0;
    row.edges.forEach((edge, at) => {
      if (x[edge] < 1e-6) return;
      entries.push(at);
      square += row.coefficients[at] ** 2;
    });
    const norm = Math.sqrt(square + 1e-3);
    return { row, entries, norm, depth: violation / Math.sqrt(square + 1 + NZ * row.edges.length) };
  });
  scored.sort((a, b) => b.depth - a.depth);
  const chosen: Row[] = [];
  const touching = new Map<number, { index: number; value: number }[]>();
  const products = new Float64Array(Math.ceil(most));
  for (const { row, entries, norm } of scored) {
    if (chosen.length >= most) break;
    products.fill(0, 0, chosen.length);
    let isParallel = false;
    for (const at of entries) {
      for (const { index, value } of touching.get(row.edges[at]) ?? []) {
        products[index] += (value * row.coefficients[at]) / norm;
        isParallel ||= products[index] > PARALLEL;
      }
    }
    if (isParallel) continue;
    for (const at of entries) {
      const entry = { index: chosen.length, value: row.coefficients[at] / norm };
      const others = touching.get(row.edges[at]);
      if (others) others.push(entry);
      else touching.set(row.edges[at], [entry]);
    }
    chosen.push(row);
  }
  return chosen;
}
const NZ = 0.05;
