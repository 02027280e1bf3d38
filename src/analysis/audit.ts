import { connectivityOf, type ConnectivityFigures } from "./connectivity";
import { criticalCuts, singlePoints } from "./critical-cuts";
import type { CriticalCuts } from "./cut-list";
import { designMetrics, type DesignMetrics } from "./metrics";
import { spareLinks, type SpareLinks } from "./spare-links";
import type { Topology } from "./topology";
import { verdictOf, type Verdict } from "./verdict";
import { worstDetour, type WorstDetour } from "./worst-detour";

export interface Audit extends Verdict, ConnectivityFigures {
  readonly singlePoints: CriticalCuts;
  readonly criticalCuts: CriticalCuts;
  readonly spareLinks: SpareLinks;
  readonly metrics: DesignMetrics;
  readonly worstDetour: WorstDetour;
}

/** Everything that can be said of a topology without a solve. Each part can be had on its own. */
export function audit(topology: Topology): Audit {
  return {
    ...verdictOf(topology),
    ...connectivityOf(topology),
    singlePoints: singlePoints(topology),
    criticalCuts: criticalCuts(topology),
    spareLinks: spareLinks(topology),
    metrics: designMetrics(topology),
    worstDetour: worstDetour(topology),
  };
}
