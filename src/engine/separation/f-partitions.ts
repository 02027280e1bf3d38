/**
 * F-node-partitions (12). Half a sum of rows, with x(e) <= 1 added for F, cuts off the point when its
 * right-hand side is odd, and the rows' slacks and min(x, 1 - x) over the edges that the sum counts an
 * odd number of times come to less than 1. The search is a heuristic: elimination mod 2 over the
 * nearly tight degrees, cuts, node-cuts and partitions.
 */
import type { Inequality } from "../inequalities/inequality";
import { keyWith } from "../random";
import { INTEGRALITY, VIOLATION, isFractional } from "../tolerances";
import { lightOddSums, type OddSum } from "./odd-sums";
import type { FractionalPoint } from "./separator";
import {
  cutSummands,
  halfSumOf,
  isOdd,
  lpSummands,
  triangleSummands,
  type Summand,
} from "./summands";
import { HandleWidener } from "./wide-handles";

const MOST_SLACK = 0.6;
/** How many sums become rows: some, and more for each node. */
const LEAST_SUMS = 20;
const SUMS_PER_NODE = 0.3;
/** Weights are shaken by up to this share, so that each round eliminates in another order. */
const NOISE = 0.1;

/** A fractional edge, or a summand's slack. */
interface Column {
  readonly weight: number;
  readonly order: number;
  readonly edge: number;
  readonly summand: Summand | null;
}

export function separateFPartitions(point: FractionalPoint): Inequality[] {
  const { x, support, degrees } = point;
  const summands = degrees.concat(cutSummands(point), triangleSummands(point), lpSummands(point));
  const columns = orderedColumns(point, distinct(x, summands));
  const columnOfEdge = new Int32Array(x.length).fill(-1);
  columns.forEach(({ edge }, column) => edge >= 0 && (columnOfEdge[edge] = column));
  const rows = columns.flatMap(({ summand }, column) => {
    if (!summand) return [];
    const own = [column];
    for (const edge of summand.oddEdges) if (columnOfEdge[edge] >= 0) own.push(columnOfEdge[edge]);
    return [{ columns: own.sort((a, b) => a - b), isOdd: isOdd(summand, x) }];
  });
  point.instance.checkTime();
  const widener = new HandleWidener(point);
  const merit = (sum: OddSum): number => (1 - sum.weight) / Math.sqrt(sum.columns.length + 2);
  return lightOddSums(
    rows,
    columns.map(({ weight }) => weight),
    1 - 2 * VIOLATION,
  )
    .sort((a, b) => merit(b) - merit(a))
    .slice(0, LEAST_SUMS + SUMS_PER_NODE * support.nodeCount)
    .map((sum) => sum.columns.flatMap((column) => columns[column].summand ?? []))
    .map((chosen) => halfSumOf(point, widener.widen(chosen)));
}

/** Of the summands that agree mod 2 on the fractional edges, keeps the tightest. */
function distinct(x: Float64Array, summands: readonly Summand[]): Summand[] {
  const byKey = new Map<number, Summand>();
  for (const summand of summands) {
    if (summand.slack > MOST_SLACK) continue;
    let key = Number(isOdd(summand, x));
    for (const edge of summand.oddEdges) if (isFractional(x[edge])) key = keyWith(key, edge, 2);
    const rival = byKey.get(key);
    if (key !== 0 && (!rival || summand.slack < rival.slack - INTEGRALITY)) byKey.set(key, summand);
  }
  return [...byKey.values()];
}

function orderedColumns(
  { x, random, support }: FractionalPoint,
  summands: readonly Summand[],
): Column[] {
  const columns: Column[] = [];
  const add = (exact: number, edge: number, summand: Summand | null): void => {
    const weight = exact < INTEGRALITY ? 0 : exact;
    columns.push({ weight, edge, summand, order: weight * (1 + NOISE * random()) });
  };
  for (const edge of support.ids)
    if (isFractional(x[edge])) add(Math.min(x[edge], 1 - x[edge]), edge, null);
  for (const summand of summands) add(summand.slack, -1, summand);
  return columns.sort((a, b) => b.order - a.order);
}
