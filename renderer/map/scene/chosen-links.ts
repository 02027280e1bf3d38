/** Which links the map draws. Never all the generated ones: there may be millions. */
import { candidatesAt } from "../../../src/network/candidates";
import type { Link, Network, Plan } from "../../../src/network/model";
import type { Overlay, PaintedLink } from "../../../src/picture/overlay";
import { networkOverlay } from "../../../src/picture/overlays";
import { painted, paintedLinks } from "../../../src/picture/painted-links";

/** Past this, a frame takes too long, and the candidates are a grey blot anyway. */
const MOST_DRAWN_LINKS = 6000;
const MOST_OFFERED = 12;

/** How a generated candidate of the selected site is painted. */
export const OFFERED = { paint: "candidate", fraction: 0.5 } as const;

export const isOffered = ({ paint, fraction }: PaintedLink): boolean =>
  paint === OFFERED.paint && fraction === OFFERED.fraction;

export interface ChosenLinks {
  readonly links: readonly PaintedLink[];
  /** How many links there was no room for. */
  readonly leftOut: number;
  /** How many generated candidates of the site in focus are drawn, and how many it has. */
  readonly offered: { readonly drawn: number; readonly all: number };
}

interface Emphasis {
  /** These are drawn whatever the overlay hides. */
  readonly selectedLinks: readonly Link[];
  /** The site whose candidates are shown. */
  readonly site: string | null;
}

export function chosenLinks(
  plan: Plan,
  overlay: Overlay | null,
  { selectedLinks, site }: Emphasis,
): ChosenLinks {
  const all = allLinks(plan.network, overlay);
  const kept = all.length > MOST_DRAWN_LINKS ? mostTelling(all, site) : all;
  const links = new Map(kept.map((link) => [link.id, link]));
  for (const link of selectedLinks) {
    if (links.has(link.id) || links.size >= MOST_DRAWN_LINKS) continue;
    links.set(link.id, painted(link, link.status ?? "candidate"));
  }

  const generated =
    site === null ? [] : candidatesAt(plan, site).filter(({ id }) => !links.has(id));
  const cheapest = generated.toSorted((a, b) => a.cost - b.cost).slice(0, MOST_OFFERED);
  for (const link of cheapest) links.set(link.id, { ...painted(link, "candidate"), ...OFFERED });
  return {
    links: [...links.values()],
    leftOut: all.length - kept.length,
    offered: { drawn: cheapest.length, all: generated.length },
  };
}

let last: { network: Network; overlay: Overlay | null; links: PaintedLink[] } | undefined;

/** The selection changes far more often than a list of 100,000 links does. */
function allLinks(network: Network, overlay: Overlay | null): readonly PaintedLink[] {
  if (last?.network !== network || last.overlay !== overlay) {
    last = { network, overlay, links: paintedLinks(network, overlay ?? networkOverlay(network)) };
  }
  return last.links;
}

function mostTelling(links: readonly PaintedLink[], site: string | null): PaintedLink[] {
  const isPlain = ({ paint }: PaintedLink): boolean => paint === "candidate" || paint === "faded";
  return links
    .filter((link) => !isPlain(link) || link.source === site || link.target === site)
    .slice(-MOST_DRAWN_LINKS);
}
