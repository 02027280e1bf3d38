/** Changes to a plan that would get past a bottleneck, or at least widen it. */
import { failureCount, canAccept, tightestLimit } from "../../../src/analysis";
import { without } from "../../../src/network/collections";
import { changeSites, setLinkStatus } from "../../../src/network/edits";
import type { CandidateRule, Link, Plan, Site, Factor } from "../../../src/network/model";
import { formatLimit, withPairLimits, withPathLimits } from "../../../src/network/path-limits";
import { priceLinks } from "../../../src/network/pricing";
import { pathsOf } from "../../../src/network/requirement";
import type { Blocker, SolveResult } from "../../../src/network/result";
import { hasForbiddenGround } from "../../../src/network/terrain/rules";
import { planProblems } from "../../../src/network/validate";
import { formatCost, lengthUnit, siteLabeller } from "../../../src/network/words";
import { counted, listed } from "../../../src/text/words";

export interface Remedy {
  readonly title: string;
  readonly detail: string;
  readonly plan: Plan;
}

/** Solves far enough to tell whether there is a design, or gives up. */
type Trial = (plan: Plan) => Promise<SolveResult>;

/** Each is tried before it is offered. One that leaves the bottleneck as it was is left out. */
export async function triedRemedies(plan: Plan, blocker: Blocker, trial: Trial): Promise<Remedy[]> {
  async function tried(finders: readonly (typeof allowForbidden)[]): Promise<Remedy[]> {
    const helpful: Remedy[] = [];
    for (const remedy of finders.flatMap((find) => find(plan, blocker) ?? [])) {
      const next = (await trial(remedy.plan)).blocker;
      if (!next) helpful.push(remedy);
      else if (isProgress(blocker, next)) {
        helpful.push({ ...remedy, detail: `${remedy.detail} It is not enough by itself.` });
      }
    }
    return helpful;
  }
  if (blocker.overBudget) return tried([raiseBudgets, releaseRequired]);
  if (blocker.overlong) return tried([loosenLimits, allowEveryForbidden, offerMorePairs]);
  const isCut = blocker.between !== null;
  return [
    ...(await tried(
      isCut
        ? [acceptUnavoidable, allowForbidden, priceForbiddenGround, offerMorePairs, offerParallels]
        : [liftPortLimits],
    )),
    ...(await lowerK(plan, blocker, trial)),
    ...(await tried(isCut ? [lowerOwnPaths, protectLinksOnly] : [])),
  ];
}

const isProgress = (before: Blocker, after: Blocker): boolean =>
  (before.overlong === undefined) !== (after.overlong === undefined) ||
  (before.between === null) !== (after.between === null) ||
  failureCount(after) > failureCount(before) ||
  JSON.stringify(after.cutOff) !== JSON.stringify(before.cutOff);

const withCandidates = (plan: Plan, change: Partial<CandidateRule>): Plan => ({
  ...plan,
  candidates: { ...plan.candidates, ...change },
});

function withSites(plan: Plan, sites: readonly Site[], change: Partial<Site>): Plan {
  return {
    ...plan,
    network: changeSites(
      plan.network,
      sites.map(({ id }) => id),
      change,
    ),
  };
}

function sitesCutOff({ network }: Plan, { cutOff }: Blocker): Site[] {
  const ids = new Set(cutOff);
  return network.sites.filter(({ id }) => ids.has(id));
}

function names({ network }: Plan, sites: readonly Site[]): string {
  const labelOf = siteLabeller(network);
  return listed(
    sites.map(({ id }) => labelOf(id)),
    3,
  );
}

/** The listed links that join the two sides without touching a failed site. */
function linksAcross({ network }: Plan, { cutOff, failedSites }: Blocker): Link[] {
  const [side, failed] = [new Set(cutOff), new Set(failedSites)];
  return network.links.filter(
    ({ source, target }) =>
      side.has(source) !== side.has(target) && !failed.has(source) && !failed.has(target),
  );
}

function acceptUnavoidable(plan: Plan, blocker: Blocker): Remedy | null {
  if (!canAccept(plan, blocker)) return null;
  return {
    title: "Accept what cannot be avoided",
    detail: "Every other failure is still survived, and the result lists these.",
    plan: { ...plan, acceptUnavoidable: true },
  };
}

