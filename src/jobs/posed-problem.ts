/** A plan as the engine's numbers, with the way back to the planner's sites and links. */
import { GENERATED, type EdgeRef, type Problem } from "../engine/types";
import { type Pieced, pieced } from "../ground/pieced-plan";
import { generatedCandidates } from "../network/candidates";
import { InputError } from "../network/input-error";
import type { Plan, Site, Link } from "../network/model";
import { linkCoster, linkPricer } from "../network/pricing";
import { pathsOf, riskGroupsOf } from "../network/requirement";
import type { LinkEnds, PricedLink } from "../network/result";
import { endIndices } from "../network/site-indices";
import { rulingOut } from "../network/terrain/crossing";
import { hasForbiddenGround } from "../network/terrain/rules";
import { planProblems } from "../network/validate";
import { offerOf, withLinkForced, withLinkFreed } from "./forced-link";
import { posedLimits } from "./posed-limits";
import type { ForcedLink } from "./protocol";

export interface PosedProblem {
  /** What a design is checked against. */
  readonly plan: Plan;
  readonly force?: ForcedLink;
  readonly problem: Problem;
  /** With corridors: their pieces, which the problem's edges are. */
  readonly ground: Pieced | null;
  /** Any node past them is the hubs' core. */
  readonly sites: readonly Site[];
  /** The core goes by the first hub. */
  readonly siteId: (node: number) => string;
  readonly groupName: (group: number) => string;
  readonly linkOf: (edge: EdgeRef) => PricedLink;
  /** Null for a link that is no longer on offer. */
  readonly edgeOf: (link: LinkEnds) => EdgeRef | null;
}

const NO_GROUPS: readonly number[] = [];

/** The listed links that terrain leaves on offer. Forcing one does not lift that. */
function offForbiddenGround(plan: Plan, freed: Plan, force?: ForcedLink): readonly Link[] {
  if (!hasForbiddenGround(plan.costs)) return plan.network.links;
  const barred = new Set(freed.network.links.filter(rulingOut(freed)).map(({ id }) => id));
  if (force?.built && barred.has(force.link.id)) {
    throw InputError.at(
      `link ${force.link.id}`,
      "It touches forbidden ground, so it is no candidate.",
    );
  }
  return plan.network.links.filter(({ id }) => !barred.has(id) || id === force?.link.id);
}

/** Throws an InputError for a plan that cannot be solved as it stands. */
export function poseProblem(asked: Plan, force?: ForcedLink): PosedProblem {
  const problems = planProblems(withLinkForced(asked, force));
  if (problems.length > 0) throw new InputError(problems);
  const ground = pieced(asked);
  const plain = ground?.plan ?? asked;
  const plan = withLinkForced(plain, force);

  const { sites } = plan.network;
  const { links, generated } = offerOf(
    offForbiddenGround(plan, withLinkFreed(plain, force), force),
    generatedCandidates(plain),
    sites,
    force,
  );
  // There may be a million links, so only those of a design are priced in full or found by id.
  const [costOf, priced] = [linkCoster(plan), linkPricer(plan)];
  let linkIndices: Map<string, number> | undefined;
  // The failure of a group of one link is just that link's.
  const groups = [...riskGroupsOf(links)].flatMap(([name, { length }]) => (length > 1 ? name : []));
  const groupIndices = new Map(groups.map((name, index) => [name, index]));

  const edges = links.map((link) => {
    const ends = endIndices(sites, link);
    if (!ends) throw new Error(`Link ${link.id} ends at an unknown site.`);
    return {
      u: ends[0],
      v: ends[1],
      cost: link.status === "existing" ? 0 : (costOf(link) ?? 0),
      required: link.status === "existing" || link.status === "required",
      groups: link.riskGroups
        ? [...new Set(link.riskGroups)].flatMap((name) => groupIndices.get(name) ?? [])
        : NO_GROUPS,
    };
  });

  const judged = withLinkFreed(asked, force);
  const hubs = sites.flatMap(({ hub }, node) => (hub ? node : []));

  return {
    plan: judged,
    force,
    ground,
    sites,
    problem: withCore(hubs, {
      connectivity: plan.requirement.connectivity,
      paths: sites.map((site) => pathsOf(site, plan.requirement)),
      maxDegree: sites.map((site) => site.maxLinks ?? Infinity),
      edges,
      generatedCost: generated?.cost,
      generatedFloor: generated?.floor && {
        cost: generated.floor,
        areCostsWhole: plan.costs.round,
      },
      acceptsUnavoidable: plan.acceptUnavoidable,
      limits: posedLimits(plan, links, judged),
      fixedCost: ground?.drops.reduce((sum, { cost }) => sum + cost, 0),
    }),
    siteId: (node) => (sites.at(node) ?? sites[hubs[0]]).id,
    groupName: (group) => groups[group],
    linkOf({ u, v, listed }) {
      if (listed !== GENERATED) return priced(links[listed]);
      if (generated && generated.cost(u, v) < Infinity) return generated.link(u, v);
      throw new Error(`No link is on offer between ${sites[u].id} and ${sites[v].id}.`);
    },
    edgeOf(link) {
      linkIndices ??= new Map(links.map(({ id }, index) => [id, index]));
      const listed = linkIndices.get(link.id);
      if (listed !== undefined) return { u: edges[listed].u, v: edges[listed].v, listed };
      const [u, v] = endIndices(sites, link) ?? [0, 0];
      return u < v && generated && generated.cost(u, v) < Infinity
        ? { u, v, listed: GENERATED }
        : null;
    },
  };
}

/** The core that joins the hubs is one more node, which never fails and has edges enough to each. */
function withCore(hubs: readonly number[], problem: Problem): Problem {
  if (hubs.length === 0) return problem;
  const { paths, maxDegree, edges, generatedCost, generatedFloor } = problem;
  const root = paths.length;
  const noneToCore =
    (cost: (u: number, v: number) => number): typeof cost =>
    (u, v) =>
      v === root ? Infinity : cost(u, v);
  const most = paths.reduce((highest, own) => Math.max(highest, own), 0);
  const toCore = hubs.flatMap((u) =>
    Array.from({ length: most }, () => ({
      u,
      v: root,
      cost: 0,
      required: true,
      groups: NO_GROUPS,
    })),
  );
  const isHub = new Set(hubs);
  return {
    ...problem,
    root,
    hubs,
    paths: [...paths, most],
    maxDegree: [
      ...maxDegree.map((limit, node) => (isHub.has(node) ? limit + most : limit)),
      Infinity,
    ],
    edges: edges.concat(toCore),
    generatedCost: generatedCost && noneToCore(generatedCost),
    generatedFloor: generatedFloor && { ...generatedFloor, cost: noneToCore(generatedFloor.cost) },
  };
}

/** It is one of the planner's links, and not an edge to the core. */
export const isLink = ({ problem: { root } }: PosedProblem, { u, v }: EdgeRef): boolean =>
  u !== root && v !== root;
