/** What each link buys: the sites that lose their protection if it alone is left out of the design. */
import { weightOf } from "../network/budgets";
import { isDrop } from "../network/junctions";
import type { Link, Plan } from "../network/model";
import type { Solved } from "../network/project";
import { counted, formatNumber, listed } from "../text/words";
import { buildList, type Purchase } from "./build-list";
import { unexposed } from "./exposure";
import { graphOf, type IndexedGraph, partCount, siteIds } from "./indexed-graph";
import { overlongPaths, sitesPastLimits } from "./overlong";
import { protectionOf, type WeighedSites } from "./protection";
import { sitesInOrder } from "./separation";
import { designTopology, type Topology } from "./topology";
import { type Routed, unavoidableIn } from "./unavoidable";

/** The heaviest site comes first. */
export interface Benefit extends WeighedSites {
  /** No site would be lost, but some path would be past its limit. */
  readonly keepsLimits?: true;
}

/** In arcs looked at. */
const BENEFIT_WORK = 100_000_000;

/** With hubs, as a budget counts them. Without, those that no failure cuts off from most of the others. */
export const protectedSites = (plan: Plan, links: readonly Routed[]): WeighedSites =>
  protectionOf(plan, links)?.protected ??
  protectedIn(designTopology(plan, links, unavoidableIn(plan, links)));

/** The same for links that answer no plan, such as those that an outage leaves. */
export function protectedIn(topology: Topology): WeighedSites {
  const graph = graphOf(topology);
  const held = new Set(stillProtected(graph, sitesInOrder(graph)).ids);
  for (const id of topology.unjoined ?? []) held.delete(id);
  return weighed(topology, held);
}

function stillProtected(
  graph: IndexedGraph,
  order: readonly number[],
): { ids: string[]; work: number } {
  const { sites, work } = unexposed(graph, order);
  const tooFar = new Set(graph.hubs.length > 0 ? sitesPastLimits(graph) : []);
  return {
    ids: siteIds(
      graph,
      sites.filter((site) => !tooFar.has(site)),
    ),
    work,
  };
}

function weighed({ sites, requirement }: Topology, ids: ReadonlySet<string>): WeighedSites {
  const heaviestFirst = sites
    .filter(({ id }) => ids.has(id))
    .sort((a, b) => weightOf(b, requirement) - weightOf(a, requirement));
  return {
    sites: heaviestFirst.map(({ id }) => id),
    weight: heaviestFirst.reduce((sum, site) => sum + weightOf(site, requirement), 0),
  };
}

/** By link id, for the first `most` of the build list. A large design gets as far down it as the work allows. */
export function linkBenefits(solved: Solved, most = Infinity): Map<string, Benefit> {
  const { plan, result } = solved;
  const { design, purchases } = buildList(solved);
  const graph = graphOf(design);
  const held = new Set(protectedSites(plan, result.links).sites);
  const order = sitesInOrder(graph).filter((site) => held.has(design.sites[site].id));
  const allBut = (kept: Iterable<string>): WeighedSites => {
    const lost = new Set(held);
    for (const id of kept) lost.delete(id);
    return weighed(design, lost);
  };
  let work = 0;

  function ofDrop({ id, source }: Link): Benefit {
    const isHub = graph.hubs.some((hub) => design.sites[hub].id === source);
    if (!isHub) return weighed(design, new Set(held.has(source) ? [source] : []));
    const others = result.links.filter((link) => link.id !== id);
    return allBut(protectedSites(plan, others).sites);
  }

  function ofRun({ id }: Purchase): Benefit {
    const lacking = graphOf({ ...design, links: design.links.filter((link) => link.id !== id) });
    const left = stillProtected(lacking, order);
    work += left.work + 10 * partCount(graph);
    const lost = allBut(left.ids);
    if (!design.limitedBy) return lost;
    work += graph.head.length * order.length;
    const keepsLimits =
      lost.sites.length === 0 &&
      overlongPaths(lacking.topology).length > overlongPaths(design).length;
    return keepsLimits ? { ...lost, keepsLimits } : lost;
  }

  const benefits = new Map<string, Benefit>();
  for (const purchase of purchases.slice(0, most)) {
    if (work > BENEFIT_WORK && !isDrop(purchase)) continue;
    const benefit = isDrop(purchase) ? ofDrop(purchase) : ofRun(purchase);
    for (const { id } of purchase.parts) benefits.set(id, benefit);
  }
  return benefits;
}

export const hasWeights = ({ sites }: Pick<Topology, "sites">): boolean =>
  sites.some(({ weight }) => weight !== undefined);

/** "Lyon, Nice and 3 more". */
export function benefitNames(
  benefit: Benefit | undefined,
  labelOf: (id: string) => string,
  most = 3,
): string {
  if (!benefit) return "not worked out";
  if (benefit.keepsLimits) return "the path limits";
  return listed(benefit.sites.map(labelOf), most) || "no site by itself";
}

/** "5 sites, weight 1,200". */
export const benefitSize = ({ sites, weight }: WeighedSites, withWeight: boolean): string =>
  counted(sites.length, "site") + (withWeight ? `, weight ${formatNumber(weight)}` : "");
