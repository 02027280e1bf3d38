import { without } from "../../src/network/collections";
import type { Zone } from "../../src/network/model";
import { editPlan } from "./project";

/** One undo step. A plan with no zones has no list of them. */
export function editZones(
  label: string,
  change: (zones: readonly Zone[]) => readonly Zone[],
): void {
  editPlan(label, (plan) => {
    const before = plan.costs.zones ?? [];
    const zones = change(before);
    if (zones === before) return plan;
    const costs = zones.length > 0 ? { ...plan.costs, zones } : without(plan.costs, "zones");
    return { ...plan, costs };
  });
}
