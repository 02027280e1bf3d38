import { type NearMiss, nearMisses } from "../ground/near-misses";
import { type SharedRoute, type SharedRoutes, sharedRoutes } from "../ground/shared-routes";
import { type Failures, type UnavoidableJson, unavoidableJson } from "../network/result";
import { hasDowntimes, unmeasuredLink } from "./availability/chances";
import { siteDowntimes, type SiteDowntimes } from "./availability/downtime";
import { availabilityJson, type AvailabilityJson } from "./availability/json";
import { connectivityOf, type ConnectivityFigures, NODE_WORK } from "./connectivity";
import { criticalCuts, singlePoints } from "./critical-cuts";
import type { Cut } from "./cut";
import { type CriticalCuts, listCuts } from "./cut-list";
import { designMetrics, type DesignMetrics } from "./metrics";
import { type Pair, pairFigures, type PairFigures, pairJson, type PairJson } from "./pair-figures";
import { sharedRouteCaveat } from "./route-words";
import { spareLinks, type SpareLinks } from "./spare-links";
import { type Topology, affordable } from "./topology";
import { verdictOf, type Verdict } from "./verdict";
import { remainsOf, whatIf, type WhatIf } from "./what-if";
import { worstDetour, type WorstDetour } from "./worst-detour";

export interface Audit extends Verdict, ConnectivityFigures {
  readonly singlePoints: CriticalCuts;
  readonly criticalCuts: CriticalCuts;
  readonly spareLinks: SpareLinks;
  readonly metrics: DesignMetrics;
  readonly worstDetour: WorstDetour;
  readonly sharedRoutes: SharedRoutes;
  readonly nearMisses: readonly NearMiss[];
}

/** Everything that can be said of a topology without a solve. Each part can be had on its own. */
export function audit(topology: Topology): Audit {
  const verdict = verdictOf(topology);
  return {
    ...verdict,
    ...connectivityOf(topology, affordable(topology, NODE_WORK)),
    singlePoints: singlePoints(topology),
    criticalCuts: criticalCuts(topology),
    spareLinks: spareLinks(topology, verdict),
    metrics: designMetrics(topology),
    worstDetour: worstDetour(topology),
    sharedRoutes: sharedRoutes(topology),
    nearMisses: nearMisses(topology),
  };
}

/** The JSON of `menger audit`. Scripts depend on every name in it. */
export interface AuditJson extends Omit<Audit, "criticalCuts" | "singlePoints" | "sharedRoutes"> {
  readonly criticalCuts: readonly Cut[];
  readonly criticalCutCount: number;
  readonly criticalCutsComplete: boolean;
  readonly singlePoints: readonly Cut[];
  readonly unavoidable: readonly UnavoidableJson[];
  readonly sharedRoutes: readonly Pick<SharedRoute, "links" | "length">[];
  readonly sharedRoutesComplete: boolean;
  readonly pairs: readonly PairJson[];
  readonly availability: AvailabilityJson | null;
  readonly whatIf: (Failures & WhatIf) | null;
  readonly warnings: readonly string[];
}

export interface AuditAfter {
  readonly outage: AuditJson["whatIf"];
  readonly remains: Topology;
  readonly found: Audit;
  readonly pairs: readonly PairFigures[];
  /** Null with nothing to work them out from. */
  readonly downtimes: SiteDowntimes | null;
}

/** The audit of what is left once these have failed. */
export function auditAfter(
  intact: Topology,
  failures?: Failures,
  pairs: readonly Pair[] = [],
): AuditAfter {
  const outage = failures ? { ...failures, ...whatIf(intact, failures) } : null;
  const remains = outage ? remainsOf(intact, outage) : intact;
  return {
    outage,
    remains,
    found: audit(remains),
    pairs: pairs.map((pair) => pairFigures(remains, pair)),
    downtimes: hasDowntimes(remains) ? siteDowntimes(remains) : null,
  };
}

export const auditJson = (
  { outage, remains, found, pairs, downtimes }: AuditAfter,
  warnings: readonly string[],
): AuditJson => ({
  ...found,
  criticalCuts: listCuts(found.criticalCuts),
  criticalCutCount: found.criticalCuts.count,
  criticalCutsComplete: found.criticalCuts.complete,
  singlePoints: listCuts(found.singlePoints),
  unavoidable: unavoidableJson(remains.unavoidable),
  sharedRoutes: found.sharedRoutes.routes.map(({ links, length }) => ({ links, length })),
  sharedRoutesComplete: found.sharedRoutes.complete,
  pairs: pairs.map(pairJson),
  availability: downtimes && availabilityJson(remains, downtimes),
  whatIf: outage,
  warnings: warnings.concat(
    sharedRouteCaveat(found.sharedRoutes.routes) ?? [],
    unmeasuredLink(remains) ?? [],
  ),
});
