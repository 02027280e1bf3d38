import { graphOfCandidates } from "../instance/core";
import type { Instance } from "../instance/instance";
import { WeakCutSearch } from "../instance/weak-cuts";
import type { Demand, PathLimits } from "../types";
import { CutGrower } from "./bounded-cuts";
import { Offer } from "./offer";
import { OverrunSearch } from "./overruns";
import type { Selection } from "./selection";
import { Unavoidable } from "./unavoidable";
import { Measure, Watch, type Overrun } from "./watch";

/** Judges designs by the path limits and by connectivity at once: to be connected is a limit of 0 on edges that weigh 0. */
export class Judge {
  readonly offer: Offer;
  readonly search: OverrunSearch;
  readonly grower: CutGrower;
  /** By node: no path needs to end there. */
  readonly isJunction: readonly boolean[];
  /** What the connectivity constraint does not hold. */
  readonly limited: readonly Watch[];
  /** The last to have been broken comes first. */
  private readonly watches: Watch[];
  private readonly blank: Measure;
  /** Past two paths, flows are quicker than trying failures. */
  private readonly usesFlows: boolean;
  private flowWork = 0;

  /** Where some failures are unavoidable, `instance` asks for one path at most, and `paths` are the true ones. */
  constructor(
    private readonly instance: Instance,
    limits: PathLimits,
    private readonly paths: readonly number[],
    hasUnavoidable: boolean,
  ) {
    const offer = (this.offer = new Offer(instance));
    const unavoidable = hasUnavoidable ? new Unavoidable(offer) : null;
    const nodesFail = instance.problem.connectivity === "node";
    this.search = new OverrunSearch(offer, nodesFail, unavoidable, instance.checkTime);
    this.grower = new CutGrower(offer, unavoidable);
    this.blank = new Measure(offer, new Float64Array(offer.edgeCount), true);
    const { isHop, lengthOf } = limits;
    this.isJunction = isHop.map((counts) => !counts);
    const measures = {
      length: new Measure(offer, Float64Array.from(offer.candidates, lengthOf)),
      // Both ends of a path make a hop, so half of each edge's ends add up to the nodes that it enters.
      hops: new Measure(
        offer,
        Float64Array.from(
          offer.candidates,
          ({ u, v }) => (Number(isHop[u]) + Number(isHop[v])) / 2,
        ),
      ),
    };
    const own = limits.demands.map(({ measure, sources, targets }) => {
      instance.checkTime();
      return new Watch(measures[measure], sources, targets, offer.nodeCount);
    });
    this.usesFlows = !limits.impliesConnectivity && instance.requirement.highestLevel > 2;
    const joining =
      limits.impliesConnectivity || this.usesFlows ? [] : this.joiningWatches(hasUnavoidable);
    this.watches = [...joining, ...own];
    this.limited = hasUnavoidable ? [...this.watches] : own;
  }

  /** A measure of effort that is the same on every machine. */
  get work(): number {
    return this.search.work + this.grower.work / 2 + this.flowWork;
  }

  /** Up to `wanted`, of one watch. There are none only if the design does all that it must, port limits aside. */
  overruns(design: Selection, wanted: number, first?: Watch): Overrun[] {
    const { watches, search } = this;
    const likely = first ? search.find(design, first, wanted) : [];
    if (likely.length > 0) return likely;
    const weak = this.usesFlows ? this.weakCuts(design, wanted) : [];
    if (weak.length > 0) return weak;
    for (let at = 0; at < watches.length; at++) {
      if (at % 16 === 0) this.instance.checkTime();
      const watch = watches[at];
      const found = watch === first ? [] : search.find(design, watch, wanted);
      if (found.length === 0) continue;
      watches.copyWithin(1, 0, at)[0] = watch;
      return found;
    }
    return [];
  }

  /** One failure that parts any two nodes parts one of them from the neediest node or from the next (Even). */
  private joiningWatches(isFromEach: boolean): Watch[] {
    const { paths } = this;
    const { hubs, root } = this.instance.problem;
    const needy = [...paths.keys()]
      .filter((node) => paths[node] > 0 && node !== root)
      .sort((a, b) => paths[b] - paths[a]);
    if (hubs) return [this.joining(hubs, needy, (node) => paths[node])];
    return needy
      .filter((node, at) => at === 0 || (paths[node] > 1 && (isFromEach || at === 1)))
      .map((source, at) => this.joining([source], needy.slice(at + 1), (node) => paths[node]));
  }

  private joining(
    sources: readonly number[],
    nodes: readonly number[],
    pathsTo: (node: number) => number,
  ): Watch {
    const targets: Demand["targets"] = nodes.map((node) => ({
      node,
      most: 0,
      failures: pathsTo(node) - 1,
    }));
    return new Watch(this.blank, sources, targets, this.offer.nodeCount);
  }

  private weakCuts(design: Selection, wanted: number): Overrun[] {
    const { instance, offer } = this;
    const { requirement, problem } = instance;
    const built = [...design.edges.map((edge) => offer.candidates[edge]), ...offer.toRoot];
    const graph = graphOfCandidates(offer.nodeCount, built);
    const ones = new Float64Array(built.length).fill(1);
    this.flowWork += 100 * built.length;
    return new WeakCutSearch(instance, graph, ones, requirement.nodesFail)
      .find(wanted)
      .map(({ side, removed, groups }) => {
        const { paths } = requirement;
        const inside = new Set(side);
        const near = side.reduce((best, node) => (paths[node] > paths[best] ? node : best));
        const far = requirement.mostDemandingOutside([side], removed);
        const [source, target] =
          problem.root === undefined || inside.has(problem.root) ? [near, far] : [far, near];
        const edges = design.edges.filter((edge) => {
          const [u, v] = [offer.u[edge], offer.v[edge]];
          if (inside.has(u) === inside.has(v) || removed.includes(u) || removed.includes(v))
            return false;
          return !offer.groupsOf(edge).some((group) => groups.includes(group));
        });
        const watch = this.joining(problem.hubs ?? [source], [target], () =>
          Math.min(paths[near], paths[far]),
        );
        return { watch, target, nodes: removed, edges, groups };
      });
  }
}
