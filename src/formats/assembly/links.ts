import { groupBy } from "../../network/collections";
import type { Site } from "../../network/model";
import { linkFault } from "../../network/ranges";
import { linkLabel, siteLabeller } from "../../network/words";
import { quoted } from "../../text/words";
import type { DraftLink } from "../draft";
import { checkCount } from "../syntax/size-limits";
import { listsDirections, pairDirections, pairKey } from "./directions";
import { type Findings, placeIn, type Part } from "./findings";
import { SiteFinder } from "./site-finder";

/** The files' links, each between two different sites, which it names by id. */
export function gatherLinks(
  parts: readonly Part[],
  sites: readonly Site[],
  findings: Findings,
): DraftLink[] {
  const count = parts.reduce((sum, { draft }) => sum + draft.links.length, 0);
  checkCount("links", count, parts[0].file);
  const finder = new SiteFinder(sites);
  const labelOf = siteLabeller({ sites });
  const labels = (links: readonly DraftLink[]): string[] =>
    links.map((link) => linkLabel(link, labelOf));

  const loops: string[] = [];
  const firstPlaces = new Map<string, string>();
  const links = parts.flatMap((part) => {
    const records = resolved(part, finder, findings).filter(({ source, target }) => {
      if (source === target) loops.push(labelOf(source));
      return source !== target;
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
    checkIds(part, links, firstPlaces, findings);
    return links;
  });

  const loose = "Matched to a site in spite of letter case or spacing";
  findings.touched(finder.looseMatches, "name", () => loose);
  findings.touched(loops, "self-loop", (n) => `Dropped ${n}, from a site to itself, at`);
  const parallel = [...groupBy(links, pairKey).values()].flatMap((group) => group.slice(1));
  findings.touched(labels(parallel), "parallel link", (n) => `Kept ${n} on pairs that repeat`);
  return links;
}

function resolved(part: Part, finder: SiteFinder, findings: Findings): DraftLink[] {
  const idOf = (link: DraftLink, reference: string): string | undefined => {
    const site = finder.find(reference);
    if (!site) findings.problem(placeIn(part, link), () => finder.explainMiss(reference));
    return site?.id;
  };
  return part.draft.links.flatMap((link) => {
    const fault = linkFault(link, part.draft.coordinates);
    if (fault) findings.problem(placeIn(part, link), fault);
    const source = idOf(link, link.source);
    const target = idOf(link, link.target);
    if (source === undefined || target === undefined) return [];
    return source === link.source && target === link.target ? link : { ...link, source, target };
  });
}

function checkIds(
  part: Part,
  links: readonly DraftLink[],
  firstPlaces: Map<string, string>,
  findings: Findings,
): void {
  for (const link of links) {
    if (!link.id) continue;
    const firstPlace = firstPlaces.get(link.id);
    if (firstPlace === undefined) {
      firstPlaces.set(link.id, placeIn(part, link));
    } else {
      const cause = `the link id ${quoted(link.id)} is repeated from ${firstPlace}`;
      findings.problem(placeIn(part, link), `${cause}. Give each link its own.`);
    }
  }
}
