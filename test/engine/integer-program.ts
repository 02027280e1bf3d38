/**
 * A second opinion where enumeration does not reach, which shares no code with the engine: the MIP
 * solver of HiGHS, given the cuts that trying every set of failures on its last answer shows to be weak.
 */
import loadHighs from "highs";
import type { Problem } from "../../src/engine/types";

const highs = await loadHighs();

interface Failure {
  readonly node?: number;
  readonly group?: number;
  readonly edge?: number;
}

function* subsets<Item>(items: readonly Item[], most: number): Iterable<Item[]> {
  yield [];
  for (let at = 0; most > 0 && at < items.length; at++) {
    for (const rest of subsets(items.slice(at + 1), most - 1)) yield [items[at], ...rest];
  }
}

const sumOf = (edges: readonly number[]) => edges.map((edge) => `x${edge}`).join(" + ");

function* violatedRows({ paths, edges, connectivity }: Problem, design: readonly number[]) {
  const nodes = [...paths.keys()];
  const level = (set: readonly number[]) => Math.max(0, ...set.map((node) => paths[node]));
  const failures: Failure[] = [
    ...(connectivity === "node" ? nodes.map((node) => ({ node })) : []),
    ...[...new Set(edges.flatMap(({ groups }) => groups))].map((group) => ({ group })),
    ...design.map((edge) => ({ edge })),
  ];
  for (const failed of subsets(failures, level(nodes) - 1)) {
    const isUp = (edge: number) => {
      const { u, v, groups } = edges[edge];
      return !failed.some(
        ({ node, group = -1 }) => node === u || node === v || groups.includes(group),
      );
    };
    let partOf = nodes;
    for (const edge of design.filter(
      (own) => isUp(own) && !failed.some(({ edge }) => edge === own),
    )) {
      const [kept, gone] = [partOf[edges[edge].u], partOf[edges[edge].v]];
      partOf = partOf.map((part) => (part === gone ? kept : part));
    }
    const left = nodes.filter((own) => !failed.some(({ node }) => node === own));
    for (const part of new Set(left.map((node) => partOf[node]))) {
      const isIn = (node: number) => partOf[node] === part;
      const need = Math.min(level(left.filter(isIn)), level(left.filter((node) => !isIn(node))));
      if (need <= failed.length) continue;
      const across = [...edges.keys()].filter(
        (at) => isUp(at) && isIn(edges[at].u) !== isIn(edges[at].v),
      );
      yield `${sumOf(across)} >= ${need - failed.filter(({ edge }) => edge === undefined).length}`;
    }
  }
}

/** As indices of listed edges. The problem must have a design, and no generated edge. */
export function optimalDesign(problem: Problem): number[] {
  const { edges, maxDegree } = problem;
  const all = [...edges.keys()];
  const rows = new Set(all.filter((at) => edges[at].required).map((at) => `x${at} >= 1`));
  maxDegree.forEach((limit, node) => {
    const star = all.filter((at) => edges[at].u === node || edges[at].v === node);
    if (limit < Infinity) rows.add(`${sumOf(star)} <= ${limit}`);
  });
  const objective = edges.map(({ cost }, at) => `${cost} x${at}`).join(" + ");
  for (let design: number[] = []; ;) {
    const violated = [...violatedRows(problem, design)];
    if (violated.length === 0) return design;
    for (const row of violated) rows.add(row);
    const model = [
      "Minimize",
      objective,
      "Subject To",
      ...rows,
      "Binary",
      ...all.map((at) => `x${at}`),
      "End",
    ];
    const result = highs.solve(model.join("\n"), { output_flag: false, mip_rel_gap: 0 });
    if (result.Status !== "Optimal") throw new Error(`The MIP ended as ${result.Status}.`);
    design = all.filter((at) => result.Columns[`x${at}`].Primal > 0.5);
  }
}
