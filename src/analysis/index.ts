/** What can be said of a set of links without the engine. Every result is plain JSON. */
export { designTopology, listedTopology, type Topology } from "./topology";
export { failureCount, type Cut } from "./cut";
export { listCuts, type CriticalCuts, type CutGroup } from "./cut-list";
export type { Path } from "./path";
export {
  blockerMessage,
  canAccept,
  describeBottleneck,
  reworded,
  tightestLimit,
  type Bottleneck,
} from "./blocker-words";
export { costDifference, type Interval } from "./cost-difference";
export { asksForProtection, costText, premiumSentence, premiumText } from "./premium";
export {
  connectivityNotes,
  nodeConnectivityText,
  describeCut,
  describeFailures,
  describeOverlong,
  describeUnavoidable,
  describeVerdict,
  hubsLabel,
  nameFailures,
  pathFigures,
} from "./words";

export { changeLists, changeNote } from "./change-words";
export { routeWords, sharedRouteCaveat } from "./route-words";

// Quick enough to run on every edit.
export { type BuildList, buildList, phasesOfLinks, type Purchase } from "./build-list";
export { inRuns, type InRuns, type Run } from "./runs";
export {
  againstAtOnce,
  onePathNote,
  phaseProof,
  phasesAssurance,
  protectedText,
  protectedWord,
  servedSites,
  weightText,
} from "./budget-words";
export { checkDesign } from "./check-design";
export { checkPhases, linksByPhase } from "./check-phases";
export { compareDesigns, type DesignDifference } from "./compare-designs";
export { connectivityOf, type ConnectivityFigures } from "./connectivity";
export { singlePoints } from "./critical-cuts";
export { disjointPaths, type DisjointPaths } from "./disjoint-paths";
export { type Protection, protectionOf, type WeighedSites } from "./protection";
export { unavoidableIn } from "./unavoidable";
export { verdictOf, type Breach, type Overload, type Verdict } from "./verdict";
export { cutOffWithout, remainsOf, whatIf, type WhatIf } from "./what-if";

// These can take seconds on a large network, and belong in a worker.
export { audit, auditAfter, auditJson, type AuditAfter, type AuditJson, type Audit } from "./audit";
export {
  type Benefit,
  benefitNames,
  benefitSize,
  hasWeights,
  linkBenefits,
  protectedIn,
  protectedSites,
} from "./benefits";
export { criticalCuts, splittingSites } from "./critical-cuts";
export {
  type ChangedLink,
  designChanges,
  type DesignChanges,
  type RepricedLink,
} from "./design-changes";
export { designMetrics, type DesignMetrics } from "./metrics";
export {
  overlongPaths,
  shortestPossible,
  tightestPaths,
  worstPaths,
  type WorstPaths,
} from "./overlong";
export { spareLinks, type SpareLinks } from "./spare-links";
export { worstDetour, type Detour, type WorstDetour } from "./worst-detour";
export { hasDowntimes, statesOutages, unmeasuredLink } from "./availability/chances";
export {
  type Cause,
  type Downtime,
  isClose,
  type PairDowntime,
  pairDowntime,
  type SiteDowntimes,
  siteDowntimes,
} from "./availability/downtime";
export {
  causeText,
  downtimeText,
  goalLabel,
  INDEPENDENCE,
  ninesOf,
  ninesText,
  outageAssumptions,
  worstDowntimeText,
} from "./availability/words";
export { availabilityJson, type AvailabilityJson } from "./availability/json";
export { type Pair, pairFigures, type PairFigures } from "./pair-figures";
export { designDowntimes, type DesignDowntimes } from "./availability/of-design";
