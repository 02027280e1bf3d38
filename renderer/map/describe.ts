/** Sites, links and selections in a few words. */
import { linkMeasurer } from "../../src/network/lengths";
import type { Link, Network, Plan, Site } from "../../src/network/model";
import { linkCoster } from "../../src/network/pricing";
import { rulingOut } from "../../src/network/terrain/crossing";
import {
  formatCost,
  formatLength,
  linkLabel,
  siteLabel,
  siteLabeller,
} from "../../src/network/words";
import { counted } from "../../src/text/words";
import { routesByIds, withLatestJunctions } from "../state/latest";
import { linksByIds } from "../state/selected-links";
import type { Selection } from "../state/selection";

interface Description {
  readonly title: string;
  readonly detail: string;
}

const joined = (parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(" · ");

export function describeSite({ network }: Plan, site: Site): Description {
  const { id, paths, maxLinks, estimated, hub } = site;
  const links = network.links.filter(({ source, target }) => source === id || target === id);
  const detail = joined([
    hub && "hub",
    !hub &&
      paths !== undefined &&
      (paths === 0 ? "optional junction" : `needs ${counted(paths, "path")}`),
    links.length > 0 && counted(links.length, "listed link"),
    maxLinks !== undefined && counted(maxLinks, "port"),
    estimated && "estimated position",
  ]);
  return { title: siteLabel(site), detail };
}

/** A link as it is drawn has only its ends, so the listed one of its id is described. */
export function describeLink(plan: Plan, drawn: Link): Description {
  const { network, costs } = plan;
  const link = network.links.find(({ id }) => id === drawn.id) ?? drawn;
  const isRoute = link === drawn && link.route !== undefined;
  const route = routesByIds(new Set([link.id])).at(0);
  const [length, cost] = isRoute
    ? [route?.length, route?.cost]
    : [linkMeasurer(network, costs)(link), linkCoster(plan)(link)];
  const detail = joined([
    length !== undefined && formatLength(length, plan),
    cost !== undefined && cost !== length && `costs ${formatCost(cost, costs)}`,
    link.status !== "candidate" && link.status,
    link !== drawn && rulingOut(plan)(link) !== null && "touches forbidden ground",
    link.riskGroups?.join(", "),
  ]);
  return { title: linkLabel(link, siteLabeller(withLatestJunctions(network))), detail };
}

export function describeSelection(network: Network, { sites, links: linkIds }: Selection): string {
  const links = [...linksByIds(network, linkIds), ...routesByIds(linkIds)];
  if (sites.size + links.length === 1) {
    const labelOf = siteLabeller(withLatestJunctions(network));
    return links.length === 1 ? linkLabel(links[0], labelOf) : labelOf([...sites][0]);
  }
  const counts = [
    sites.size > 0 && counted(sites.size, "site"),
    links.length > 0 && counted(links.length, "link"),
  ];
  return counts.filter(Boolean).join(" and ");
}
