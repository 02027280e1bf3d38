/** One file's links, checked, each between two different sites, which it names by their ids. */
import { endsOfGeneratedId } from "../../network/candidates";
import { without } from "../../network/collections";
import type { Link, Network } from "../../network/model";
import { linkFault } from "../../network/ranges";
import { siteIndices } from "../../network/site-indices";
import { linkLabel, siteLabeller } from "../../network/words";
import { quoted } from "../../text/words";
import type { DraftLink } from "../draft";
import { listsDirections, pairDirections } from "./directions";
import { type Findings, placeIn, type Part } from "./findings";
import { SiteFinder } from "./site-finder";

/** `siteIds` gives the network's id for each that the file uses. */
export function linksOfFile(
  part: Part,
  { sites }: Network,
  siteIds: ReadonlyMap<string, string>,
  findings: Findings,
): DraftLink[] {
  const finder = new SiteFinder(sites);
  const labelOf = siteLabeller({ sites });
  const labels = (links: readonly DraftLink[]): string[] =>
    links.map((link) => linkLabel(link, labelOf));
  const idOf = (link: DraftLink, reference: string): string | undefined => {
    if (link.isJoined) return reference;
    const id = siteIds.get(reference) ?? finder.find(reference)?.id;
    if (id === undefined)
      findings.problem(placeIn(part, link), () => finder.explainMiss(reference));
    return id;
  };

  const loops: string[] = [];
  const records = part.draft.links.flatMap((link) => {
    const fault = linkFault(link, part.draft.coordinates);
    if (fault) findings.problem(placeIn(part, link), fault);
    const [source, target] = [idOf(link, link.source), idOf(link, link.target)];
    if (source === undefined || target === undefined) return [];
    if (source === target) loops.push(labelOf(source));
    if (source === target) return [];
    if (link.isJoined) return without(link, "isJoined");
    return source === link.source && target === link.target ? link : { ...link, source, target };
  });

  const { directions } = part.draft;
  const pairs = directions === "oneWay" || (directions === "unknown" && listsDirections(records));
  const { links, paired, uneven } = pairs
    ? pairDirections(records)
    : { links: records, paired: [], uneven: [] };
  findings.touched(labels(paired), "link", (n) => `Paired up the two directions of ${n}`);
  findings.touched(
    labels(uneven),
    "link",
    (n) => `Took the higher cost or length where the two directions differ, for ${n}`,
  );
  const loose = "Matched to a site in spite of letter case or spacing";
  findings.touched(finder.looseMatches, "name", () => loose);
  findings.touched(loops, "self-loop", (n) => `Dropped ${n}, from a site to itself, at`);
  return withUniqueIds(part, links, findings);
}

/** The rows that give a link's id and not its ends. A generated link's id tells its ends. */
export function linksById(part: Part, { sites, links }: Network, findings: Findings): DraftLink[] {
  const { linkUpdates = [], coordinates } = part.draft;
  if (linkUpdates.length === 0) return [];
  const listed = new Map(links.map((link) => [link.id, link]));
  const endsOf = (id: string): Pick<Link, "source" | "target"> | undefined => {
    const [source = "", target = ""] = endsOfGeneratedId(id) ?? [];
    const isPair =
      source !== target && [source, target].every((end) => siteIndices(sites).has(end));
    return listed.get(id) ?? (isPair ? { source, target } : undefined);
  };
  const found = linkUpdates.flatMap((update) => {
    const ends = endsOf(update.id);
    const fault = ends
      ? linkFault(update, coordinates)
      : `there is no link ${quoted(update.id)}. Correct the id, or add source and target columns.`;
    if (fault) findings.problem(placeIn(part, update), fault);
    return ends ? { ...update, source: ends.source, target: ends.target } : [];
  });
  return withUniqueIds(part, found, findings);
}

function withUniqueIds(part: Part, links: DraftLink[], findings: Findings): DraftLink[] {
  const firsts = new Map<string, DraftLink>();
  return links.filter((link) => {
    if (!link.id) return true;
    const first = firsts.get(link.id);
    if (!first) return firsts.set(link.id, link);
    const cause = `the link id ${quoted(link.id)} is repeated from ${placeIn(part, first)}`;
    findings.problem(placeIn(part, link), `${cause}. Give each link its own.`);
    return false;
  });
}

/** It lists no sites, and names links by id or by ends that the network mostly has. */
export function refersTo({ sites }: Network, { draft }: Part): boolean {
  if (draft.sites) return false;
  if (draft.linkUpdates?.length) return true;
  const finder = new SiteFinder(sites);
  const ends = [...new Set(draft.links.flatMap(({ source, target }) => [source, target]))];
  return 2 * ends.filter((end) => finder.find(end)).length > ends.length;
}
