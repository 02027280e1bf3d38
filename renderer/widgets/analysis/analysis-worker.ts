/** All that the worker can be asked. Even the quick ones are slow on a large enough network. */
import {
  connectivityOf,
  type ConnectivityFigures,
  type CriticalCuts,
  criticalCuts,
  designChanges,
  designMetrics,
  disjointPaths,
  linkBenefits,
  protectionOf,
  singlePoints,
  spareLinks,
  splittingSites,
  type Topology,
  type Verdict,
  verdictOf,
  whatIf,
  worstDetour,
  hasDowntimes,
  pairDowntime,
  siteDowntimes,
  worstDowntimeText,
  tightestPaths,
  worstPaths,
} from "../../../src/analysis";
import { corridorSurvey } from "../../../src/ground/corridor-survey";
import { nearMisses } from "../../../src/ground/near-misses";
import { sharedRoutes } from "../../../src/ground/shared-routes";
import { serveTasks } from "../../base/workers/serve-tasks";

export interface Standing extends Verdict, ConnectivityFigures {
  readonly singlePoints: CriticalCuts;
}

const standing = (topology: Topology): Standing => ({
  ...verdictOf(topology),
  ...connectivityOf(topology),
  singlePoints: singlePoints(topology),
});

const worstDowntimes = (designs: readonly (Topology | null)[]): (string | null)[] =>
  designs.map((design) =>
    design && hasDowntimes(design) ? worstDowntimeText(siteDowntimes(design)) : null,
  );

const ANALYSES = {
  corridorSurvey,
  criticalCuts,
  designChanges,
  designMetrics,
  disjointPaths,
  linkBenefits,
  nearMisses,
  pairDowntime,
  protectionOf,
  sharedRoutes,
  siteDowntimes,
  spareLinks,
  splittingSites,
  standing,
  tightestPaths,
  whatIf,
  worstDetour,
  worstDowntimes,
  worstPaths,
};
export type Analyses = typeof ANALYSES;

serveTasks(ANALYSES);
