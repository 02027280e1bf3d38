/** The second opinion on a design, before anyone is shown it. */
import { pieced } from "../ground/pieced-plan";
import { generatedCandidates } from "../network/candidates";
import { linkMeasurer } from "../network/lengths";
import type { Link, Plan } from "../network/model";
import { endIndices } from "../network/site-indices";
import { rulingOut } from "../network/terrain/crossing";
import { checkedRoutes } from "./check-routes";
import { graphOf } from "./indexed-graph";
import { designTopology } from "./topology";
import { type Routed, unavoidableIn } from "./unavoidable";
import { overloadsOf, verdictOf } from "./verdict";
import { describeVerdict } from "./words";

/** A sum of costs may pass a budget by this share, as 0.1 + 0.2 does 0.3. */
const ROUNDING = 2e-12;

/**
 * Each way in which the links fall short of the plan, as a sentence. None means that they pass.
 * Only a link's id and ends are taken on trust: its status and risk groups come from the plan.
 */
export function checkDesign(plan: Plan, design: readonly Routed[]): string[] {
  const { routes, faults } = checkedRoutes(
    plan,
    design.filter((link) => link.pieces),
  );
  const listed = new Map(plan.network.links.map((link) => [link.id, link]));
  const rulesOut = rulingOut(plan);
  const accepted = new Map<string, Link>();
  for (const link of design.filter(({ pieces }) => !pieces)) {
    const offered = listed.get(link.id) ?? generatedLink(plan, link);
    if (offered?.id !== link.id || !haveSameEnds(offered, link)) {
      faults.push(`Link ${link.id} is not on offer.`);
    } else if (offered.status === "forbidden") faults.push(`Link ${link.id} is forbidden.`);
    else if (rulesOut(offered)) faults.push(`Link ${link.id} touches forbidden ground.`);
    else if (accepted.has(link.id)) faults.push(`Link ${link.id} is built twice.`);
    else accepted.set(link.id, offered);
  }
  for (const { id, status } of plan.network.links) {
    if ((status === "required" || status === "existing") && !accepted.has(id)) {
      faults.push(`The ${status} link ${id} is missing.`);
    }
  }
  const unmeasured = [...accepted.values(), ...routes];
  const links = plan.pathLimits ? measured(plan, unmeasured) : unmeasured;
  const topology = designTopology(plan, links, unavoidableIn(plan, links));
  const budget = plan.budgets?.at(-1);
  if (budget === undefined) return [...faults, ...describeVerdict(topology, verdictOf(topology))];
  // Under a budget no site has to be protected.
  const overloaded = overloadsOf(graphOf(topology));
  const ofPorts = { meetsRequirement: overloaded.length === 0, breach: null, overloaded };
  const cost = design.reduce(
    (sum, { cost = 0, status }) => sum + (status === "existing" ? 0 : cost),
    0,
  );
  if (cost > budget * (1 + ROUNDING))
    faults.push(`It costs ${cost}, past the budget of ${budget}.`);
  return [...faults, ...describeVerdict(topology, ofPorts)];
}

function measured(plan: Plan, links: readonly Routed[]): Routed[] {
  const measure = linkMeasurer(plan.network, plan.costs);
  const along = (ids: readonly string[]): number =>
    ids.reduce((sum, id) => sum + (pieced(plan)?.pieces.get(id)?.length ?? 0), 0);
  return links.map((link) => ({
    ...link,
    length: link.pieces ? along(link.pieces) : measure(link),
  }));
}

function generatedLink(plan: Plan, link: Link): Link | undefined {
  const ends = endIndices(plan.network.sites, link);
  const candidates = generatedCandidates(plan);
  if (!candidates || !ends || ends[0] === ends[1]) return undefined;
  return candidates.cost(...ends) < Infinity ? candidates.link(...ends) : undefined;
}

const haveSameEnds = (a: Link, b: Link): boolean =>
  (a.source === b.source && a.target === b.target) ||
  (a.source === b.target && a.target === b.source);
