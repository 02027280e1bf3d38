import { useMemo } from "react";
import { candidatesAt } from "../../../src/network/candidates";
import type { Plan } from "../../../src/network/model";
import type { Blocker, PricedLink } from "../../../src/network/result";
import type { Overlay } from "../../../src/picture/overlay";
import { blockerOverlay } from "../../../src/picture/overlays";
import { painted } from "../../../src/picture/painted-links";
import { resultOverlay } from "../../../src/picture/result-overlay";
import { useSolve } from "../../state/jobs/solve-store";
import { useIsCurrent, useLatest } from "../../state/latest";
import { useOverlay } from "../../state/map";

/** The listed links are being edited, so they look as they are. Generated ones leave a trace. */
function outOfDateOverlay(design: readonly PricedLink[]): Overlay | null {
  const links = design.filter((link) => link.generated).map((link) => painted(link, "faded"));
  if (links.length === 0) return null;
  const legend = [{ label: "Earlier design, out of date", link: "faded" }] as const;
  return { links, otherLinks: "shown", sites: new Map(), legend };
}

const MOST_SITES_WITH_CANDIDATES = 12;

/** A few sites that are cut off get their generated candidates drawn, to show where those all end. */
function bottleneckOverlay(plan: Plan, blocker: Blocker): Overlay {
  const { network } = plan;
  const isLegible =
    blocker.between !== null &&
    !blocker.overlong &&
    blocker.cutOff.length <= MOST_SITES_WITH_CANDIDATES;
  const offered = isLegible ? blocker.cutOff.flatMap((id) => candidatesAt(plan, id)) : [];
  const others = new Map(offered.map((link) => [link.id, link]));
  for (const id of blocker.failedLinks) others.delete(id);
  return blockerOverlay({ ...network, links: [...network.links, ...others.values()] }, blocker);
}

/** Keeps the latest result on the map, under whatever a panel paints. */
export function DesignOnMap(): null {
  const latest = useLatest();
  const isCurrent = useIsCurrent(latest?.plan);
  const isShown = useSolve((state) => state.isDesignShown);
  const overlay = useMemo((): Overlay | null => {
    if (!latest || !isShown) return null;
    const { blocker, links } = latest.result;
    if (!isCurrent) return outOfDateOverlay(links);
    if (blocker) return bottleneckOverlay(latest.plan, blocker);
    return { ...resultOverlay(latest), otherLinks: "faded" };
  }, [latest, isCurrent, isShown]);
  useOverlay("design", overlay);
  return null;
}
