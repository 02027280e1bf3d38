import { groupBy, sameValue, without } from "../../network/collections";
import { SITE_FIELDS, solvedKeysOf } from "../../network/fields";
import type { Network, Site } from "../../network/model";
import { positionFault, siteFault } from "../../network/ranges";
import { quoted } from "../../text/words";
import type { DraftSite } from "../draft";
import { checkCount } from "../syntax/size-limits";
import { wordsOf } from "../text/words";
import { type Findings, placeIn, type Part } from "./findings";
import { SiteFinder } from "./site-finder";

/** The sites of `base`, brought up to date by the files, and then the files' new ones. */
export function gatherSites(parts: readonly Part[], base: Network, findings: Findings): Site[] {
  const linksAlone = base.sites.length === 0 && parts.every(({ draft }) => !draft.sites);
  const sites = new Map<string, Site>();
  for (const part of parts) {
    const listed = linksAlone ? endsAsSites(part) : (part.draft.sites ?? []);
    checkCount("sites", listed.length, part.file);
    addSites(sites, part, listed, findings);
  }
  const gathered = [...sites.values()];
  if (linksAlone) warnOfLookalikes(gathered, findings);
  warnOfSharedNames(gathered, findings);
  const all = updatedSites(base.sites, gathered);
  checkCount("sites", all.length, parts[0].file);
  return all;
}

/** An accent can be encoded in two ways that look alike. Both mean one site. */
function endsAsSites({ file, draft }: Part): DraftSite[] {
  const sites = new Map<string, DraftSite>();
  const add = (site: DraftSite): void => {
    const key = site.id.normalize();
    if (!sites.has(key)) checkCount("sites", sites.set(key, site).size, file);
  };
  draft.mentionedSites?.forEach(add);
  for (const { source, target, place } of draft.links) {
    if (!sites.has(source)) add({ id: source, place });
    if (!sites.has(target)) add({ id: target, place });
  }
  return [...sites.values()];
}

/** Within a file an id may come once. Two files may each tell something of one site. */
function addSites(
  sites: Map<string, Site>,
  part: Part,
  listed: readonly DraftSite[],
  findings: Findings,
): void {
  const firstPlaces = new Map<string, string>();
  for (const draft of listed) {
    const site = without(draft, "place");
    const earlier = sites.get(site.id);
    const firstPlace = firstPlaces.get(site.id);
    const fault =
      firstPlace === undefined
        ? (siteFault(site) ??
          (site.position && positionFault(site.position, part.draft.coordinates)) ??
          (earlier && disagreement(earlier, site)))
        : `the site id ${quoted(site.id)} is repeated from ${firstPlace}. Give each site its own.`;
    if (fault) findings.problem(placeIn(part, draft), fault);
    firstPlaces.set(site.id, firstPlace ?? draft.place);
    sites.set(site.id, earlier ? updatedSite(earlier, site) : site);
  }
}

function disagreement(earlier: Site, site: Site): string | undefined {
  const key = (["name", ...solvedKeysOf(SITE_FIELDS)] as const).find(
    (field) => field in earlier && field in site && !sameValue(earlier[field], site[field]),
  );
  return (
    key &&
    `the site id ${quoted(site.id)} is repeated from another file, which differs in its ${SITE_FIELDS[key].label}. ` +
      "Make the two agree, or give each site its own id."
  );
}

function updatedSite(site: Site, news: Site): Site {
  const kept = news.position ? without(site, "estimated", "drawnAt") : site;
  return { ...kept, ...news, id: site.id };
}

/** A table that has only names calls the open network's sites by those. */
function updatedSites(base: readonly Site[], incoming: readonly Site[]): Site[] {
  const sites = new Map(base.map((site) => [site.id, site]));
  const finder = new SiteFinder(base);
  const claimed = new Set(incoming.map((site) => site.id));
  for (const site of incoming) {
    const namesake = site.name === undefined ? finder.find(site.id) : undefined;
    const isFree = namesake?.name === site.id && !claimed.has(namesake.id);
    const known = sites.get(isFree ? namesake.id : site.id);
    sites.set(known?.id ?? site.id, known ? updatedSite(known, site) : site);
  }
  return [...sites.values()];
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
