/** The planner's data. All of it is plain, immutable JSON. */

/** On a geographic network x is longitude and y is latitude, in degrees. Otherwise y points up. */
export interface Position {
  readonly x: number;
  readonly y: number;
  /** Only TSPLIB's three-dimensional weights use it. */
  readonly z?: number;
}

export interface Site {
  readonly id: string;
  readonly name?: string;
  readonly position?: Position;
  /** The position was estimated from the site's neighbours. */
  readonly estimated?: boolean;
  /** Where a site without a position is drawn. It never changes a length or a cost. */
  readonly drawnAt?: Position;
  /** Disjoint paths this site needs, in place of k. 0 makes it an optional junction. */
  readonly paths?: number;
  readonly maxLinks?: number;
  /** Once any site is one, the others need paths to the hubs and not to each other. */
  readonly hub?: boolean;
  /** What protecting it is worth: customers, people or revenue. Absent means 1. */
  readonly weight?: number;
  /** The share of the time that it is up. Absent means always. */
  readonly availability?: number;
}

export const LINK_STATUSES = ["candidate", "required", "existing", "forbidden"] as const;
export type LinkStatus = (typeof LINK_STATUSES)[number];

export interface Link {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly cost?: number;
  readonly length?: number;
  /** Absent means candidate. */
  readonly status?: LinkStatus;
  /** A risk group is the set of links that carry its name. */
  readonly riskGroups?: readonly string[];
  /** The line that the link follows from source to target, both ends included. */
  readonly route?: readonly Position[];
  /** The share of the time that it is up, in place of what the cut rate gives. */
  readonly availability?: number;
}

export const TSPLIB_FORMULAS = [
  "EUC_2D",
  "EUC_3D",
  "MAN_2D",
  "MAN_3D",
  "MAX_2D",
  "MAX_3D",
  "CEIL_2D",
  "ATT",
  "GEO",
  "XRAY1",
  "XRAY2",
] as const;
export type TsplibFormula = (typeof TSPLIB_FORMULAS)[number];

/** A file's own rule for the weight of any pair, which is both its length and its cost. */
export type Weights =
  /** GEO positions are held in true decimal degrees, not in TSPLIB's degrees.minutes. */
  | { readonly kind: "formula"; readonly formula: TsplibFormula }
  /** The weight of sites i > j of `siteIds` is `lowerTriangle[i * (i - 1) / 2 + j]`. */
  | {
      readonly kind: "matrix";
      readonly siteIds: readonly string[];
      readonly lowerTriangle: readonly number[];
    };

export interface Network {
  readonly name?: string;
  readonly coordinates: "geographic" | "plane";
  readonly sites: readonly Site[];
  readonly links: readonly Link[];
  readonly weights?: Weights;
}

export type Connectivity = "node" | "edge";

export interface Requirement {
  readonly k: number;
  readonly connectivity: Connectivity;
}

/** Which links may be built besides the listed ones. */
export interface CandidateRule {
  readonly offer: "listed" | "complete" | "nearest";
  /** How many neighbours `nearest` offers each site. */
  readonly nearest: number;
  readonly maxLength?: number;
  readonly allowParallel: boolean;
}

/** What a km costs on some ground, as a multiple of the rate: 1 or more. */
export type Factor = number | "forbidden";

/** Ground that the planner has marked as dear or as closed. */
export interface Zone {
  readonly name: string;
  readonly factor: Factor;
  /** Each area is its rings: the outline, then its holes. */
  readonly areas: readonly (readonly (readonly Position[])[])[];
}

export interface CostRule {
  /** `own` takes a link's own cost where it has one; `distance` always applies the rule. */
  readonly basis: "own" | "distance";
  /** Absent means 1, unasked: such lengths are never added to links' own prices. */
  readonly rate?: number;
  readonly fixed: number;
  readonly round: boolean;
  /** Absent means the link's own length, else the network's rule. */
  readonly distance?: "geodesic" | "plane";
  readonly routeFactor: number;
  /** A label only. */
  readonly currency?: string;
  /** For the sea and large lakes. */
  readonly waterFactor?: Factor;
  /** Added once to a link that crosses water: its landings. */
  readonly waterFixed?: number;
  /** For a country with no site. */
  readonly abroadFactor?: Factor;
  readonly zones?: readonly Zone[];
}

/** An attribute of a layer's lines that has few enough values to price by. */
export interface LineAttribute {
  readonly name: string;
  readonly values: readonly string[];
  /** For each line, the place of its value in `values`, or -1. */
  readonly ofLine: readonly number[];
}

/** Roads, rail or ducts, in the network's coordinates. */
export interface CorridorLayer {
  readonly name: string;
  /** Each is x, y, x, y and so on. */
  readonly lines: readonly (readonly number[])[];
  readonly attributes: readonly LineAttribute[];
}

/** Prices for a unit of length. A line with any other value gets the cost rule's rate. */
export interface Rates {
  readonly attribute: string;
  readonly prices: readonly { readonly value: string; readonly rate: number | "forbidden" }[];
}

/** Lines along which links may be built. */
export interface Corridors {
  readonly layers: readonly CorridorLayer[];
  readonly rates?: Rates;
  /** A line that ends this many metres from another is joined to it. */
  readonly snap?: number;
}

/** A failed limit holds with nothing down, and after every failure that the two ends must survive. */
export interface PathLimit {
  readonly maxPath?: number;
  readonly maxPathFailed?: number;
  readonly maxHops?: number;
  readonly maxHopsFailed?: number;
}

/** Each limit that it sets takes the place of the general one of that name. */
export interface PairLimit extends PathLimit {
  readonly source: string;
  /** Absent means the hubs. */
  readonly target?: string;
}

/** For every two sites, or with hubs for each site and its nearest working hub. */
export interface PathLimits extends PathLimit {
  /** With nothing down, times the length that a path has with every candidate built. */
  readonly maxDetour?: number;
  readonly pairs?: readonly PairLimit[];
}

/** What availability is worked out from, beside the figures that sites and links state. */
export interface Outages {
  /** Cuts per 1,000 km a year. */
  readonly cutRate?: number;
  readonly repairHours?: number;
  /** Other risk groups never fail. */
  readonly groups?: readonly { readonly name: string; readonly availability: number }[];
}

/** Everything that a solve depends on, and what its documents add. */
export interface Plan {
  readonly network: Network;
  readonly requirement: Requirement;
  readonly candidates: CandidateRule;
  readonly costs: CostRule;
  /** Failures that no design could survive are listed, and do not count. */
  readonly acceptUnavoidable?: boolean;
  readonly corridors?: Corridors;
  readonly pathLimits?: PathLimits;
  /** The most that may have been spent by the end of each phase, rising. */
  readonly budgets?: readonly number[];
  readonly outages?: Outages;
  /** Who signs the report and the workbook. */
  readonly preparedBy?: string;
}

/** Streets, coasts or districts drawn under the network. They take no part in a solve. */
export interface Background {
  readonly name: string;
  readonly points: readonly Position[];
  readonly lines: readonly (readonly Position[])[];
  /** Each area is its rings: the outline, then its holes. */
  readonly areas: readonly (readonly (readonly Position[])[])[];
}
