import { InputError } from "../input-error";
import { LIMITS } from "../limits";
import type { Link, LinkStatus, Network } from "../model";
import { siteIndices } from "../site-indices";
import { formatNumber } from "../../text/words";
import { changed, changeOf, type ChangeOf, mapped } from "./change";
import { linkIdMaker } from "./fresh-names";

/** Links with fresh ids between pairs of sites. They are not yet in the network. */
export function newLinks(
  network: Network,
  pairs: readonly (readonly [string, string])[],
  solved: readonly Network[] = [],
): Link[] {
  const nextId = linkIdMaker(network, solved);
  return pairs.map(([source, target]) => ({ id: nextId(), source, target }));
}

/** The first listed link that joins two sites, whichever way it runs. */
export function linkBetween(
  { links }: Network,
  [a, b]: readonly [string, string],
): Link | undefined {
  return links.find(
    ({ source, target }) => (source === a && target === b) || (source === b && target === a),
  );
}

export function addLinks(network: Network, added: readonly Link[]): Network {
  if (added.length === 0) return network;
  if (network.links.length + added.length > LIMITS.links) {
    const limit = formatNumber(LIMITS.links);
    throw InputError.at("Links", `A network can list ${limit} links at most. Delete some first.`);
  }
  const ids = new Set(network.links.map(({ id }) => id));
  for (const link of added) {
    if (ids.has(link.id)) {
      throw InputError.at(`Link ${link.id}`, "Another link has this id. Give each its own.");
    }
    ids.add(link.id);
    checkEnds(network, link);
  }
  return { ...network, links: [...network.links, ...added] };
}

/** Lists generated links, so that they can be edited. The rule still gives their lengths and costs. */
export function listLinks(network: Network, links: readonly Link[]): Network {
  const listed = new Set(network.links.map(({ id }) => id));
  const unlisted = links.filter(({ id }) => !listed.has(id));
  return addLinks(
    network,
    unlisted.map(({ id, source, target }) => ({ id, source, target })),
  );
}

/** A link that is given another end loses its route, which led to the old one. */
export function changeLinks(
  network: Network,
  ids: Iterable<string>,
  change: ChangeOf<Link>,
): Network {
  const chosen = new Set(ids);
  const links = mapped(network.links, (link) => {
    if (!chosen.has(link.id)) return link;
    const next = changed(link, withoutDefaults(changeOf(change, link)));
    if (next.source === link.source && next.target === link.target) return next;
    checkEnds(network, next);
    return next.route === link.route ? changed(next, { route: undefined }) : next;
  });
  return links === network.links ? network : { ...network, links };
}

/** An empty list of groups is stored as none. "candidate" is kept: it is a status stated. */
function withoutDefaults(change: Partial<Link>): Partial<Link> {
  return change.riskGroups?.length === 0 ? { ...change, riskGroups: undefined } : change;
}

export function setLinkStatus(
  network: Network,
  ids: Iterable<string>,
  status: LinkStatus,
): Network {
  return changeLinks(network, ids, (link) =>
    (link.status ?? "candidate") === status ? {} : { status },
  );
}

export const isCandidate = ({ status = "candidate" }: Link): boolean => status === "candidate";

/** Required and forbidden links stay as they are: someone chose those. */
export function markCandidatesExisting(network: Network): Network {
  const ids = network.links.filter(isCandidate).map(({ id }) => id);
  return setLinkStatus(network, ids, "existing");
}

function checkEnds({ sites }: Network, { id, source, target }: Link): void {
  const unknown = [source, target].find((end) => !siteIndices(sites).has(end));
  if (unknown !== undefined) {
    throw InputError.at(`Link ${id}`, `There is no site "${unknown}". Add the site first.`);
  }
  if (source === target) {
    throw InputError.at(`Link ${id}`, "A link joins two different sites. Choose another end.");
  }
}
