/** Rows on the columns of an `ArcGraph`, and the bounds that prices for them give. */
import { FREE } from "../lp/domain";
import { ROUNDING } from "../tolerances";
import type { ArcGraph } from "./arc-graph";

/** The sum is `rhs` or more in every design with no edge to spare. All its numbers are whole. */
export interface ArcRow {
  readonly kind: string;
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly rhs: number;
}

export interface PricedRow {
  readonly row: ArcRow;
  readonly price: number;
}

/** No design within the fixings costs less than `bound`, and the reduced costs of its free columns. */
export interface ArcBound {
  readonly bound: number;
  readonly allowance: number;
  readonly reducedCosts: Float64Array;
}

export function rowOf(
  kind: string,
  plus: readonly number[],
  minus: readonly number[],
  rhs: number,
): ArcRow {
  const columns = plus.concat(minus);
  return { kind, columns, values: columns.map((_, at) => (at < plus.length ? 1 : -1)), rhs };
}

/** So many edges of the mesh cross. */
export const meshCut = (
  graph: ArcGraph,
  arcs: readonly number[],
  rhs: number,
  kind = "cut",
): ArcRow =>
  rowOf(
    kind,
    arcs.map((arc) => graph.mesh(arc)),
    [],
    rhs,
  );

/** A set with a site in it is entered by a tree, or else the mesh crosses into it twice. */
export function directedCut(graph: ArcGraph, arcs: readonly number[]): ArcRow {
  const columns = graph.meshed.length > 0 ? arcs.concat(arcs.map((arc) => graph.mesh(arc))) : arcs;
  return {
    kind: "directedCut",
    columns,
    values: columns.map((_, at) => (at < arcs.length ? 2 : 1)),
    rhs: 2,
  };
}

/** The same row on other columns. Those that have none are at 0. */
export function movedRow(row: ArcRow, columnOf: (column: number) => number): ArcRow {
  const sums = new Map<number, number>();
  row.columns.forEach((old, at) => {
    const column = columnOf(old);
    if (column >= 0) sums.set(column, (sums.get(column) ?? 0) + row.values[at]);
  });
  const columns = [...sums.keys()].filter((column) => sums.get(column) !== 0);
  return { ...row, columns, values: columns.map((column) => sums.get(column) ?? 0) };
}

/** Alike for equal rows, whatever the order of their columns, and all but never for others. */
export function keyOf({ columns, values, rhs }: ArcRow): number {
  let key = rhs;
  for (let at = 0; at < columns.length; at++) {
    const mixed = Math.imul(columns[at] + 1, 0x9e3779b1);
    key += values[at] * Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) * 64;
  }
  return key;
}

export function shortfall({ columns, values, rhs }: ArcRow, y: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < columns.length; at++) sum += values[at] * y[columns[at]];
  return rhs - sum;
}

/** It holds for any prices from 0 up, whatever the tolerances of whoever found them. */
export function boundFrom(
  rows: readonly PricedRow[],
  cost: Float64Array,
  fixed: Int8Array,
): ArcBound {
  const reducedCosts = cost.slice();
  let bound = 0;
  let magnitude = 0;
  for (const { row, price } of rows) {
    const { columns, values, rhs } = row;
    bound += price * rhs;
    magnitude += price * Math.max(1, Math.abs(rhs));
    for (let at = 0; at < columns.length; at++) reducedCosts[columns[at]] -= price * values[at];
  }
  for (let column = 0; column < cost.length; column++) {
    const reduced = reducedCosts[column];
    const term = fixed[column] === FREE ? Math.min(0, reduced) : fixed[column] * reduced;
    bound += term;
    magnitude += Math.abs(term);
  }
  const allowance = ROUNDING * magnitude;
  return { bound: bound - allowance, allowance, reducedCosts };
}

/** The same bound with no allowance, summed in integers on a very fine grid. */
export function exactBoundFrom(
  rows: readonly PricedRow[],
  cost: Float64Array,
  fixed: Int8Array,
  allowance: number,
): number {
  const grid = 2 ** Math.min(900, 60 - Math.floor(Math.log2(allowance)));
  const onGrid = (value: number): bigint => BigInt(Math.floor(value * grid));
  const reduced = Array.from(cost, onGrid);
  let bound = 0n;
  for (const { row, price } of rows) {
    const whole = onGrid(price);
    bound += whole * BigInt(row.rhs);
    row.columns.forEach((column, at) => (reduced[column] -= whole * BigInt(row.values[at])));
  }
  reduced.forEach((reducedCost, column) => {
    if (fixed[column] === 1 || (fixed[column] === FREE && reducedCost < 0)) bound += reducedCost;
  });
  return Number(bound) / grid;
}
