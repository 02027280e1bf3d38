/** What files do to a project's rules, which is as little as can be. */
import type { CandidateRule, Link, Network, Plan } from "../../network/model";
import { endsOf } from "../../network/site-indices";
import { statesCosts } from "./currency";
import type { Findings, Part } from "./findings";

const isAllowed = ({ status }: Link): boolean => status !== "forbidden";

/** Listed links are the candidates. A list of forbidden ones, or a few quotes, speaks of all the pairs. */
export function firstOffer(
  { sites, links }: Network,
  parts: readonly Part[],
): CandidateRule["offer"] {
  const allowed = links.filter(isAllowed);
  const areApart = parts.every(({ draft }) => !draft.sites || draft.links.length === 0);
  const areFew = allowed.length < sites.length - 1 && new Set(endsOf(allowed)).size < sites.length;
  const areQuotes = allowed.every(
    ({ cost, status }) => cost !== undefined && status !== "existing",
  );
  const speakOfAll = areApart && areFew && areQuotes && sites.every(({ position }) => position);
  return allowed.length === 0 || speakOfAll ? "complete" : "listed";
}

/**
 * Every pair is offered for want of links. So that a table of sites and then one of links make
 * the network that they make together, links that reach every site take that offer's place.
 * Prices beside a rule for the other pairs do not.
 */
export function offerAfter(plan: Plan, network: Network): CandidateRule["offer"] {
  const { offer } = plan.candidates;

  if (offer !== "complete" || plan.network.links.length > 0) return offer;
  const links = network.links.filter(isAllowed);
  const reachAll = new Set(endsOf(links)).size === network.sites.length;
  const areBuilt = links.every(({ status }) => status === "existing");
  const areQuotes = plan.costs.rate !== undefined && links.some(({ cost }) => cost !== undefined);
  return reachAll && !areBuilt && !areQuotes ? "listed" : offer;
}

export function warnOfIdleValues(
  parts: readonly Part[],
  { basis, distance }: Plan["costs"],
  findings: Findings,
): void {
  if (basis === "distance" && parts.some(statesCosts)) {
    findings.warnings.push(
      "These prices have no effect, as the project costs every link by its rule. " +
        "To use them, let a link have its own cost (--cost own).",
    );
  }
  if (distance && parts.some(({ draft }) => draft.links.some(({ length }) => length))) {
    findings.warnings.push(
      "These lengths have no effect, as the project takes every length from positions.",
    );
  }
}
