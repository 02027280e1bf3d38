/** The report of an audit: how a network stands, with no design asked for. */
import {
  describeFailures,
  describeVerdict,
  downtimeText,
  goalLabel,
  inRuns,
  type PairFigures,
  remainsOf,
  routeWords,
  type Topology,
  verdictOf,
  whatIf,
} from "../analysis";
import { nearMisses } from "../ground/near-misses";
import { sharedRoutes } from "../ground/shared-routes";
import { formatLengthAndDelay } from "../network/delay";
import type { Background, Plan } from "../network/model";
import { describePlanRequirement } from "../network/requirement";
import type { Failures } from "../network/result";
import { markup, type Content, type Markup } from "../picture/markup";
import { weakPointsOverlay } from "../picture/overlays";
import { counted, formatNumber, listed } from "../text/words";
import { assumptionsSection, bullets, mapFigure, section, standingTable, table } from "./blocks";
import { criticalCutsSection, unavoidableFailures, weakPointsSection } from "./cuts";
import { downtime } from "./downtime";
import { detourFinding, sharedRoutesFinding, sharedRoutesMap } from "./findings";
import { withoutOpaqueIds } from "./names";
import { pageHtml } from "./page";
import { type Standing, standingOf } from "./standing";
import { type Subject, subjectOf } from "./subject";

export interface AuditRequest {
  readonly plan: Plan;
  /** The listed links, or a design. */
  readonly topology: Topology;
  /** The report is then of what is left without them. */
  readonly failures?: Failures;
  readonly pairs?: readonly PairFigures[];
  readonly warnings?: readonly string[];
  readonly background?: Background | null;
  readonly date: Date;
}

const MOST_NAMED = 30;
const MOST_NEAR_MISSES = 5;

export async function auditHtml(request: AuditRequest): Promise<string> {
  const { plan, topology, failures, pairs = [], warnings = [], date } = request;
  const remains = failures ? remainsOf(topology, failures) : topology;
  const subject = subjectOf(plan, inRuns(remains), request.background, topology.links);
  const { design, labelOf } = subject;
  const standing = standingOf(failures ? "What remains" : "As it stands", remains, design);
  const verdict = verdictOf(remains);
  const { routes } = sharedRoutes(design);
  const overlay = weakPointsOverlay(design.links, standing.weakPoints.groups);
  const reasons = describeVerdict({ ...remains, sites: subject.network.sites }, verdict);
  const size = `${counted(design.sites.length, "site")} and ${counted(design.links.length, "link")}`;
  const findings = [
    unprotectedFinding(subject, standing),
    sharedRoutesFinding(subject, routes),
    nearMissFinding(subject),
    detourFinding(subject, standing),
  ].filter(Boolean);
  const front = markup`<p class="lead">The requirement is ${!verdict.meetsRequirement && "not "}met.</p>
${failures ? outageNotice(subject, topology, failures) : null}
<p>It asks for a network that ${describePlanRequirement({ ...plan, budgets: undefined })}. ${withoutOpaqueIds(reasons.slice(0, 3).join(" "), labelOf)}</p>
${standingTable(subject, [standing])}
${await mapFigure(subject, overlay, `${size}.`, "front")}`;
  return pageHtml({
    kind: "Audit report",
    plan,
    date,
    front,
    rest: [
      findings.length > 0 &&
        section("Findings", [bullets(findings), await sharedRoutesMap(subject, routes)]),
      await (standing.weakPoints.count > 0
        ? weakPointsSection(subject, standing, "Weak points")
        : criticalCutsSection(subject)),
      unavoidableFailures(subject),
      pairsSection(subject, pairs),
      downtime(subject, [standing]),
      assumptionsSection(subject, warnings, "audit"),
    ],
  });
}

function outageNotice({ network, labelOf }: Subject, intact: Topology, failures: Failures): Markup {
  const { cutOff } = whatIf(intact, failures);
  const down = describeFailures({ ...intact, sites: network.sites }, failures);
  const effect = listed(cutOff.map(labelOf)) || "no site";
  return markup`<p class="notice">This is the network without ${down}, which cuts off ${effect}.</p>`;
}

function unprotectedFinding({ design, labelOf }: Subject, standing: Standing): Content {
  const held = new Set(standing.protected.sites);
  const names = design.sites
    .filter(({ id, hub, paths = design.requirement.k }) => paths > 0 && !hub && !held.has(id))
    .sort((a, b) => (b.weight ?? 1) - (a.weight ?? 1))
    .map(({ id }) => labelOf(id));
  const count = counted(names.length, "site falls", "sites fall");
  return names.length > 0 && markup`<b>${count} short:</b> ${listed(names, MOST_NAMED)}.`;
}

function nearMissFinding({ design }: Subject): Content {
  const misses = nearMisses(design);
  const nearest = misses.slice(0, MOST_NEAR_MISSES).map(routeWords(design).missed);
  const rest =
    misses.length > nearest.length && `; and ${formatNumber(misses.length - nearest.length)} more`;
  return (
    misses.length > 0 &&
    markup`<b>Links pass sites without joining them.</b> ${nearest.join("; ")}${rest}.`
  );
}

function pairsSection({ plan, design, labelOf }: Subject, pairs: readonly PairFigures[]): Content {
  const path = (length: number | null, hops: number | null): string =>
    hops === null
      ? "no path"
      : (length === null ? "" : `${formatLengthAndDelay(length, plan)}, `) + counted(hops, "hop");
  const figures = table(pairs, [
    { heading: "From", cell: ({ between }) => labelOf(between[0]) },
    {
      heading: "To",
      cell: ({ between: [, to] }) => (to === null ? goalLabel(design, to) : labelOf(to)),
    },
    { heading: "With nothing down", cell: ({ length, hops }) => path(length, hops) },
    {
      heading: "After the worst failures",
      cell: (pair) => (pair.complete ? "" : "at least ") + path(pair.failedLength, pair.failedHops),
    },
    {
      heading: "Down a year",
      cell: (pair) => pair.downtime && downtimeText(pair.downtime),
      isNumeric: true,
    },
  ]);
  return pairs.length > 0 && section("Chosen pairs", figures);
}
