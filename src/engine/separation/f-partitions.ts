/**
 * F-node-partitions (12). Half a sum of rows, with x(e) <= 1 added for F, cuts off the point when its
 * right-hand side is odd, and the rows' slacks and min(x, 1 - x) over the edges that the sum counts an
 * odd number of times come to less than 1. The search is a heuristic: elimination mod 2 over the
 * nearly tight degrees, cuts, node-cuts and partitions.
 */
import { weightedDegrees } from "../../graph/graph";
import { Coefficients } from "../inequalities/coefficients";
import {
  cutInequality,
  halfSum,
  partitionInequality,
  type Inequality,
} from "../inequalities/inequality";
import { activity } from "../lp/rows";
import { VIOLATION } from "../tolerances";
import { lightOddSums, type OddSum } from "./odd-sums";
import { isFractional, type FractionalPoint, type Separator } from "./separator";
import { adjacentPairs } from "./set-pairs";
import { scramble } from "../random";

/** A row that may go into a sum: a node's degree row, or an inequality. */
interface Summand {
  readonly source: number | Inequality;
  readonly slack: number;
  /** The edges of the core, in the support, that it counts an odd number of times. */
  readonly oddEdges: readonly number[];
}

const MOST_SLACK = 0.6;
const MOST_SUMS = 200;
const MOST_RANK = 1;
const DOM = 0.3;
const TERM = 2;

export const fPartitionSeparator: Separator = {
  kind: "fPartition",
  separate(point) {
    const summands = distinct(point, [...degreeRows(point), ...setRows(point), ...lpRows(point)]);
    return violatedHalfSums(point, summands);
  },
};

function degreeRows({ support, instance }: FractionalPoint): Summand[] {
  const { start, arcEdge, ids } = support;
  const summands: Summand[] = [];
  weightedDegrees(support).forEach((degree, node) => {
    const oddEdges: number[] = [];
    for (let arc = start[node]; arc < start[node + 1]; arc++) oddEdges.push(ids[arcEdge[arc]]);
    summands.push({ source: node, slack: degree - instance.requirement.paths[node], oddEdges });
  });
  return summands;
}

function setRows(point: FractionalPoint): Summand[] {
  const { support, instance } = point;
  const { requirement } = instance;
  const { sets, nodeCuts } = point.tightSets;
  const dominoes = adjacentPairs(support, sets, (first, second, between) => {
    const slack = first.slack + second.slack + Math.floor(first.level / 2) - between;
    return slack < DOM && first.nodes.length + second.nodes.length > 2;
  });
  const inequalities = [
    ...sets
      .filter(({ nodes }) => nodes.length > 1)
      .map(({ nodes }) => cutInequality(requirement, nodes)),
    ...nodeCuts.map(({ nodes, removed }) => cutInequality(requirement, nodes, removed)),
    ...dominoes.map(({ first, second }) =>
      partitionInequality(requirement, [sets[first].nodes, sets[second].nodes]),
    ),
  ];
  const coefficients = new Coefficients(instance);
  return inequalities.map((source) => {
    const { indices, values, size } = coefficients.on(support, source);
    const oddEdges: number[] = [];
    let slack = -source.rhs;
    for (let at = 0; at < size; at++) {
      slack += values[indices[at]] * support.weight[indices[at]];
      if (values[indices[at]] % 2 === 1) oddEdges.push(support.ids[indices[at]]);
    }
    return { source, slack, oddEdges };
  });
}

function lpRows({ rows, x }: FractionalPoint): Summand[] {
  return rows
    .filter(({ inequality }) => rankOf(inequality) < MOST_RANK)
    .map((row) => ({
      source: row.inequality,
      slack: activity(row, x) - row.inequality.rhs,
      oddEdges: row.edges.filter((edge, at) => x[edge] > 0 && row.coefficients[at] % 2 === 1),
    }));
}

function rankOf(inequality: Inequality): number {
  if (inequality.kind !== "fPartition") return 0;
  return 1 + inequality.terms.reduce((most, term) => Math.max(most, rankOf(term)), 0);
}

/** With each edge above one half counted from 1, whether the right-hand side is odd. */
function isOdd({ instance, x }: FractionalPoint, { source, oddEdges }: Summand): boolean {
  let total = typeof source === "number" ? instance.requirement.paths[source] : source.rhs;
  for (const edge of oddEdges) if (x[edge] > 0.5) total++;
  return (total & 1) === 1;
}

/** Of the rows that agree mod 2 on the fractional edges, keeps the tightest. */
function distinct(point: FractionalPoint, summands: readonly Summand[]): Summand[] {
  const byKey = new Map<number, Summand>();
  for (const summand of summands) {
    if (summand.slack > MOST_SLACK) continue;
    let key = isOdd(point, summand) ? 1 : 0;
    for (const edge of summand.oddEdges) if (isFractional(point.x[edge])) key += 2 * scramble(edge);
    const rival = byKey.get(key);
    if (key !== 0 && (!rival || summand.slack < rival.slack - 1e-6)) byKey.set(key, summand);
  }
  return [...byKey.values()];
}

function violatedHalfSums(point: FractionalPoint, summands: readonly Summand[]): Inequality[] {
  const { x, random, support, instance } = point;
  // A column for each fractional edge, and one for each row, which weighs its slack.
  const columns: { weight: number; edge: number; summand: number; order: number }[] = [];
  const add = (exact: number, edge: number, summand: number): void => {
    const weight = exact < 1e-6 ? 0 : exact;
    columns.push({ weight, edge, summand, order: weight * (1 + NOISE * random()) });
  };
  for (const edge of support.ids)
    if (isFractional(x[edge])) add(Math.min(x[edge], 1 - x[edge]), edge, -1);
  summands.forEach(({ slack }, summand) => add(slack, -1, summand));
  columns.sort((a, b) => b.order - a.order);
  const columnOfEdge = new Int32Array(x.length).fill(-1);
  const columnOfSummand = new Int32Array(summands.length);
  columns.forEach(({ edge, summand }, column) => {
    if (edge >= 0) columnOfEdge[edge] = column;
    else columnOfSummand[summand] = column;
  });
  const rows = summands.map((summand, index) => {
    const own = [columnOfSummand[index]];
    for (const edge of summand.oddEdges) if (columnOfEdge[edge] >= 0) own.push(columnOfEdge[edge]);
    return { columns: own.sort((a, b) => a - b), isOdd: isOdd(point, summand) };
  });
  const weights = Float64Array.from(columns, ({ weight }) => weight);
  const merit = (sum: OddSum): number => (1 - sum.weight) / Math.sqrt(sum.columns.length + TERM);
  const parity = new Uint8Array(x.length);
  const sums = lightOddSums(rows, weights, 1 - 2 * VIOLATION);
  return sums
    .sort((a, b) => merit(b) - merit(a))
    .slice(0, MOST_SUMS)
    .map((sum) => {
      const used = sum.columns.flatMap((column) => summands[columns[column].summand] ?? []);
      const [nodes, terms, exempt]: [number[], Inequality[], number[]] = [[], [], []];
      for (const { source, oddEdges } of used) {
        if (typeof source === "number") nodes.push(source);
        else terms.push(source);
        for (const edge of oddEdges) parity[edge] ^= 1;
      }
      for (const { oddEdges } of used) {
        for (const edge of oddEdges) {
          if (parity[edge] && x[edge] > 0.5) exempt.push(edge);
          parity[edge] = 0;
        }
      }
      return halfSum(instance.requirement, nodes, terms, exempt);
    });
}
const NOISE = 0.1;
