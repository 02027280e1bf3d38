import { useMemo } from "react";
import { designTopology, type Topology } from "../../src/analysis";
import type { Link } from "../../src/network/model";
import { usePlan } from "../store/project";

/** Only for the links of a result that is current. */
export function useDesignTopology(links: readonly Link[]): Topology {
  const plan = usePlan();
  return useMemo(() => designTopology(plan, links), [plan, links]);
}
