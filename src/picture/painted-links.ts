import { withJunctions } from "../network/junctions";
import type { Link, Network } from "../network/model";
import type { LinkPaint, Overlay, PaintedLink } from "./overlay";

export function painted({ id, source, target, route }: Link, paint: LinkPaint): PaintedLink {
  return { id, source, target, paint, ...(route && { route }) };
}

/** Every link to draw, from the bottom up. Left out are links to sites that the network lacks, and drops, which their routes show. */
export function paintedLinks(network: Network, overlay: Overlay): PaintedLink[] {
  const sites = new Set(withJunctions(network, overlay.links).sites.map(({ id }) => id));
  const mentioned = new Set(overlay.links.map(({ id }) => id));
  const paintOf = (link: Link): LinkPaint =>
    overlay.otherLinks === "faded" ? "faded" : (link.status ?? "candidate");
  const others = (overlay.otherLinks === "hidden" ? [] : network.links)
    .filter(({ id }) => !mentioned.has(id))
    .map((link) => painted(link, paintOf(link)));
  return [...others, ...overlay.links].filter(
    ({ source, target }) => source !== target && sites.has(source) && sites.has(target),
  );
}
