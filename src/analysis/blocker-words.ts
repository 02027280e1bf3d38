/** Why no design can exist. It is worded when it is shown, since sites can be renamed after a solve. */
import { withJunctions } from "../network/junctions";
import type { Plan } from "../network/model";
import { formatLimit, roundedUp } from "../network/path-limits";
import { pathsOf } from "../network/requirement";
import type { Blocker, SolveResult, Overlong } from "../network/result";
import { hasForbiddenGround } from "../network/terrain/rules";
import { formatCost, linkLabel, siteLabeller } from "../network/words";
import { counted, listed, capitalised } from "../text/words";
import { failureCount } from "./cut";
import { describeFailures, hubsLabel, describeOverlong } from "./words";

export type Bottleneck = Omit<Blocker, "message">;

/** A clause: "nothing connects Lyon to Nice". */
export function describeBottleneck(plan: Plan, blocker: Bottleneck): string {
  const { network, requirement } = plan;
  const all = withJunctions(network, blocker.links);
  const labelOf = siteLabeller(all);
  const { between, cutOff, links } = blocker;
  if (blocker.overlong)
    return describeOverlong({ sites: all.sites, links }, blocker.overlong[0], plan);
  if (blocker.overBudget) {
    const { budget, cost } = blocker.overBudget;
    const names = listed(
      links.map((link) => linkLabel(link, labelOf)),
      3,
    );
    const subject = links.length === 1 ? `link ${names} costs` : `links (${names}) cost`;
    return `the required ${subject} ${formatCost(cost, plan.costs)}, more than the budget of ${formatCost(budget, plan.costs)}`;
  }
  const named = new Set(between ?? cutOff);
  const sites = network.sites.filter(({ id }) => named.has(id));
  if (!between) {
    const limits = sites.map(
      ({ id, maxLinks = 0 }) => `${labelOf(id)} (${counted(maxLinks, "link")})`,
    );
    return `no design keeps within the port limits of ${listed(limits)}`;
  }
  const [from, to] = between.map((id) =>
    sites.some((site) => site.hub && site.id === id) ? hubsLabel(network) : labelOf(id),
  );
  if (failureCount(blocker) === 0) return `nothing connects ${from} to ${to}`;
  const failed = describeFailures({ sites: all.sites, links }, blocker);
  const toSurvive =
    Math.min(...sites.filter(({ hub }) => !hub).map((site) => pathsOf(site, requirement))) - 1;
  const failures = toSurvive === 1 ? "single failure" : `${toSurvive} failures`;
  return `the failure of ${failed} separates ${from} from ${to}, which must stay connected after any ${failures}`;
}

/** What the limit would have to be, as a figure to type. Null where no limit would do. */
export const tightestLimit = ({ reached }: Overlong): number | null =>
  reached === null ? null : roundedUp(reached);

function looserLimits(plan: Plan, [first, ...others]: readonly Overlong[]): string {
  const tightest = tightestLimit(first);
  const more =
    others.length > 0
      ? ` ${counted(others.length, "other limit is", "other limits are")} out of reach too.`
      : "";
  if (tightest === null) return `Remove that limit, or offer more candidates.${more}`;
  const ports = plan.network.sites.some(({ maxLinks }) => maxLinks !== undefined)
    ? ", port limits aside,"
    : "";
  return `The tightest limit that can be had${ports} is ${formatLimit(first.limit, tightest, plan)}.${more}`;
}

function wayOut(plan: Plan, blocker: Bottleneck): string {
  if (blocker.overlong) return looserLimits(plan, blocker.overlong);
  const more = "more candidates across this cut";
  if (failureCount(blocker) === 0) return `Offer ${more}.`;
  return blocker.highestK === null
    ? `Ask for fewer paths at one of the two, or offer ${more}.`
    : `The highest k that can be had is ${blocker.highestK}; a higher one needs ${more}.`;
}

/** Whether accepting unavoidable failures would get past it. */
export const canAccept = (
  { network, requirement, acceptUnavoidable }: Plan,
  blocker: Bottleneck,
): boolean =>
  !acceptUnavoidable &&
  !blocker.overlong &&
  failureCount(blocker) === 1 &&
  network.sites.every((site) => pathsOf(site, requirement) <= 2);

export function blockerMessage(plan: Plan, blocker: Bottleneck): string {
  const cause = describeBottleneck(plan, blocker);
  if (blocker.overBudget) {
    const first = (plan.budgets?.length ?? 0) > 1 ? "first " : "";
    return `${capitalised(cause)}. Raise the ${first}budget, or require fewer links.`;
  }
  const barred = hasForbiddenGround(plan.costs) ? " No candidate may touch forbidden ground." : "";
  return blocker.between
    ? `Even with every candidate built, ${cause}.${barred} ${wayOut(plan, blocker)}${canAccept(plan, blocker) ? " What cannot be avoided can also be accepted." : ""}`
    : `${capitalised(cause)}. Raise a port limit, ask for fewer paths, or offer more candidates.`;
}

/** A result in the names of a plan that has the same links on offer. */
export function reworded(plan: Plan, result: SolveResult): SolveResult {
  const { k, connectivity, blocker } = result;
  if (!blocker) return result;
  const message = blockerMessage({ ...plan, requirement: { k, connectivity } }, blocker);
  return { ...result, blocker: { ...blocker, message } };
}
