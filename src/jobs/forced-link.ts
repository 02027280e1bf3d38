/**
 * "Why this link?" and "why not?". Listing or forbidding a link in the plan would change what the
 * candidate rule generates beside it, so the rule is applied first and the link forced after.
 */
import { checkDesign, unavoidableIn } from "../analysis";
import type { GeneratedCandidates } from "../network/candidates";
import { InputError } from "../network/input-error";
import type { Link, LinkStatus, Plan, Site } from "../network/model";
import type { SolveResult } from "../network/result";
import { endIndices } from "../network/site-indices";
import { startProgress, withGap } from "./progress";
import type { ForcedLink } from "./protocol";

/** A route is forced by its pieces. */
function withStatus(
  plan: Plan,
  forced: ForcedLink["link"],
  status: LinkStatus,
  unless: LinkStatus,
): Plan {
  const ids = new Set(forced.pieces ?? [forced.id]);
  const links = plan.network.links.map((link) =>
    ids.has(link.id) && link.status !== unless ? { ...link, status } : link,
  );
  return { ...plan, network: { ...plan.network, links } };
}

/** The plan whose listed links are priced and solved for. */
export function withLinkForced(plan: Plan, force?: ForcedLink): Plan {
  if (!force) return plan;
  return force.built
    ? withStatus(plan, force.link, "required", "existing")
    : withStatus(plan, force.link, "forbidden", "forbidden");
}

/** The plan that the design is checked against, which lets it have the link or do without. */
export function withLinkFreed(plan: Plan, force?: ForcedLink): Plan {
  if (!force) return plan;
  return withStatus(plan, force.link, "candidate", force.built ? "existing" : "forbidden");
}

/**
 * A forced solve's design as a result of the plan itself, or null where the plan rules it out, as
 * it does a forbidden link. Its bound and its proof hold only for the forced problem, and stay behind.
 */
export function unforced(plan: Plan, forced: SolveResult, linkId: string): SolveResult | null {
  if (forced.cost === null || checkDesign(plan, forced.links).length > 0) return null;
  const links = forced.links.map((link) =>
    link.id === linkId ? { ...link, status: "candidate" as const } : link,
  );
  const { result } = startProgress(plan.requirement);
  return withGap({
    ...result,
    status: "feasible",
    cost: forced.cost,
    links,
    unavoidable: unavoidableIn(plan, links),
  });
}

interface Offer {
  /** None of them is forbidden. */
  readonly links: readonly Link[];
  readonly generated: GeneratedCandidates | null;
}

/** What may be built. A generated link that is forced leaves the rule, to be required or gone. */
export function offerOf(
  listed: readonly Link[],
  generated: GeneratedCandidates | null,
  sites: readonly Site[],
  force?: ForcedLink,
): Offer {
  const links = listed.filter((link) => link.status !== "forbidden");
  if (!force || force.link.pieces || listed.some((link) => link.id === force.link.id))
    return { links, generated };
  const [a, b] = endIndices(sites, force.link) ?? [0, 0];
  const link = a < b && generated ? generated.link(a, b) : null;
  if (!generated || link?.id !== force.link.id || link.cost === Infinity) {
    throw InputError.at(`link ${force.link.id}`, "It is no longer on offer. Choose another link.");
  }
  return {
    links: force.built ? [...links, { ...link, status: "required" }] : links,
    generated: {
      ...generated,
      cost: (u, v) => (u === a && v === b ? Infinity : generated.cost(u, v)),
    },
  };
}
