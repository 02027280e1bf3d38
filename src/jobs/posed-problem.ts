/** A plan as the engine's numbers, with the way back to the planner's sites and links. */
import { GENERATED, type EdgeRef, type Problem } from "../engine/types";
import { generatedCandidates } from "../network/candidates";
import { InputError } from "../network/input-error";
import type { Plan } from "../network/model";
import { linkCoster, linkPricer } from "../network/pricing";
import { pathsOf, riskGroupsOf } from "../network/requirement";
import type { LinkEnds, PricedLink } from "../network/result";
import { endIndices } from "../network/site-indices";
import { planProblems } from "../network/validate";
import { offerOf, withLinkForced, withLinkFreed } from "./forced-link";
import type { ForcedLink } from "./protocol";

export interface PosedProblem {
  /** What a design is checked against. */
  readonly plan: Plan;
  readonly force?: ForcedLink;
  readonly problem: Problem;
  readonly siteId: (node: number) => string;
  readonly groupName: (group: number) => string;
  readonly linkOf: (edge: EdgeRef) => PricedLink;
  /** Null for a link that is no longer on offer. */
  readonly edgeOf: (link: LinkEnds) => EdgeRef | null;
}

const NO_GROUPS: readonly number[] = [];

/** Throws an InputError for a plan that cannot be solved as it stands. */
export function poseProblem(asked: Plan, force?: ForcedLink): PosedProblem {
  const plan = withLinkForced(asked, force);
  const problems = planProblems(plan);
  if (problems.length > 0) throw new InputError(problems);

  const { sites } = plan.network;
  const { links, generated } = offerOf(
    plan.network.links,
    generatedCandidates(asked),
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

  return {
    plan: withLinkFreed(asked, force),
    force,
    problem: {
      connectivity: plan.requirement.connectivity,
      paths: sites.map((site) => pathsOf(site, plan.requirement)),
      maxDegree: sites.map((site) => site.maxLinks ?? Infinity),
      edges,
      generatedCost: generated?.cost,
    },
    siteId: (node) => sites[node].id,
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
