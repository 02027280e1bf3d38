import { counted, listed, quoted } from "../../text/words";
import type { Draft, DraftLink, DraftSite, LooseLink } from "../draft";
import { warnOfMetres } from "./length-scale";
import { readLinks } from "./link-attributes";
import type { LinkRecord, Notes, SiteRecord } from "./records";
import { readSites } from "./site-attributes";

/** A file in which links name their sites. */
export interface Graph extends Pick<Draft, "name" | "currency" | "directions"> {
  readonly sites: readonly SiteRecord[];
  readonly links: readonly LinkRecord[];
  /** Boxes that a diagram draws around sites. */
  readonly groups?: readonly SiteRecord[];
  /** The file says that its x and y are longitude and latitude. */
  readonly inDegrees?: boolean;
}

export function graphDraft(graph: Graph, notes: Notes): Draft {
  const found = readSites(graph.sites, notes);
  const { links, currency } = readLinks(graph.links, notes);
  const draft: Draft = {
    name: graph.name,
    coordinates: graph.inDegrees ? "geographic" : found.coordinates,
    sites: found.sites.length > 0 ? withoutDefaultPositions(found.sites, notes) : undefined,
    links: withoutGroups(withEnds(links, notes), graph.groups ?? [], notes),
    currency: currency ?? graph.currency,
    directions: graph.directions,
    warnings: notes.warnings,
    problems: notes.problems,
  };
  warnOfMetres(draft, notes);
  return draft;
}

/** Tools that must write a position write 0, 0 for want of one. Every link would then be free. */
function withoutDefaultPositions(sites: readonly DraftSite[], notes: Notes): readonly DraftSite[] {
  if (sites.length < 2 || !sites.every(({ position }) => position?.x === 0 && position.y === 0))
    return sites;
  notes.warnings.push("Every site is at 0, 0, so they are read as having no positions.");
  return sites.map((site) => ({ ...site, position: undefined }));
}

function withEnds(links: readonly LooseLink[], notes: Notes): DraftLink[] {
  return links.filter((link): link is DraftLink => {
    const missing = link.source === undefined ? "source" : link.target === undefined && "target";
    if (missing)
      notes.problem(link.place, `the link has no ${missing}. Add it, or remove the link.`);
    return !missing;
  });
}

function withoutGroups(
  links: DraftLink[],
  groups: readonly SiteRecord[],
  notes: Notes,
): DraftLink[] {
  if (groups.length === 0) return links;
  const ids = new Set(groups.map(({ id }) => id));
  const toGroup = ({ source, target }: DraftLink): boolean => ids.has(source) || ids.has(target);
  const names = groups.map(({ name, id, place }) => quoted(name ?? id ?? place));
  notes.warnings.push(`A group is not a site, so only the members were read of ${listed(names)}.`);
  const places = links.filter(toGroup).map(({ place }) => place);
  if (places.length > 0) {
    notes.warnings.push(
      `Left out ${counted(places.length, "link")} to a group, not to a site: ${listed(places)}.`,
    );
  }
  return links.filter((link) => !toGroup(link));
}