function raiseBudgets(plan: Plan, { overBudget }: Blocker): Remedy {
  const least = overBudget?.cost ?? 0;
  return {
    title: `Raise the budget to ${formatCost(least, plan.costs)}`,
    detail: "That pays for the required links.",
    plan: { ...plan, budgets: plan.budgets?.map((budget) => Math.max(budget, least)) },
  };
}

function releaseRequired(plan: Plan, { links }: Blocker): Remedy {
  const ids = links.map(({ id }) => id);
  return {
    title: `Make ${counted(ids.length, "required link")} optional`,
    detail: "The budget then goes to whatever protects most.",
    plan: { ...plan, network: setLinkStatus(plan.network, ids, "candidate") },
  };
}

function loosenLimits(plan: Plan, { overlong = [] }: Blocker): Remedy {
  const loosened = overlong.reduce((own, path) => {
    const change = { [path.limit]: tightestLimit(path) ?? undefined };
    const pair = path.pair === undefined ? undefined : plan.pathLimits?.pairs?.[path.pair];
    return pair
      ? withPairLimits(own, [{ source: pair.source, target: pair.target, ...change }])
      : withPathLimits(own, change);
  }, plan);
  const tightest = overlong.length === 1 ? tightestLimit(overlong[0]) : null;
  return {
    title:
      tightest === null
        ? `Loosen ${counted(overlong.length, "path limit")}`
        : `Loosen the limit to ${formatLimit(overlong[0].limit, tightest, plan)}`,
    detail: "That is as tight as these candidates allow.",
    plan: loosened,
  };
}

/** A shorter path may lie anywhere, so there is no cut to look across. */
function allowEveryForbidden(plan: Plan): Remedy | null {
  const ids = plan.network.links.filter(({ status }) => status === "forbidden").map(({ id }) => id);
  if (ids.length === 0) return null;
  return {
    title: `Allow ${counted(ids.length, "forbidden link")}`,
    detail: "Some of them make shorter paths.",
    plan: { ...plan, network: setLinkStatus(plan.network, ids, "candidate") },
  };
}

function allowForbidden(plan: Plan, blocker: Blocker): Remedy | null {
  const ids = linksAcross(plan, blocker)
    .filter(({ status }) => status === "forbidden")
    .map(({ id }) => id);
  if (ids.length === 0) return null;
  return {
    title: `Allow ${counted(ids.length, "forbidden link")}`,
    detail: "That adds to the candidates across the bottleneck.",
    plan: { ...plan, network: setLinkStatus(plan.network, ids, "candidate") },
  };
}

/** The rule offers nothing between two sites that have a listed link, be it a forbidden one. */
function hasUnlistedPairAcross(plan: Plan, blocker: Blocker): boolean {
  const { cutOff, failedSites } = blocker;
  const pairs = cutOff.length * (plan.network.sites.length - cutOff.length - failedSites.length);
  const listedPairs = linksAcross(plan, blocker).map(({ source, target }) =>
    JSON.stringify([source, target].sort()),
  );
  return new Set(listedPairs).size < pairs;
}

const isSolvable = (plan: Plan): boolean => planProblems(plan).length === 0;

const LAST_RESORT_FACTOR = 10;

function priceForbiddenGround(plan: Plan): Remedy | null {
  if (!hasForbiddenGround(plan.costs)) return null;
  const priced = <Given extends Factor | undefined>(factor: Given): Given | number =>
    factor === "forbidden" ? LAST_RESORT_FACTOR : factor;
  const { waterFactor, abroadFactor, zones } = plan.costs;
  const costs = without({
    ...plan.costs,
    waterFactor: priced(waterFactor),
    abroadFactor: priced(abroadFactor),
    zones: zones?.map((zone) => ({ ...zone, factor: priced(zone.factor) })),
  });
  if (!isSolvable({ ...plan, costs })) return null;
  return {
    title: `Allow forbidden ground at ${LAST_RESORT_FACTOR} times the rate`,
    detail: "The design then shows where it has to be crossed.",
    plan: { ...plan, costs },
  };
}

