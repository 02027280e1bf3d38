/** Lays one file's sites over a network. */
import { sameValue, without } from "../../network/collections";
import { changeSiteId, changeSites } from "../../network/edits";
import { keysOf, SITE_FIELDS } from "../../network/fields";
import type { Network, Site } from "../../network/model";
import { siteLabel } from "../../network/words";
import { quoted } from "../../text/words";
import type { DraftSite } from "../draft";
import { type Findings, type Part, placeIn } from "./findings";
import { idMaker } from "./ids";
import { isUnnamedJunction, matchSites } from "./same-site";
import { SiteFinder } from "./site-finder";

export interface MergedSites {
  readonly network: Network;
  /** The id in the network of each id in the file. */
  readonly ids: ReadonlyMap<string, string>;
  /** The ids that known sites gave up, with those that they took from the file. */
  readonly renamed: ReadonlyMap<string, string>;
  /** The labels of the sites in which the file replaced a value. */
  readonly overwritten: readonly string[];
}

export function mergeSites(
  network: Network,
  part: Part,
  incoming: readonly DraftSite[],
  findings: Findings,
): MergedSites {
  const { known, ambiguous } = matchSites(network, incoming);
  for (const site of ambiguous) {
    const explain = (): string => new SiteFinder(network.sites).explainMiss(siteLabel(site));
    findings.problem(placeIn(part, site), explain);
  }

  const inUse = new Set(network.sites.map(({ id }) => id));
  const freshId = idMaker([...inUse, ...incoming.map(({ id }) => id)]);
  const ids = new Map<string, string>();
  const renamed = new Map<string, string>();
  const news = new Map<string, Partial<Site>>();
  const added: Site[] = [];
  const overwritten: string[] = [];
  const displaced: string[] = [];

  for (const site of incoming) {
    const other = known.get(site);
    if (!other) {
      const id = inUse.has(site.id) ? otherId(site, freshId) : site.id;
      if (id !== site.id && !site.hasMadeUpId) displaced.push(quoted(siteLabel(site)));
      added.push({ ...without(site, "place", "hasMadeUpId"), id });
      ids.set(site.id, id);
      continue;
    }
    const takesId = !site.hasMadeUpId && !inUse.has(site.id) && isPlaceholderFor(other, site);
    if (takesId) renamed.set(other.id, site.id);
    const values = valuesOf(site, other, !part.draft.sites);
    if (replacesAny(other, values)) overwritten.push(siteLabel(other));
    news.set(other.id, values);
    ids.set(site.id, takesId ? site.id : other.id);
  }
  findings.touched(displaced, "new site", (n) => `Gave ${n} another id, as theirs are in use`);

  let merged = withValues(network, news);
  for (const [from, to] of renamed) merged = changeSiteId(merged, from, to);
  return { network: { ...merged, sites: [...merged.sites, ...added] }, ids, renamed, overwritten };
}

function otherId({ id, name }: Site, freshId: ReturnType<typeof idMaker>): string {
  if (name) return freshId(name, (number) => `${name} (${number})`);
  const stem = id.replace(/\d+$/, "");
  return freshId(id, (number) => `${stem}${number}`);
}

/** It was known only as the end of a line or of a link. */
const isPlaceholderFor = (known: Site, site: Site): boolean =>
  isUnnamedJunction(known) || (!known.name && !known.position && site.name !== undefined);

function valuesOf(site: DraftSite, known: Site, isOnlyMentioned: boolean): Partial<Site> {
  const stated = without(site, "id", "place", "hasMadeUpId");
  if (isOnlyMentioned) return without({ ...stated, ...known }, "id");
  // It was found by its place, and all else about it is the reader's guess.
  if (site.hasMadeUpId && isUnnamedJunction(site)) return {};
  const isGuess = site.estimated && known.position && !known.estimated;
  const values = isGuess ? without(stated, "position", "estimated") : stated;
  // A junction that turns out to be a site is no longer optional.
  const isPromoted = isUnnamedJunction(known) && !isUnnamedJunction(site);
  return isPromoted ? { paths: undefined, ...values } : values;
}

const replacesAny = (known: Site, values: Partial<Site>): boolean =>
  !isUnnamedJunction(known) &&
  keysOf(SITE_FIELDS).some(
    (key) => key in known && key in values && !sameValue(known[key], values[key]),
  );

/** By the edit that a typed position makes, so that routes follow a site that moves. */
function withValues(network: Network, news: ReadonlyMap<string, Partial<Site>>): Network {
  const moved = changeSites(network, news.keys(), ({ id }) => news.get(id) ?? {});
  return changeSites(moved, news.keys(), ({ id }) => {
    const values = news.get(id);
    return values?.position ? { estimated: values.estimated } : {};
  });
}
