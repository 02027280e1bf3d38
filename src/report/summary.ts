/** The first page: the answer, for a reader who goes no further. */
import {
  checkDesign,
  describeFailures,
  describeVerdict,
  designMetrics,
  type DesignMetrics,
  pathFigures,
  routeWords,
  sharedRouteCaveat,
  singlePoints,
  verdictOf,
  worstDetour,
} from "../analysis";
import { type SharedRoute, sharedRoutes } from "../ground/shared-routes";
import { formatDelay } from "../network/delay";
import { isDrop } from "../network/junctions";
import { describePlanRequirement } from "../network/requirement";
import type { SolveResult } from "../network/result";
import { formatCost, formatLength, lengthUnit } from "../network/words";
import { markup, type Markup } from "../picture/markup";
import { designOverlay } from "../picture/overlays";
import { counted, formatNumber, formatPercent } from "../text/words";
import { bullets, keyFigures, mapFigure, type KeyFigure } from "./blocks";
import type { Subject } from "./subject";
import { waterFinding } from "./terrain";

const MOST_SHARED_ROUTES = 3;

export async function summary(subject: Subject, cost: number): Promise<Markup> {
  const { plan, result, design } = subject;
  const metrics = designMetrics(design);
  const { routes } = sharedRoutes(design);
  const caption = `The design: ${counted(plan.network.sites.length, "site")} and ${counted(design.links.length, "link")}.`;
  const { currency } = plan.costs;
  const costLabel = currency ? `Cost (${currency})` : "Cost";
  return markup`<p class="lead">${headline(subject, metrics, cost)}</p>
<p>The design ${describePlanRequirement(plan)}.</p>
${checkNotice(subject)}${unavoidableNotice(subject)}
${keyFigures([
  { label: costLabel, value: formatCost(cost), note: "of the links to build" },
  buildFigure(subject, metrics),
  proofFigure(result),
  ...pathFigure(subject, metrics),
])}
${await mapFigure(subject, { ...designOverlay(result.links), traces: routes.flatMap(({ stretches }) => stretches) }, caption + (routes.length > 0 ? " Amber marks where links run together." : ""))}
${bullets([todayFinding(subject), waterFinding(subject), singlePointsFinding(subject), sharedRoutesFinding(subject, routes), detourFinding(subject), SCOPE_FINDING])}`;
}

function headline({ plan, result }: Subject, metrics: DesignMetrics, cost: number): string {
  const { newLinkCount, linkCount } = metrics;
  if (newLinkCount === 0)
    return "Nothing needs building: the network meets the requirement as it is.";
  const links = counted(newLinkCount, newLinkCount < linkCount ? "new link" : "link");
  const proof =
    result.status === "optimal"
      ? "No cheaper design meets the requirement."
      : "A cheaper design may exist.";
  return `Build ${links} for ${formatCost(cost, plan.costs)}. ${proof}`;
}

/** A saved result can be edited by hand, so the report does not take it on trust. */
function checkNotice({ plan, result }: Subject): Markup | null {
  const [fault] = checkDesign(plan, result.links);
  if (fault === undefined) return null;
  return markup`<p class="notice">Do not rely on this report: the design does not fit its inputs. ${fault} Solve it again.</p>`;
}

function unavoidableNotice({ result: { unavoidable } }: Subject): Markup | null {
  if (!unavoidable) return null;
  const sites = new Set(unavoidable.flatMap(({ cutOff }) => cutOff.flat())).size;
  return markup`<p class="notice">It does not survive ${counted(unavoidable.length, "failure")} that no design could, affecting ${counted(sites, "site")}. They are listed under “Failures that cannot be avoided”.</p>`;
}

function buildFigure({ plan, result }: Subject, metrics: DesignMetrics): KeyFigure {
  const { newLinkCount, newLength, linkCount } = metrics;
  const drops = result.links.filter(isDrop);
  const notes = [
    newLength !== null && newLinkCount > 0 && `length ${formatLength(newLength, plan)}`,
    linkCount > newLinkCount && `${formatNumber(linkCount - newLinkCount)} existing`,
    drops.length > 0 && `${counted(drops.length, "drop")} to the sites`,
  ];
  const note = notes.filter(Boolean).join("; ");
  return { label: "Links to build", value: formatNumber(newLinkCount), note };
}

function proofFigure({ status, gap, lowerBound }: SolveResult): KeyFigure {
  const label = "Cheapest possible?";
  if (status === "optimal") return { label, value: "Yes", note: "proven optimal" };
  const note =
    lowerBound > 0 ? `at most ${formatPercent(gap ?? 1)} could be saved` : "the search was stopped";
  return { label, value: "Not proven", note };
}

function pathFigure(
  { plan }: Subject,
  { longestByLength, longestByHops, complete }: DesignMetrics,
): KeyFigure[] {
  if (!longestByHops) return [];
  const hops = counted(longestByHops.hops, "hop");
  const length = longestByLength?.length ?? null;
  const label = complete ? "Longest shortest path" : "Longest shortest path found";
  return length === null
    ? [{ label, value: hops, note: "with nothing down" }]
    : [
        {
          label,
          value: formatLength(length, plan),
          note: `${lengthUnit(plan) && `${formatDelay(length)}, `}or ${hops}, with nothing down`,
        },
      ];
}

/** For an upgrade: what is wrong with the network that there is. */
function todayFinding({ design }: Subject): Markup | null {
  const today = { ...design, links: design.links.filter(({ status }) => status === "existing") };
  const [shortfall] = today.links.length > 0 ? describeVerdict(today, verdictOf(today)) : [];
  return shortfall ? markup`<b>The existing links alone fall short.</b> ${shortfall}` : null;
}

function singlePointsFinding({ design }: Subject): Markup | null {
  const { count, complete } = singlePoints(design);
  const caveat = design.requirement.connectivity === "edge" && " Sites are taken never to fail.";
  if (count === 0) {
    return complete ? markup`<b>The design has no single point of failure.</b>${caveat}` : null;
  }
  const points = counted(count, "single point of failure", "single points of failure");
  return markup`<b>The design has ${!complete && "at least "}${points}.</b> The requirement allows this for sites that need only one path${design.unavoidable !== undefined && ", and where it cannot be avoided"}.${caveat}`;
}

function sharedRoutesFinding({ design }: Subject, routes: readonly SharedRoute[]): Markup | null {
  if (routes.length === 0) return null;
  const longest = routes.slice(0, MOST_SHARED_ROUTES).map(routeWords(design).shared);
  return markup`<b>Some links may share a trench.</b> ${sharedRouteCaveat(routes)} ${longest.join("; ")}.`;
}

function detourFinding({ plan, design, labelOf }: Subject): Markup | null {
  const { byLength, byHops, complete } = worstDetour(design);
  const worst = byLength ?? byHops;
  if (!worst) return null;
  const { sites } = worst.path;
  const [from, to] = [sites[0], sites[sites.length - 1]].map(labelOf);
  const mostHops =
    byHops !== null &&
    byHops.path.hops > worst.path.hops &&
    ` Counted in hops, the worst case is ${formatNumber(byHops.path.hops)}.`;
  const caveat = !complete && " There were too many failures to try them all, so it may be longer.";
  return markup`<b>Worst path after one failure: ${worst.path.length !== null && !lengthUnit(plan) && "length "}${pathFigures(worst.path, plan)}.</b> That is the shortest way from ${from} to ${to} while ${describeFailures(design, worst)} is down.${mostHops}${caveat}`;
}

const SCOPE_FINDING = markup`<b>Connectivity only.</b> Traffic and capacity are not modelled.`;
