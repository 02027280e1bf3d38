/** What the directed rows do not hold: risk groups, three paths or more, port limits. It works on the core's edges. */
import { distancesFrom, edgesTo } from "../../graph/distances";
import type { Constraint } from "../constraints/constraint";
import { Coefficients } from "../inequalities/coefficients";
import type { Inequality } from "../inequalities/inequality";
import { failsWith, type Instance } from "../instance/instance";
import { seededRandom } from "../random";
import { FractionalPoint } from "../separation/separator";
import type { ArcGraph } from "./arc-graph";
import { hasPaths, withoutSparePaths } from "./designs";
import type { ArcRow } from "./rows";
import type { ArcPoint, ArcSeparator } from "./separators";

const NO_PRICES = { edges: new Float64Array(0), degrees: new Float64Array(0) };

export class SideConstraints {
  readonly separators: readonly ArcSeparator[];
  private readonly coefficients: Coefficients;
  private readonly forced: readonly number[];
  private readonly chainsOf = new WeakMap<ArcGraph, Int32Array>();

  /** `whole` is the graph before anything is ruled out. */
  constructor(
    private readonly instance: Instance,
    private readonly constraints: readonly Constraint[],
    private readonly whole: ArcGraph,
  ) {
    this.coefficients = new Coefficients(instance);
    this.forced = instance.core.forcedEdges();
    const own = constraints.flatMap(({ separators }) => separators);
    this.separators = [
      ...(instance.requirement.limitsDegrees
        ? [{ name: "port limits", separate: (point: ArcPoint) => this.portRows(point) }]
        : []),
      ...own.map(({ name, separate }) => ({
        name,
        isReserve: true,
        separate: ({ graph, y }: ArcPoint) =>
          separate(this.pointAt(this.spread(graph, y))).map((each) => this.rowOf(graph, each)),
      })),
    ];
  }

  /** A design's edges of the core, the forced ones among them. */
  inCore({ chains }: ArcGraph, design: Iterable<number>): number[] {
    return [...new Set([...this.forced, ...[...design].flatMap((chain) => chains[chain].edges)])];
  }

  /** By edge of the core. */
  spread(graph: ArcGraph, y: Float64Array): Float64Array {
    const x = new Float64Array(this.instance.core.size);
    graph.chains.forEach(({ edges }, chain) => {
      for (const edge of edges) x[edge] = Math.min(1, graph.share(y, chain));
    });
    for (const edge of this.forced) x[edge] = 1;
    return x;
  }

  holdFor(edges: readonly number[]): boolean {
    if (this.constraints.length === 0) return true;
    const design = this.instance.core.subgraph(edges);
    return this.constraints.every((constraint) => constraint.holdsFor(design));
  }

  /** Adds a path across each cut that is too weak, and drops what is then spare. Ports may still be overfull. */
  mended(start: readonly number[], guide: Float64Array): number[] {
    const { instance, whole } = this;
    const x = new Float64Array(instance.core.size);
    for (const edge of start) x[edge] = 1;
    for (let isMending = true; isMending;) {
      const point = this.pointAt(x);
      const weak = this.constraints.flatMap(({ separators }) =>
        separators.flatMap(({ separate }) => separate(point)),
      );
      isMending = weak.filter((cut) => this.bridge(cut, x, guide)).length > 0;
    }
    const built = [...whole.chains.keys()].filter((chain) =>
      whole.chains[chain].edges.every((edge) => x[edge]),
    );
    const holds = (has: Uint8Array): boolean =>
      hasPaths(whole, has) &&
      this.holdFor(
        this.inCore(
          whole,
          built.filter((chain) => has[chain]),
        ),
      );
    return this.inCore(whole, withoutSparePaths(whole, built, holds, instance.checkTime));
  }

  /** False if the cut is no longer weak, or no path can help it. */
  private bridge(cut: Inequality, x: Float64Array, guide: Float64Array): boolean {
    const { core, problem, requirement, checkTime } = this.instance;
    const graph = core.graph();
    const { values, indices, size } = this.coefficients.on(graph, cut);
    if (indices.subarray(0, size).reduce((sum, edge) => sum + values[edge] * x[edge], 0) >= cut.rhs)
      return false;
    checkTime();
    const { parts, removed, groups } = cut.outline();
    const inside = new Set(parts[0]);
    const isNeedy = (node: number): boolean =>
      requirement.paths[node] >= cut.rhs + removed.length + groups.length;
    const lengthOf = (slot: number): number => {
      const edge = graph.arcEdge[slot];
      if (removed.includes(graph.arcHead[slot]) || failsWith(problem, core.listed[edge], groups))
        return Infinity;
      return x[edge]
        ? values[edge] > 0
          ? Infinity
          : 0
        : core.cost[edge] * Math.max(1e-3, 1 - guide[edge]);
    };
    const found = distancesFrom(
      graph,
      parts[0].filter(isNeedy),
      lengthOf,
      (node) => isNeedy(node) && !inside.has(node),
    );
    if (found.end >= 0) for (const edge of edgesTo(graph, found, found.end)) x[edge] = 1;
    return found.end >= 0;
  }

  private pointAt(x: Float64Array): FractionalPoint {
    return new FractionalPoint(this.instance, x, NO_PRICES, [], seededRandom(1), true);
  }

  private rowOf(graph: ArcGraph, inequality: Inequality): ArcRow {
    const { values, indices, size } = this.coefficients.on(this.instance.core.graph(), inequality);
    return this.onChains(
      graph,
      inequality.kind,
      indices.subarray(0, size),
      (edge) => values[edge],
      inequality.rhs,
    );
  }

  private portRows({ graph, y }: ArcPoint): ArcRow[] {
    const { core, requirement } = this.instance;
    const { start, arcEdge } = core.graph();
    const x = this.spread(graph, y);
    return requirement.maxDegree.flatMap((limit, node) => {
      const edges = arcEdge.subarray(start[node], start[node + 1]);
      const isOverfull = edges.reduce((sum, edge) => sum + x[edge], 0) > limit;
      return isOverfull ? this.onChains(graph, "portLimit", edges, () => -1, -limit) : [];
    });
  }

  private onChains(
    graph: ArcGraph,
    kind: string,
    edges: Int32Array,
    valueOf: (edge: number) => number,
    least: number,
  ): ArcRow {
    const { forced } = this.instance.core;
    const chainOf = this.chainsIn(graph);
    const sums = new Map<number, number>();
    let rhs = least;
    for (const edge of edges) {
      if (forced[edge]) rhs -= valueOf(edge);
      else if (chainOf[edge] >= 0)
        sums.set(chainOf[edge], (sums.get(chainOf[edge]) ?? 0) + valueOf(edge));
    }
    const columns = [...sums.keys()].flatMap((chain) => graph.columnsOf(chain));
    return {
      kind,
      columns,
      values: columns.map((column) => sums.get(graph.edgeOf(column)) ?? 0),
      rhs,
    };
  }

  /** By edge of the core, or -1. */
  private chainsIn(graph: ArcGraph): Int32Array {
    const known = this.chainsOf.get(graph);
    if (known) return known;
    const chainOf = new Int32Array(this.instance.core.size).fill(-1);
    graph.chains.forEach(({ edges }, chain) => edges.forEach((edge) => (chainOf[edge] = chain)));
    this.chainsOf.set(graph, chainOf);
    return chainOf;
  }
}
