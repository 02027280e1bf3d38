/** What goes into the engine and what comes out: numbers, never names. */

export interface ListedEdge {
  readonly u: number;
  readonly v: number;
  /** What it adds to a design's cost: 0 for a link that exists already. */
  readonly cost: number;
  /** It is in every design. */
  readonly required: boolean;
  /** The risk groups that it belongs to, numbered from 0. */
  readonly groups: readonly number[];
}

/** Each target stays within its limit of the nearest source that has not failed, after so many failures. */
export interface Demand {
  readonly measure: "length" | "hops";
  readonly sources: readonly number[];
  readonly targets: readonly {
    readonly node: number;
    readonly most: number;
    readonly failures: number;
  }[];
}

/** No path runs through the root, and failures that take all of a demand's sources do not count for it. */
export interface PathLimits {
  readonly demands: readonly Demand[];
  readonly lengthOf: (edge: EdgeRef) => number;
  /** By node: a path that enters it makes a hop. Every source and target is such a node. */
  readonly isHop: readonly boolean[];
  /** A design that meets the demands has all the paths that its nodes need. */
  readonly impliesConnectivity: boolean;
}

export interface Problem {
  readonly connectivity: "node" | "edge";
  /** For each node, the disjoint paths that it needs. Its length is the number of nodes. */
  readonly paths: readonly number[];
  /** For each node, the most edges that it can take, or Infinity. */
  readonly maxDegree: readonly number[];
  /** Forbidden links are left out. */
  readonly edges: readonly ListedEdge[];
  /**
   * The cost of the edge that a rule offers between u < v besides the listed ones, or Infinity where
   * it offers none. It is called for all pairs, many times over.
   */
  readonly generatedCost?: (u: number, v: number) => number;
  /** A node that never fails and needs as many paths as any, so that all others must just reach it. */
  readonly root?: number;
  /** With a root: nodes that do not all fail together. */
  readonly hubs?: readonly number[];
  /** A failure that parts two nodes even with every edge built does not count for them. For up to two paths. */
  readonly acceptsUnavoidable?: boolean;
  readonly limits?: PathLimits;
  /** What every design costs besides its edges. */
  readonly fixedCost?: number;
  /** Given where `generatedCost` is dear, which is then called only for pairs that this leaves in doubt. */
  readonly generatedFloor?: {
    /** Never more than the true cost. */
    readonly cost: (u: number, v: number) => number;
    readonly areCostsWhole: boolean;
  };
}

export const GENERATED = -1;

export interface EdgeRef {
  readonly u: number;
  readonly v: number;
  /** Its index in `Problem.edges`, or `GENERATED`, in which case u < v. */
  readonly listed: number;
}

export interface Design {
  readonly edges: readonly EdgeRef[];
  readonly cost: number;
}

export interface RootInequality {
  readonly kind: string;
  /** The nodes in no part and not removed are one more part. */
  readonly parts: readonly (readonly number[])[];
  readonly removedNodes: readonly number[];
  readonly removedGroups: readonly number[];
  readonly exemptEdges: readonly EdgeRef[];
  /** Its left-hand side on the root's support. `edge` is an index in `RootSolution.support`. */
  readonly terms: readonly { readonly edge: number; readonly coefficient: number }[];
  readonly rhs: number;
  readonly price: number;
}

export interface RootSolution {
  readonly bound: number;
  readonly support: readonly (EdgeRef & { readonly value: number })[];
  readonly inequalities: readonly RootInequality[];
}

export interface SeparatorWork {
  calls: number;
  /** Its rows that went into the LP. */
  rows: number;
  seconds: number;
}

export interface Statistics {
  readonly nodes: number;
  readonly rootBound: number;
  /** The rows that went into the LP, by class. */
  readonly cuts: Readonly<Record<string, number>>;
  readonly separators: Readonly<Record<string, Readonly<SeparatorWork>>>;
}

/** Sent as things are found, so that a solve that is killed loses nothing. */
export type SearchEvent =
  | { readonly type: "design"; readonly design: Design }
  | { readonly type: "bound"; readonly lowerBound: number; readonly statistics: Statistics }
  | { readonly type: "root"; readonly root: RootSolution };

export interface SearchOptions {
  readonly timeLimitSeconds?: number;
  /** Stop once (cost - bound) / cost is at most this. */
  readonly gap?: number;
  /** `basic` separates cuts and node-cuts only. */
  readonly cuts?: "all" | "basic";
  readonly reductions?: boolean;
  /** An earlier design to repair and start from. Edges that are no longer offered are ignored. */
  readonly start?: readonly EdgeRef[];
  readonly onEvent?: (event: SearchEvent) => void;
}

export type Obstacle =
  /** Too few failures part two nodes, even with every edge built. */
  | {
      readonly kind: "cut";
      readonly between: readonly [number, number];
      readonly nodes: readonly number[];
      readonly edges: readonly EdgeRef[];
      readonly groups: readonly number[];
      /** The nodes left on the side of `between[0]`. */
      readonly side: readonly number[];
    }
  /** Some path is past its limit, even with every edge built. */
  | { readonly kind: "limit" }
  /** Designs exist, but none within the degree limits of these nodes. */
  | { readonly kind: "degree"; readonly nodes: readonly number[] };

export type Outcome = { readonly statistics: Statistics } &
  /** The bound has reached the design's cost: exactly for whole costs, otherwise but for rounding. */
  (
    | { readonly status: "optimal"; readonly design: Design }
    | {
        readonly status: "stopped";
        readonly reason: "time" | "gap";
        readonly best: Design | null;
        readonly lowerBound: number;
      }
    /** Where all nodes need the same paths, a cut obstacle has the fewest failures of any. */
    | { readonly status: "infeasible"; readonly obstacle: Obstacle }
  );
