/** What else a reader should know of a network, a sentence or two each. */
import {
  describeFailures,
  hubsLabel,
  pathFigures,
  protectionOf,
  routeWords,
  sharedRouteCaveat,
  type WeighedSites,
} from "../analysis";
import type { SharedRoute } from "../ground/shared-routes";
import { lengthUnit } from "../network/words";
import { markup, type Markup } from "../picture/markup";
import { designOverlay } from "../picture/overlays";
import { counted, formatNumber, listed } from "../text/words";
import { mapFigure } from "./blocks";
import type { Standing } from "./standing";
import type { DesignSubject, Subject } from "./subject";

const MOST_SHARED_ROUTES = 5;
const MOST_NAMED = 30;

export function singlePointsFinding(
  { design, result }: DesignSubject,
  { weakPoints: { count, complete } }: Standing,
): Markup | null {
  const caveat = design.requirement.connectivity === "edge" && " Sites are taken never to fail.";
  if (count === 0) {
    return complete ? markup`<b>The design has no single point of failure.</b>${caveat}` : null;
  }
  const points = counted(count, "single point of failure", "single points of failure");
  const reasons = [
    design.sites.some(({ paths = design.requirement.k, hub }) => paths === 1 && !hub) &&
      "a site needs only one path",
    result.unavoidable && "no design could avoid it",
    result.phases && "the budget does not reach",
  ].filter(Boolean);
  const why = reasons.length > 0 && ` That is allowed where ${reasons.join(", or where ")}.`;
  return markup`<b>The design has ${!complete && "at least "}${points}.</b>${why}${caveat}`;
}

/** Under a budget: who is left out. */
export function unprotectedFindings(subject: DesignSubject): Markup[] {
  const { plan, result, design, labelOf } = subject;
  const protection = result.phases && protectionOf(plan, result.links);
  if (!protection) return [];
  const weights = new Map(design.sites.map(({ id, weight = 1 }) => [id, weight]));
  const finding = ({ sites }: WeighedSites, state: string): Markup[] => {
    const heaviestFirst = sites.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
    const names = listed(heaviestFirst.map(labelOf), MOST_NAMED);
    return sites.length > 0
      ? [markup`<b>${counted(sites.length, "site is", "sites are")} ${state}:</b> ${names}.`]
      : [];
  };
  return [
    ...finding(protection.connected, "connected but not protected"),
    ...finding(protection.unreached, `not connected to ${hubsLabel(design)}`),
  ];
}

export function sharedRoutesFinding(
  { design }: Subject,
  routes: readonly SharedRoute[],
): Markup | null {
  if (routes.length === 0) return null;
  const longest = routes.slice(0, MOST_SHARED_ROUTES).map(routeWords(design).shared);
  return markup`<b>Some links may share a trench.</b> ${sharedRouteCaveat(routes)} ${longest.join("; ")}.`;
}

export async function sharedRoutesMap(
  subject: Subject,
  routes: readonly SharedRoute[],
): Promise<Markup | null> {
  if (routes.length === 0) return null;
  const traces = routes.flatMap(({ stretches }) => stretches);
  const overlay = { ...designOverlay(subject.design.links), traces };
  return mapFigure(subject, overlay, "Amber marks where links run together.", "wide");
}

export function detourFinding(
  { plan, design, labelOf }: Subject,
  { detour }: Standing,
): Markup | null {
  const { byLength, byHops, complete } = detour;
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
