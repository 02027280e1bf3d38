import { generatedCandidates } from "../../network/candidates";
import type { Link, LinkStatus, Plan } from "../../network/model";
import { endIndices } from "../../network/site-indices";
import { linkLabel, siteLabeller } from "../../network/words";
import type { DraftLink } from "../draft";
import { checkCount } from "../syntax/size-limits";
import { statesCosts } from "./currency";
import { linksById, linksOfFile } from "./file-links";
import type { Findings, Part } from "./findings";
import { mergeLinks } from "./merge-links";
import { inLinkOrder } from "./order";
import type { GatheredSites } from "./sites";

export interface LinkOptions {
  /** The plan that the files add to and bring up to date. Nothing is taken out of it. */
  readonly base?: Plan;
  /** The base is one of the files, and not the project that is open. */
  readonly isBaseGiven?: boolean;
  /** The status of the files' links that state none. */
  readonly listedAs?: LinkStatus;
}

/** Lays the links of each file over the network's in turn. */
export function gatherLinks(
  parts: readonly Part[],
  { network, idsFor, bringing }: GatheredSites,
  { base, isBaseGiven, listedAs = "candidate" }: LinkOptions,
  findings: Findings,
): readonly Link[] {
  const labelOf = siteLabeller(network);
  const announce = (some: readonly Link[], noun: string, say: (n: string) => string): void =>
    findings.touched(
      some.map((link) => linkLabel(link, labelOf)),
      noun,
      say,
    );
  const context = { rule: base?.candidates, madeId: idWanted(base) };
  const [listed, stated] = [new Set<string>(), new Set<string>()];
  let { links } = network;
  let followsLinks = Boolean(isBaseGiven) && links.length > 0;

  for (const part of inLinkOrder(parts)) {
    checkCount("links", part.draft.links.length, part.file);
    const isPriceList = followsLinks && !bringing.has(part) && statesCosts(part);
    const steps = [
      () => linksOfFile(part, network, idsFor(part), findings),
      () => linksById(part, { ...network, links }, findings),
    ];
    for (const step of steps) {
      const incoming = step();
      if (incoming.length === 0) continue;
      const { updates, added, parallel, ...merged } = mergeLinks(
        links,
        incoming,
        context,
        findings,
      );
      links = merged.links;
      checkCount("links", links.length, part.file);
      followsLinks = true;
      announce(parallel, "parallel link", (n) => `Kept ${n} on pairs that repeat`);
      if (!base && part.draft.links.length > 0) {
        announce(updates, "link", (n) => `${part.file}: Brought up to date ${n} listed before`);
      }
      if (listedAs === "candidate") continue;
      for (const { id, status } of [updates, added].flat()) {
        if (status) stated.add(id);
        else if (!isPriceList) listed.add(id);
      }
      if (isPriceList) {
        const quotes = added.filter(({ status }) => !status);
        announce(
          quotes,
          "link",
          (n) => `${part.file}: Took ${n} for quotes, which stay candidates`,
        );
      }
    }
  }

  if (listedAs === "candidate") return links;
  if (isBaseGiven && listed.size === 0) {
    for (const { id, status } of network.links) if (!status) listed.add(id);
  }
  return links.map((link) =>
    listed.has(link.id) && !stated.has(link.id) ? { ...link, status: listedAs } : link,
  );
}

/** A link that the plan generates keeps its id once it is listed, and so stays the same link. */
function idWanted(base: Plan | undefined): (link: DraftLink) => string {
  const generated = base && generatedCandidates(base);
  return (link) => {
    const ends = generated && endIndices(base.network.sites, link);
    const isOffered = ends && generated.cost(...ends) !== Infinity;
    return isOffered ? generated.link(...ends).id : `${link.source}-${link.target}`;
  };
}
