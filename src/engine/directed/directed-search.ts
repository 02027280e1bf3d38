/** The search for networks in which many nodes need one path or none, such as streets. */
import type { Constraint } from "../constraints/constraint";
import type { Instance } from "../instance/instance";
import type { Lp } from "../lp/highs-lp";
import type { Progress } from "../search/progress";
import { INTEGRALITY } from "../tolerances";
import type { EdgeRef } from "../types";
import { ArcSearch } from "./arc-search";
import { firstStage } from "./first-stage";
import { blocksOnOneRoot, reduced } from "./reductions";
import { SecondStage } from "./second-stage";
import { SideConstraints } from "./side-constraints";

/**
 * On return, `progress` holds an optimal design, or none if `constraints` allow none. They are what is
 * asked beyond two paths. The core must hold every candidate, and join all nodes that need any path.
 */
export function directedSearch(
  instance: Instance,
  progress: Progress,
  constraints: readonly Constraint[],
  start: readonly EdgeRef[],
  createLp: () => Lp,
): void {
  const { core, checkTime } = instance;
  const graph = reduced(blocksOnOneRoot(instance), constraints.length === 0, checkTime);
  const side = new SideConstraints(instance, constraints, graph);
  const search = new ArcSearch(instance, progress, graph, side);
  progress.nodes = 1;
  if (start.length > 0) {
    const earlier = new Set(start.map(({ u, v, listed }) => core.find(u, v, listed)));
    const y = graph.cost.map((_, column) =>
      Number(graph.chains[graph.edgeOf(column)].edges.every((edge) => earlier.has(edge))),
    );
    search.offerWhole(y);
    search.round(y);
  }
  const rows = firstStage(search);
  if (progress.isClosed) return progress.closeWithoutLp();

  const lp = createLp();
  try {
    const stage = new SecondStage(search, lp, rows);
    // Its rows are on arcs, which the proof view cannot draw, so only the point is shown.
    stage.run(() => {
      const x = stage.root ? side.spread(search.graph, stage.root.y) : [];
      const support = [...x.keys()]
        .filter((edge) => x[edge] > INTEGRALITY)
        .map((edge) => ({ ...core.ref(edge), value: x[edge] }));
      progress.report({
        type: "root",
        root: { bound: progress.statistics.rootBound, support, inequalities: [] },
      });
    });
  } finally {
    lp.dispose();
  }
}
