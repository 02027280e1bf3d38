import { groupBy } from "../../network/collections";
import type { Network, Site } from "../../network/model";
import { positionFault, siteFault } from "../../network/ranges";
import { quoted } from "../../text/words";
import type { DraftSite } from "../draft";
import { checkCount } from "../syntax/size-limits";
import { wordsOf } from "../text/words";
import { type Findings, placeIn, type Part } from "./findings";
import { mergeSites } from "./merge-sites";
import { inLinkOrder } from "./order";
import { SiteFinder } from "./site-finder";

export interface GatheredSites {
  readonly network: Network;
  /** For each file, the id in the network of each id that it may use. */
  readonly idsFor: (part: Part) => ReadonlyMap<string, string>;
  /** The files that brought a site. */
  readonly bringing: ReadonlySet<Part>;
}

/** Lays the sites of each file over `base` in turn. Where none lists any, the links' ends are the sites. */
export function gatherSites(
  parts: readonly Part[],
  base: Network,
  findings: Findings,
): GatheredSites {
  const linksAlone = base.sites.length === 0 && listNoSites(parts);
  const ids = new Map<Part, Map<string, string>>();
  const bringing = new Set<Part>();
  let network = base;
  for (const part of linksAlone ? inLinkOrder(parts) : parts) {
    const listed = part.draft.sites ?? (linksAlone ? endsAsSites(part) : []);
    checkCount("sites", listed.length, part.file);
    const merged = mergeSites(network, part, checked(part, listed, findings), findings);
    for (const earlier of ids.values()) {
      for (const [own, id] of earlier) earlier.set(own, merged.renamed.get(id) ?? id);
    }
    ids.set(part, new Map(merged.ids));
    if (merged.network.sites.length > network.sites.length) bringing.add(part);
    network = merged.network;
    checkCount("sites", network.sites.length, part.file);
    // Of a project, the changes are listed in full.
    if (base.sites.length === 0) {
      findings.touched(merged.overwritten, "site", (n) => `${part.file}: Replaced values of ${n}`);
    }
  }
  for (const part of parts) {
    const { junctions = [] } = part.draft;
    if (junctions.length === 0) continue;
    network = { ...network, sites: [...network.sites, ...junctions] };
    checkCount("sites", network.sites.length, part.file);
    bringing.add(part);
  }
  const added = network.sites.slice(base.sites.length);
  if (linksAlone) warnOfLookalikes(added, findings);
  warnOfSharedNames(added, findings);

  /** A file's own ids outrank those of the files before it, and these those of the files after it. */
  const idsFor = (part: Part): Map<string, string> => {
    const after = parts.indexOf(part) + 1;
    const rising = [...parts.slice(after).reverse(), ...parts.slice(0, after)];
    return new Map(rising.flatMap((each) => [...(ids.get(each) ?? [])]));
  };
  return { network, idsFor, bringing };
}

/** A later table that tells of a few of the first file's ends is no list of all the sites. */
function listNoSites(parts: readonly Part[]): boolean {
  const listed = parts.flatMap(({ draft }) => draft.sites ?? []);
  if (parts.every(({ draft }) => !draft.sites)) return true;
  if (parts[0].draft.sites || parts.some(({ draft }) => draft.sites && draft.links.length > 0))
    return false;
  const ends = endsAsSites(parts[0]);
  const finder = new SiteFinder(ends);
  return 2 * listed.length <= ends.length && listed.every(({ id }) => finder.find(id));
}

/** An accent can be encoded in two ways that look alike. Both mean one site. */
function endsAsSites({ file, draft }: Part): DraftSite[] {
  const sites = new Map<string, DraftSite>();
  const add = (site: DraftSite): void => {
    const key = site.id.normalize();
    if (!sites.has(key)) checkCount("sites", sites.set(key, site).size, file);
  };
  draft.mentionedSites?.forEach(add);
  for (const { source, target, place, isJoined } of draft.links) {
    if (isJoined) continue;
    if (!sites.has(source)) add({ id: source, place });
    if (!sites.has(target)) add({ id: target, place });
  }
  return [...sites.values()];
}

/** Within a file an id may come once. */
function checked(part: Part, listed: readonly DraftSite[], findings: Findings): DraftSite[] {
  const firsts = new Map<string, DraftSite>();
  for (const site of listed) {
    const first = firsts.get(site.id);
    const fault = first
      ? `the site id ${quoted(site.id)} is repeated from ${first.place}. Give each site its own.`
      : (siteFault(site) ??
        (site.position && positionFault(site.position, part.draft.coordinates)));
    if (fault) findings.problem(placeIn(part, site), fault);
    if (!first) firsts.set(site.id, site);
  }
  return [...firsts.values()];
}

function warnOfSharedNames(sites: readonly Site[], findings: Findings): void {
  const named = sites.filter((site) => site.name);
  const shared = [...groupBy(named, (site) => site.name ?? "")]
    .filter(([, namesakes]) => namesakes.length > 1)
    .map(([name, namesakes]) => `${quoted(name)} (${namesakes.length} sites)`);
  findings.touched(shared, "name", () => "Sites that share a label are kept apart by their ids");
}

function warnOfLookalikes(sites: readonly Site[], findings: Findings): void {
  const lookalikes = [...groupBy(sites, (site) => wordsOf(site.id).join(" ") || site.id).values()]
    .filter((group) => group.length > 1)
    .map((group) => group.map((site) => quoted(site.id)).join(" / "));
  const sentence =
    "Ids that differ only in letter case, accents or punctuation are read as different sites";
  findings.touched(lookalikes, "id", () => sentence);
}
