/**
 * Half a sum of rows, rounded up. It is what stops an odd number of spurs from being paired off by
 * halves. The search is a heuristic, by elimination mod 2.
 */
import { SparseSum } from "../../graph/sparse-sum";
import { lightOddSums } from "../separation/odd-sums";
import { INTEGRALITY, VIOLATION } from "../tolerances";
import type { Columns } from "./columns";
import type { Point } from "./point";
import type { Row } from "./rows";

const KIND = "fPartition";
const MOST_SLACK = 0.3;
const MOST_SUMS = 20;

export function halfSumSeparator(columns: Columns): (point: Point, rows: readonly Row[]) => Row[] {
  const total = new SparseSum(columns.count);

  /** The columns of `bounded` are counted oddly, and bring in their bound of 1. */
  const halfSum = (rows: readonly Row[], bounded: readonly number[]): Row => ({
    kind: KIND,
    rhs: Math.ceil(rows.reduce((sum, { rhs }) => sum + rhs, -bounded.length) / 2),
    addTo(sum, factor, among) {
      total.clear();
      for (const row of rows) row.addTo(total, 1, among);
      for (const column of bounded) total.add(column, -1);
      for (let at = 0; at < total.size; at++) {
        const value = Math.ceil(total.values[total.indices[at]] / 2);
        if (value !== 0) sum.add(total.indices[at], factor * value);
      }
    },
  });

  return (point, rows) => {
    const { x } = point;
    const terms = [
      ...point.fractional.map((column) => ({
        column,
        row: null,
        weight: Math.min(x[column], 1 - x[column]),
      })),
      ...rows
        .filter(({ kind }) => kind !== KIND && kind !== "knapsack")
        .map((row) => ({ column: -1, row, weight: -point.shortfall(row) }))
        .filter(({ weight }) => weight <= MOST_SLACK),
    ]
      .map((term) => ({ ...term, weight: term.weight < INTEGRALITY ? 0 : term.weight }))
      .sort((a, b) => b.weight - a.weight);
    const placeOf = new Map(terms.map(({ column }, place) => [column, place]));
    const oddIn = terms.map(({ row }) => (row ? oddColumns(point.termsOf(row)) : []));
    const parities = terms.flatMap(({ row }, place) => {
      if (!row) return [];
      const odd = oddIn[place];
      const places = [place, ...odd.flatMap((column) => placeOf.get(column) ?? [])];
      const isOdd = ((row.rhs + odd.filter((column) => x[column] > 0.5).length) & 1) === 1;
      return { columns: places.sort((a, b) => a - b), isOdd };
    });
    const weights = terms.map(({ weight }) => weight);
    const merit = ({ weight, columns }: { weight: number; columns: readonly number[] }): number =>
      (1 - weight) / Math.sqrt(columns.length + 2);
    return lightOddSums(parities, weights, 1 - 2 * VIOLATION)
      .sort((a, b) => merit(b) - merit(a))
      .slice(0, MOST_SUMS)
      .map(({ columns: places }) => {
        const odd = new Set<number>();
        for (const column of places.flatMap((place) => oddIn[place])) {
          if (!odd.delete(column)) odd.add(column);
        }
        return halfSum(
          places.flatMap((place) => terms[place].row ?? []),
          [...odd].filter((column) => x[column] > 0.5),
        );
      });
  };
}

const oddColumns = ({ indices, values, size }: SparseSum): number[] =>
  [...indices.subarray(0, size)].filter((column) => values[column] & 1);
