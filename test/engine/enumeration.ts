/** The problem solved by its definition: every set of edges against every set of failures. */
import { Coefficients } from "../../src/engine/inequalities/coefficients";
import type { Inequality } from "../../src/engine/inequalities/inequality";
import { graphOfCandidates } from "../../src/engine/instance/core";
import type { Instance } from "../../src/engine/instance/instance";
import type { EdgeRef, Problem } from "../../src/engine/types";

const bits = (mask: number) =>
  [...Array(32 - Math.clz32(mask)).keys()].filter((bit) => (mask >> bit) & 1);

function countOf(mask: number) {
  let count = 0;
  for (; mask; mask &= mask - 1) count++;
  return count;
}

/** For each way to split the nodes and to fail nodes and groups: the edges across, and how many it needs. */
function demands({ paths, edges, connectivity }: Problem) {
  const needs = new Map<number, number>();
  const everyNode = 2 ** paths.length - 1;
  const level = (mask: number) => Math.max(0, ...bits(mask).map((node) => paths[node]));
  for (let side = 1; side < everyNode; side++) {
    for (let other = 1; other < side; other++) {
      const failed = everyNode & ~side & ~other;
      if (side & other || (failed && connectivity === "edge")) continue;
      for (const groups of [[], [0], [1], [0, 1]]) {
        const across = edges.reduce((mask, edge, index) => {
          const ends = (1 << edge.u) | (1 << edge.v);
          const isUp = !edge.groups.some((group) => groups.includes(group));
          return ends & side && ends & other && isUp ? mask | (1 << index) : mask;
        }, 0);
        const need = Math.min(level(side), level(other)) - countOf(failed) - groups.length;
        if (need > (needs.get(across) ?? 0)) needs.set(across, need);
      }
    }
  }
  return [...needs];
}

/** Each design as indices of listed edges. */
export function everyDesign(problem: Problem): number[][] {
  const { edges, maxDegree } = problem;
  const needs = demands(problem);
  const maskOf = (includes: (edge: Problem["edges"][number]) => boolean) =>
    edges.reduce((mask, edge, index) => (includes(edge) ? mask | (1 << index) : mask), 0);
  const required = maskOf((edge) => edge.required);
  const stars = maxDegree.map((_, node) => maskOf(({ u, v }) => u === node || v === node));
  return [...Array(2 ** edges.length).keys()]
    .filter((mask) => (mask & required) === required)
    .filter((mask) => needs.every(([across, need]) => countOf(mask & across) >= need))
    .filter((mask) => stars.every((star, node) => countOf(mask & star) <= maxDegree[node]))
    .map(bits);
}

export const costOf = ({ edges }: Problem, design: readonly number[]) =>
  design.reduce((sum, index) => sum + edges[index].cost, 0);

/** The coefficient of each of these edges, be it in the core or not. */
export function coefficientsOn(
  instance: Instance,
  inequality: Inequality,
  edges: readonly EdgeRef[],
) {
  const graph = graphOfCandidates(
    instance.requirement.nodeCount,
    edges.map((edge) => ({ ...edge, cost: 0 })),
  );
  graph.ids.set(edges.map(({ u, v, listed }) => instance.core.find(u, v, listed)));
  return [...new Coefficients(instance).on(graph, inequality).values.subarray(0, edges.length)];
}

/** The first of these designs that the inequality cuts off. */
export function designCutOff(
  instance: Instance,
  inequality: Inequality,
  designs: readonly number[][],
) {
  const edges = instance.problem.edges.map((edge, listed) => ({ ...edge, listed }));
  const coefficients = coefficientsOn(instance, inequality, edges);
  return designs.find(
    (design) => design.reduce((sum, edge) => sum + coefficients[edge], 0) < inequality.rhs,
  );
}
