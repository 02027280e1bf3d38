/**
 * Half a sum of rows, rounded up, as the paper's F-partitions are made. It cuts off the point when its
 * right-hand side is odd, and the slacks and the fractions that it counts oddly come to less than 1.
 */
import { lightOddSums } from "../separation/odd-sums";
import { INTEGRALITY, isFractional, VIOLATION } from "../tolerances";
import { type ArcRow, shortfall } from "./rows";
import type { ArcPoint } from "./separators";

const KIND = "fPartition";
const MOST_SLACK = 0.5;
const MOST_SUMS = 40;
/** Weights are shaken by up to this share, so that each round eliminates in another order. */
const NOISE = 0.1;

export function halfSums({ y, rows, random, fixed }: ArcPoint): ArcRow[] {
  if (rows.length === 0) return [];
  const terms = [
    ...[...y.keys()]
      .filter((column) => isFractional(y[column]))
      .map((column) => ({ column, row: null, weight: Math.min(y[column], 1 - y[column]) })),
    ...rows
      .filter(({ kind }) => kind !== KIND)
      .map((row) => ({ column: -1, row, weight: -shortfall(row, y) })),
  ]
    .filter(({ weight }) => weight <= MOST_SLACK)
    .map((term) => ({
      ...term,
      weight: term.weight < INTEGRALITY ? 0 : term.weight,
      noise: 1 + NOISE * random(),
    }))
    .sort((a, b) => b.weight * b.noise - a.weight * a.noise);
  const placeOf = new Map(terms.map(({ column }, place) => [column, place]));
  const parities = terms.flatMap(({ row }, place) => {
    if (!row) return [];
    const odd = row.columns.filter((_, at) => row.values[at] & 1);
    const columns = [place, ...odd.flatMap((column) => placeOf.get(column) ?? [])].sort(
      (a, b) => a - b,
    );
    return {
      columns,
      isOdd: ((row.rhs + odd.filter((column) => y[column] > 0.5).length) & 1) === 1,
    };
  });
  const merit = ({ weight, columns }: { weight: number; columns: readonly number[] }): number =>
    (1 - weight) / Math.sqrt(columns.length + 2);
  return lightOddSums(
    parities,
    terms.map(({ weight }) => weight),
    1 - 2 * VIOLATION,
  )
    .sort((a, b) => merit(b) - merit(a))
    .slice(0, MOST_SUMS)
    .map(({ columns }) =>
      halfSum(
        columns.flatMap((place) => terms[place].row ?? []),
        y,
        fixed,
      ),
    );
}

/** A column that is counted oddly and is above one half brings in its bound of 1. */
function halfSum(rows: readonly ArcRow[], y: Float64Array, fixed: Int8Array): ArcRow {
  const sums = new Map<number, number>();
  let rhs = 0;
  for (const row of rows) {
    rhs += row.rhs;
    row.columns.forEach(
      (column, at) =>
        fixed[column] !== 0 && sums.set(column, (sums.get(column) ?? 0) + row.values[at]),
    );
  }
  const [columns, values]: number[][] = [[], []];
  for (const [column, sum] of sums) {
    const isBounded = (sum & 1) === 1 && y[column] > 0.5;
    const value = isBounded ? (sum - 1) / 2 : Math.ceil(sum / 2);
    if (isBounded) rhs--;
    if (value === 0) continue;
    columns.push(column);
    values.push(value);
  }
  return { kind: KIND, columns, values, rhs: Math.ceil(rhs / 2) };
}
