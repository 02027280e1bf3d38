import type { Inequality } from "../inequalities/inequality";
import type { EdgeGraph } from "../instance/core";
import type { Instance } from "../instance/instance";
import type { Requirement } from "../instance/requirement";
import type { MovePrices } from "../lp/relaxation";
import type { Row } from "../lp/rows";
import type { Random } from "../random";
import { isFractional } from "../tolerances";
import { reduce } from "./reductions";
import { degreeSummands, type Summand } from "./summands";
import { findTightSets, type TightSets } from "./tight-sets";

/** The edges with positive value, which is their weight: the graph after θ1. */
export type Support = EdgeGraph;

export interface Separator {
  readonly name: string;
  /** Inequalities that the point is thought to violate. They are valid whether it does or not. */
  readonly separate: (point: FractionalPoint) => Inequality[];
  /** It then runs in every round, and not only when the constraints' own rows run short. */
  readonly isVital?: (requirement: Requirement) => boolean;
}

/** A solution of the LP, with what several separators need worked out once. */
export class FractionalPoint {
  readonly support: Support;
  readonly isIntegral: boolean;
  private reducedNodes: number[][] | null = null;
  private singles: number[][] | null = null;
  private degreeRows: Summand[] | null = null;
  private sets: TightSets | null = null;

  constructor(
    readonly instance: Instance,
    /** By edge of the core. */
    readonly x: Float64Array,
    readonly prices: MovePrices,
    /** The rows in the LP. */
    readonly rows: readonly Row[],
    readonly random: Random,
    private readonly usesReductions: boolean,
  ) {
    const edges: number[] = [];
    for (let edge = 0; edge < x.length; edge++) if (x[edge] > 1e-9) edges.push(edge);
    const weight = new Float64Array(edges.length);
    edges.forEach((edge, at) => (weight[at] = x[edge]));
    this.support = instance.core.subgraph(edges, weight);
    this.isIntegral = !weight.some(isFractional);
  }

  /** As edges of the core. */
  wholeEdges(): number[] {
    return [...this.support.ids].filter((edge) => this.x[edge] > 0.5);
  }

  hasFractionalEdge(node: number): boolean {
    const { start, arcEdge, weight } = this.support;
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      if (isFractional(weight[arcEdge[arc]])) return true;
    }
    return false;
  }

  /** By node. */
  get degrees(): readonly Summand[] {
    return (this.degreeRows ??= degreeSummands(this));
  }

  /** The sets of nodes that θ2 and θ3 contract, and every other node on its own. */
  get atoms(): number[][] {
    const { highestLevel } = this.instance.requirement;
    return (this.reducedNodes ??= this.usesReductions
      ? reduce(this.support, highestLevel)
      : this.singleNodes);
  }

  get singleNodes(): number[][] {
    return (this.singles ??= Array.from({ length: this.support.nodeCount }, (_, node) => [node]));
  }

  get tightSets(): TightSets {
    return (this.sets ??= findTightSets(this));
  }
}
