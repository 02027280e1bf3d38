/** The first page: the answer, for a reader who goes no further. */
import { checkDesign, designMetrics, pathFigures, singlePoints, worstDetour } from "../analysis";
import { describeFailures, type DesignMetrics } from "../analysis";
import { describePlanRequirement } from "../network/requirement";
import type { SolveResult } from "../network/result";
import { counted, formatCost, formatLength, formatNumber, formatPercent } from "../network/words";
import { markup, type Markup } from "../picture/markup";
import { designOverlay } from "../picture/overlays";
import { bullets, keyFigures, mapFigure, type KeyFigure } from "./blocks";
import type { Subject } from "./subject";

export async function summary(subject: Subject, cost: number): Promise<Markup> {
  const { plan, result, design } = subject;
  const metrics = designMetrics(design);
  const caption = `The design: ${counted(design.sites.length, "site")} and ${counted(design.links.length, "link")}.`;
  return markup`<p class="lead">${headline(subject, metrics, cost)}</p>
${checkNotice(subject)}
${keyFigures([
  {
    label: "Cost",
    value: formatNumber(cost),
    note: plan.costs.currency ?? "of the links to build",
  },
  buildFigure(subject, metrics),
  proofFigure(result),
  ...pathFigure(subject, metrics),
])}
${await mapFigure(subject, designOverlay(result.links), caption)}
${bullets([singlePointsFinding(subject), ...detourFindings(subject), SCOPE_FINDING])}`;
}

function headline({ plan, result }: Subject, metrics: DesignMetrics, cost: number): string {
  const requirement = describePlanRequirement(plan);
  const { newLinkCount, linkCount } = metrics;
  if (newLinkCount === 0)
    return `Nothing needs building. As it stands, the network ${requirement}.`;
  const links = counted(newLinkCount, newLinkCount < linkCount ? "new link" : "link");
  const proof =
    result.status === "optimal" ? "No cheaper design can." : "A cheaper design may exist.";
  return `Build ${links} for ${formatCost(cost, plan.costs)}, and the network ${requirement}. ${proof}`;
}

/** A saved result can be edited by hand, so the report does not take it on trust. */
function checkNotice({ plan, result }: Subject): Markup | null {
  const [fault] = checkDesign(plan, result.links);
  if (fault === undefined) return null;
  return markup`<p class="notice">Do not rely on this report: the design does not fit its inputs. ${fault} Solve it again.</p>`;
}

function buildFigure({ plan }: Subject, metrics: DesignMetrics): KeyFigure {
  const { newLinkCount, newLength, linkCount } = metrics;
  const notes = [
    newLength !== null && newLinkCount > 0 && `length ${formatLength(newLength, plan)}`,
    linkCount > newLinkCount && `${formatNumber(linkCount - newLinkCount)} existing`,
  ];
  const note = notes.filter(Boolean).join("; ");
  return { label: "Links to build", value: formatNumber(newLinkCount), note };
}

function proofFigure({ status, gap }: SolveResult): KeyFigure {
  const label = "Cheapest possible?";
  return status === "optimal"
    ? { label, value: "Yes", note: "proven optimal" }
    : { label, value: "Not proven", note: `at most ${formatPercent(gap ?? 1)} could be saved` };
}

function pathFigure(
  { plan }: Subject,
  { longestByLength, longestByHops }: DesignMetrics,
): KeyFigure[] {
  if (!longestByHops) return [];
  const hops = counted(longestByHops.hops, "hop");
  const length = longestByLength?.length ?? null;
  const label = "Longest shortest path";
  return length === null
    ? [{ label, value: hops, note: "with nothing down" }]
    : [
        {
          label,
          value: formatLength(length, plan),
          note: `by hops, ${formatNumber(longestByHops.hops)} at most`,
        },
      ];
}

function singlePointsFinding({ design }: Subject): Markup {
  const { count, complete } = singlePoints(design);
  const sitesFail = design.requirement.connectivity === "node";
  const caveat = !sitesFail && " Sites are taken never to fail.";
  if (count === 0 && complete) {
    return markup`<b>No single point of failure.</b> No one failure cuts off any site.${caveat}`;
  }
  const points = counted(count, "single point of failure", "single points of failure");
  return markup`<b>${complete ? points : `At least ${points}`}.</b> The requirement allows this for sites that need only one path.${caveat}`;
}

function detourFindings({ plan, design, labelOf }: Subject): Markup[] {
  const { byLength, byHops, complete } = worstDetour(design);
  const worst = byLength ?? byHops;
  if (!worst) return [];
  const { sites } = worst.path;
  const [from, to] = [sites[0], sites[sites.length - 1]].map(labelOf);
  const mostHops =
    byHops !== null &&
    byHops.path.hops > worst.path.hops &&
    ` Another pair of sites can end up ${counted(byHops.path.hops, "hop")} apart.`;
  const caveat = !complete && " There were too many failures to try them all, so it may be longer.";
  return [
    markup`<b>Worst path after one failure: ${pathFigures(worst.path, plan)}.</b> That is the shortest way from ${from} to ${to} while ${describeFailures(design, worst)} is down.${mostHops}${caveat}`,
  ];
}

const SCOPE_FINDING = markup`<b>Connectivity only.</b> Traffic and capacity are not modelled.`;
