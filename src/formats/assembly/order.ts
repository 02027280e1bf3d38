/** The order in which files' links are laid down, so that a price list may be named first. */
import type { Part } from "./findings";

/** A table that only prices or groups pairs of sites. */
function isRemark({ draft: { sites, links } }: Part): boolean {
  return (
    !sites &&
    links.some(({ cost, riskGroups }) => cost !== undefined || riskGroups) &&
    links.every(({ id, length, route }) => !id && length === undefined && !route)
  );
}

/** As given, except that a file comes after the links that it speaks of. */
export function inLinkOrder(parts: readonly Part[]): Part[] {
  const waits = (part: Part, at: number): boolean =>
    part.draft.links.length === 0 ||
    parts.slice(at + 1).some((later) => {
      const { sites, links } = later.draft;
      if (sites && !part.draft.sites) return links.length > 0;
      return links.length > part.draft.links.length && isRemark(part) && !isRemark(later);
    });
  const waiting = parts.filter(waits);
  const byId = waiting.filter(({ draft }) => draft.links.length === 0);
  const others = (all: readonly Part[], some: readonly Part[]): Part[] =>
    all.filter((part) => !some.includes(part));
  return [...others(parts, waiting), ...others(waiting, byId), ...byId];
}