/** NaN, which no plan accepts, where no link has both a cost and a length. */
function averageRate(plan: Plan): number {
  const priced = priceLinks(plan).filter(
    ({ status, length }, at) =>
      status !== "forbidden" && length && plan.network.links[at].cost !== undefined,
  );
  // In an upgrade, what the existing links once cost is all that there is to go by.
  const toBuild = priced.filter(({ status }) => status !== "existing");
  const measured = toBuild.length > 0 ? toBuild : priced;
  const length = measured.reduce((sum, link) => sum + (link.length ?? 0), 0);
  const cost = measured.reduce((sum, link) => sum + link.cost, 0);
  return Number((cost / length).toPrecision(3));
}

function offerMorePairs(plan: Plan, blocker: Blocker): Remedy | null {
  const { offer, maxLength } = plan.candidates;
  // A planner who builds along corridors has ruled straight lines out.
  if (plan.corridors && offer === "listed") return null;
  if (offer === "complete" && maxLength === undefined) return null;
  if (!hasUnlistedPairAcross(plan, blocker)) return null;
  const title = "Offer a link between every pair of sites";
  const widened = withCandidates(plan, { offer: "complete", maxLength: undefined });
  if (isSolvable(widened))
    return { title, detail: "The most candidates that there can be.", plan: widened };
  // Beside links that have prices of their own, generated ones need a rate.
  const rate = averageRate(plan);
  const rated = { ...widened, costs: { ...plan.costs, rate } };
  if (!isSolvable(rated)) return null;
  const price = `${formatCost(rate, plan.costs)} per ${lengthUnit(plan) || "unit of length"}`;
  return { title, detail: `Priced at ${price}, the average of the listed links.`, plan: rated };
}

function offerParallels(plan: Plan, blocker: Blocker): Remedy | null {
  const { offer, allowParallel } = plan.candidates;
  if (offer === "listed" || allowParallel) return null;
  if (linksAcross(plan, blocker).every(({ status }) => status === "forbidden")) return null;
  return {
    title: "Offer a second link beside each listed one",
    detail: "The two count as failing separately.",
    plan: withCandidates(plan, { allowParallel: true }),
  };
}

/** Goes down to the first k that has a design. Sites' own paths or port limits may leave none. */
async function lowerK(plan: Plan, blocker: Blocker, trial: Trial): Promise<Remedy[]> {
  const { requirement, network } = plan;
  const k = Math.min(requirement.k - 1, blocker.between ? failureCount(blocker) : Infinity);
  const ends = network.sites.filter(
    ({ id, hub }) => !hub && (blocker.between?.includes(id) ?? true),
  );
  if (k < 1 || ends.every((site) => site.paths !== undefined)) return [];
  const lowered = { ...plan, requirement: { ...requirement, k } };
  const next = (await trial(lowered)).blocker;
  if (next) return lowerK(lowered, next, trial);
  const detail = network.sites.some((site) => site.paths !== undefined)
    ? "For every site that has no number of paths of its own."
    : "No higher k has a design.";
  return [{ title: `Lower k to ${k}`, detail, plan: lowered }];
}

function lowerOwnPaths(plan: Plan, blocker: Blocker): Remedy | null {
  const paths = failureCount(blocker);
  const sites = sitesCutOff(plan, blocker).filter(
    (site) => pathsOf(site, plan.requirement) > paths,
  );
  if (sites.length === 0) return null;
  return {
    title:
      paths === 0
        ? `Make ${names(plan, sites)} optional`
        : `Ask only ${counted(paths, "path")} for ${names(plan, sites)}`,
    detail: "The other sites keep their requirement.",
    plan: withSites(plan, sites, { paths }),
  };
}

function protectLinksOnly(plan: Plan, blocker: Blocker): Remedy | null {
  if (blocker.failedSites.length === 0) return null;
  return {
    title: "Protect against link failures only",
    detail: "Sites are then taken never to fail.",
    plan: { ...plan, requirement: { ...plan.requirement, connectivity: "edge" } },
  };
}

function liftPortLimits(plan: Plan, blocker: Blocker): Remedy | null {
  const sites = sitesCutOff(plan, blocker).filter((site) => site.maxLinks !== undefined);
  if (sites.length === 0) return null;
  return {
    title: `Lift the port limit of ${names(plan, sites)}`,
    detail: "The design then shows how many ports are needed.",
    plan: withSites(plan, sites, { maxLinks: undefined }),
  };
}
