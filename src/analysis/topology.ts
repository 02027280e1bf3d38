import { pieced } from "../ground/pieced-plan";
import { hasBudget } from "../network/budgets";
import { isDrop, withJunctions } from "../network/junctions";
import { linkMeasurer } from "../network/lengths";
import type { Link, Network, Plan, Requirement, Site, Outages } from "../network/model";
import { withTodaysAvailability } from "../network/outages";
import { pathsOf } from "../network/requirement";
import type { Unavoidable } from "../network/result";
import { endsOf } from "../network/site-indices";
import { rulingOut } from "../network/terrain/crossing";
import { type Routed, unavoidableIn } from "./unavoidable";

/** Sites with the links that they have, and what is asked of them. Every analysis starts here. */
export interface Topology {
  readonly sites: readonly Site[];
  /** Each with its length worked out, where it has one. */
  readonly links: readonly Link[];
  readonly requirement: Requirement;
  /** Absent means a plane. */
  readonly coordinates?: Network["coordinates"];
  /** Failures that do not count against it. */
  readonly unavoidable?: readonly Unavoidable[];
  /** The plan whose path limits it must keep, if there are any. */
  readonly limitedBy?: Plan;
  readonly outages?: Outages;
  /** Sites that a route passes, but whose drops a budget has not paid for. */
  readonly unjoined?: readonly string[];
}

/** The sites whose drops are not among the links. */
export function withoutDrops(plan: Plan, links: readonly Routed[]): Set<string> {
  const built = new Set(links.map(({ id }) => id));
  return new Set(pieced(plan)?.drops.flatMap(({ id, source }) => (built.has(id) ? [] : source)));
}

/** The sites that a route passes, but whose drops a budget has not paid for. */
function passedBy(plan: Plan, links: readonly Routed[]): Site[] {
  if (!plan.corridors || !hasBudget(plan)) return [];
  const passed = new Set(endsOf(links.filter(({ pieces }) => pieces?.length)));
  const unpaid = withoutDrops(plan, links);
  return plan.network.sites.filter(({ id }) => passed.has(id) && unpaid.has(id));
}

/** A hub without its drop is a mere junction. The last stays, or the sites would need only each other. */
function withoutHubs(sites: readonly Site[], idle: readonly Site[]): readonly Site[] {
  const isAnyLeft = sites.some((site) => site.hub && !idle.includes(site));
  if (!isAnyLeft || !idle.some(({ hub }) => hub)) return sites;
  return sites.map((site) =>
    site.hub && idle.includes(site) ? { ...site, hub: false, paths: 0 } : site,
  );
}

/** A design, as a solve returns it. Drops fail only with their sites, and so play no part. */
export function designTopology(
  plan: Plan,
  links: readonly Link[],
  unavoidable?: readonly Unavoidable[],
): Topology {
  const passed = passedBy(plan, links);
  const unjoined = passed.flatMap((site) => (pathsOf(site, plan.requirement) > 0 ? site.id : []));
  return {
    sites: withoutHubs(withJunctions(plan.network, links).sites, passed),
    links: withTodaysAvailability(
      plan.network,
      plan.corridors ? links.filter((link) => !isDrop(link)) : links,
    ),
    requirement: plan.requirement,
    coordinates: plan.network.coordinates,
    ...(unavoidable && { unavoidable }),
    ...(plan.pathLimits && { limitedBy: plan }),
    ...(plan.outages && { outages: plan.outages }),
    ...(unjoined.length > 0 && { unjoined }),
  };
}

/** The network as it stands: every listed link that is not forbidden. */
export function listedTopology(plan: Plan): Topology {
  const measure = linkMeasurer(plan.network, plan.costs);
  const rulesOut = rulingOut(plan);
  const links = plan.network.links
    .filter((link) => link.status !== "forbidden" && !rulesOut(link))
    .map((link) => {
      const length = measure(link);
      return length === undefined ? link : { ...link, length };
    });
  return designTopology(plan, links, unavoidableIn(plan, links));
}

/** More links than any design has, short of 5,000 sites with 8 paths each. */
export const isDense = ({ links }: Pick<Topology, "links">): boolean => links.length > 20_000;

/**
 * How many arcs a search may look at before it gives what it has, and says so. A list of candidates is
 * far too dense to search through at any price, so it gets little more than a few passes.
 */
export const affordable = ({ links }: Pick<Topology, "links">, work: number): number =>
  isDense({ links }) ? Math.min(work, Math.max(work / 50, 10 * links.length)) : work;
