import type { Row, ViolatedRow } from "../lp/rows";
import { INTEGRALITY } from "../tolerances";

const PARALLEL = 0.8;
/** What each entry adds to a row's squared norm, for the time that it costs the LP. */
const ENTRY = 0.05;

interface Direction {
  readonly row: Row;
  readonly depth: number;
  /** Its entries on the support, scaled to length 1. */
  readonly edges: number[];
  readonly values: number[];
}

/** The rows that cut deepest, leaving out any that is nearly parallel to a deeper one. */
export function selectRows(violated: readonly ViolatedRow[], x: Float64Array, most: number): Row[] {
  const chosen: Row[] = [];
  /** For each edge, the chosen rows that have it: their places and their values, in turn. */
  const entriesAt = new Array<number[] | undefined>(x.length);
  const cosines = new Float64Array(violated.length);
  const isParallel = ({ edges, values }: Direction): boolean => {
    cosines.fill(0, 0, chosen.length);
    return edges.some((edge, at) => {
      const entries = entriesAt[edge] ?? [];
      for (let entry = 0; entry < entries.length; entry += 2) {
        if ((cosines[entries[entry]] += entries[entry + 1] * values[at]) > PARALLEL) return true;
      }
      return false;
    });
  };
  for (const direction of violated
    .map((own) => directionOf(own, x))
    .sort((a, b) => b.depth - a.depth)) {
    if (chosen.length >= most) break;
    if (isParallel(direction)) continue;
    direction.edges.forEach((edge, at) =>
      (entriesAt[edge] ??= []).push(chosen.length, direction.values[at]),
    );
    chosen.push(direction.row);
  }
  return chosen;
}

/** Edges at 0 seldom move, so depth and angle are measured on the support. */
function directionOf({ row, violation }: ViolatedRow, x: Float64Array): Direction {
  const edges: number[] = [];
  const values: number[] = [];
  let square = 0;
  for (let at = 0; at < row.edges.length; at++) {
    if (x[row.edges[at]] < INTEGRALITY) continue;
    edges.push(row.edges[at]);
    values.push(row.coefficients[at]);
    square += row.coefficients[at] ** 2;
  }
  const norm = Math.sqrt(square);
  const depth = violation / Math.sqrt(square + 1 + ENTRY * row.edges.length);
  return { row, depth, edges, values: values.map((value) => value / norm) };
}
