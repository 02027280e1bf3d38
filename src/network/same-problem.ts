/** Whether a result still holds. Names, labels and where a site is merely drawn do not count. */
import type {
  CandidateRule,
  CostRule,
  Link,
  Network,
  Plan,
  Position,
  Site,
  Weights,
} from "./model";

function sameList<T>(
  a: readonly T[] = [],
  b: readonly T[] = [],
  same: (a: T, b: T) => boolean = Object.is,
): boolean {
  return a === b || (a.length === b.length && a.every((x, i) => x === b[i] || same(x, b[i])));
}

const samePosition = (a?: Position, b?: Position): boolean =>
  a?.x === b?.x && a?.y === b?.y && a?.z === b?.z;

const sameSite = (a: Site, b: Site): boolean =>
  a.id === b.id &&
  samePosition(a.position, b.position) &&
  a.paths === b.paths &&
  a.maxLinks === b.maxLinks;

const sameLink = (a: Link, b: Link): boolean =>
  a.id === b.id &&
  a.source === b.source &&
  a.target === b.target &&
  a.cost === b.cost &&
  a.length === b.length &&
  (a.status ?? "candidate") === (b.status ?? "candidate") &&
  sameList(a.riskGroups, b.riskGroups) &&
  sameList(a.route, b.route, samePosition);

function sameWeights(a?: Weights, b?: Weights): boolean {
  if (a?.kind === "formula" && b?.kind === "formula") return a.formula === b.formula;
  if (a?.kind === "matrix" && b?.kind === "matrix") {
    return sameList(a.siteIds, b.siteIds) && sameList(a.lowerTriangle, b.lowerTriangle);
  }
  return a === b;
}

const sameNetwork = (a: Network, b: Network): boolean =>
  a.coordinates === b.coordinates &&
  sameList(a.sites, b.sites, sameSite) &&
  sameList(a.links, b.links, sameLink) &&
  sameWeights(a.weights, b.weights);

function sameCandidates(a: CandidateRule, b: CandidateRule): boolean {
  if (a.offer !== b.offer) return false;
  if (a.offer === "listed") return true;
  if (a.offer === "nearest" && a.nearest !== b.nearest) return false;
  return a.maxLength === b.maxLength && a.allowParallel === b.allowParallel;
}

const sameCosts = (a: CostRule, b: CostRule): boolean =>
  a.basis === b.basis &&
  a.rate === b.rate &&
  a.fixed === b.fixed &&
  a.round === b.round &&
  a.distance === b.distance &&
  a.routeFactor === b.routeFactor;

/** The same links on offer at the same costs. A comparison, which sets its own k, needs no more. */
export const sameChoices = (a: Plan, b: Plan): boolean =>
  sameCandidates(a.candidates, b.candidates) &&
  sameCosts(a.costs, b.costs) &&
  sameNetwork(a.network, b.network);

export const sameProblem = (a: Plan, b: Plan): boolean =>
  a.requirement.k === b.requirement.k &&
  a.requirement.connectivity === b.requirement.connectivity &&
  sameChoices(a, b);
