import type { Scenario } from "../../../../src/network/project";
import type { LegendEntry, Overlay, PaintedLink } from "../../../../src/picture/overlay";
import { comparisonOverlay } from "../../../../src/picture/overlays";

const BUILT_IN_BOTH = { series: 2 };

/** Two designs on one map. In an upgrade, what both build stands out from what exists. */
export function scenarioOverlay(first: Scenario, second: Scenario): Overlay {
  const overlay = comparisonOverlay(first.result.links, second.result.links, [
    first.name,
    second.name,
  ]);
  const existing = new Set(
    [...first.result.links, ...second.result.links]
      .filter(({ status }) => status === "existing")
      .map(({ id }) => id),
  );
  const isBuiltInBoth = ({ id, paint }: PaintedLink): boolean =>
    paint === "shared" && !existing.has(id);
  if (existing.size === 0 || !overlay.links.some(isBuiltInBoth)) return overlay;
  const entry: LegendEntry = { label: "New in both", link: BUILT_IN_BOTH };
  return {
    ...overlay,
    links: overlay.links.map((link) =>
      isBuiltInBoth(link) ? { ...link, paint: BUILT_IN_BOTH } : link,
    ),
    legend: overlay.legend.toSpliced(1, 0, entry),
  };
}
