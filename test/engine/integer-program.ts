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

/** For each target that these failures put past its limit: a design has one of the edges that would mend that. */
function* overlongRows(
  { paths, edges, limits }: Problem,
  design: readonly number[],
  failed: readonly Failure[],
  working: readonly number[],
) {
  if (!limits) return;
  const isUp = (own: number) => !failed.some(({ node }) => node === own);
  const lengths = edges.map(({ u, v }, listed) => limits.lengthOf({ u, v, listed }));
  for (const { measure, sources, targets } of limits.demands) {
    const distances = (built: readonly number[]) => {
      const reached = paths.map((_, node) => (sources.includes(node) ? 0 : Infinity));
      const step = (from: number, to: number, edge: number) => {
        const weight = measure === "length" ? lengths[edge] : Number(limits.isHop[to]);
        return reached[from] + weight < reached[to] && (reached[to] = reached[from] + weight) >= 0;
      };
      while (
        built.filter(
          (at) => step(edges[at].u, edges[at].v, at) || step(edges[at].v, edges[at].u, at),
        ).length > 0
      );
      return reached;
    };
    const built = design.filter((edge) => working.includes(edge));
    const reached = distances(built);
    for (const { node, most, failures } of targets) {
      if (failures < failed.length || !isUp(node) || !sources.some(isUp) || reached[node] <= most)
        continue;
      const useless = [...built];
      for (const edge of working)
        if (distances([...useless, edge])[node] > most) useless.push(edge);
      yield `${sumOf(working.filter((edge) => !useless.includes(edge)))} >= 1`;
    }
  }
}

function* violatedRows(problem: Problem, design: readonly number[]) {
  const { paths, edges, connectivity } = problem;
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
    const works = (own: number) => isUp(own) && !failed.some(({ edge }) => edge === own);
    yield* overlongRows(problem, design, failed, [...edges.keys()].filter(works));
    let partOf = nodes;
    for (const edge of design.filter(works)) {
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
