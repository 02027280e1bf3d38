import {
  criticalCuts,
  describeCut,
  failureCount,
  nameFailures,
  type CriticalCuts,
  type Cut,
  type CutGroup,
  cutOffWithout,
  hasWeights,
  type InRuns,
  type Topology,
} from "../analysis";
import { weightOf } from "../network/budgets";
import type { Failures } from "../network/result";
import { siteLabeller } from "../network/words";
import { markup, type Markup } from "../picture/markup";
import { cutOverlay, weakPointsOverlay } from "../picture/overlays";
import { capitalised, counted, formatNumber, formatWeight, listed } from "../text/words";
import { type Column, mapFigure, paragraph, section, table } from "./blocks";
import { type Standing } from "./standing";
import type { Subject } from "./subject";

/** Shared among the sizes of cut, so that each tier of sites has its say. */
const ROWS = 8;
const WEAK_POINT_ROWS = 10;
const FEWEST_ROWS_PER_SIZE = 3;
const MOST_FAILURES_NAMED = 6;
const MOST_SITES_ON_HALF_A_PAGE = 120;

const sizeOf = ({ cuts }: CutGroup): number => failureCount(cuts[0]);

function weigher({ sites, requirement }: Topology): (ids: readonly string[]) => number {
  const weights = new Map(sites.map((site) => [site.id, weightOf(site, requirement)]));
  return (ids) => ids.reduce((sum, id) => sum + (weights.get(id) ?? 0), 0);
}

export async function criticalCutsSection(subject: Subject): Promise<Markup | null> {
  const found = criticalCuts(subject.design);
  if (found.groups.length === 0) return null;
  const bySize = [...new Set(found.groups.map(sizeOf))].map((size) =>
    found.groups.filter((group) => sizeOf(group) === size),
  );
  const rowsPerSize = Math.max(FEWEST_ROWS_PER_SIZE, Math.floor(ROWS / bySize.length));
  const shown = bySize.flatMap((groups) => groups.slice(0, rowsPerSize));
  const [worst, ...others] = [...bySize.map(([first]) => first), ...shown];
  const sideOf = ({ cuts }: CutGroup): string => JSON.stringify(cuts[0].cutOff);
  const different = others.filter((other) => sideOf(other) !== sideOf(worst));
  const fitsTwice = subject.design.sites.length <= MOST_SITES_ON_HALF_A_PAGE;
  const drawn = [worst, ...different].slice(0, fitsTwice ? 2 : 1);
  const size = drawn.length > 1 ? "half" : "wide";
  const draw = ({ cuts: [cut] }: CutGroup): Promise<Markup> =>
    mapFigure(
      subject,
      cutOverlay(subject.design.links, cut),
      describeCut(subject.design, cut),
      size,
    );

  return section("Critical cuts", [
    introduction(subject, found, bySize.length > 1, shown.length),
    markup`<div class="beside">\n${await Promise.all(drawn.map(draw))}</div>\n`,
    cutTable(subject.design, shown),
  ]);
}

function introduction(
  { design }: Subject,
  { groups, count, complete }: CriticalCuts,
  hasTiers: boolean,
  rows: number,
): Markup {
  const size = Math.min(...groups.map(sizeOf));
  const isRing = size === 2 && !hasTiers && design.links.length === design.sites.length;
  return paragraph(
    "A critical cut is a smallest set of failures that splits the design.",
    hasTiers
      ? "Sites that need more paths have larger cuts of their own."
      : size > 1 && `Here it takes ${size} failures at the same time.`,
    isRing && "The design is one ring, so a second break almost anywhere on it will do.",
    complete
      ? `There ${count === 1 ? "is" : "are"} ${counted(count, "such cut")}.`
      : `There are too many to search through: ${formatNumber(count)} were found, and there may be worse.`,
    count > rows &&
      "The table has the worst, each standing for the similar cuts along the same runs of links.",
  );
}

export function cutTable(
  design: Topology,
  groups: readonly CutGroup[],
  more: readonly Column<CutGroup>[] = [],
): Markup {
  const labelOf = siteLabeller(design);
  const weigh = weigher(design);
  const lost = ({ cuts: [{ cutOff }] }: CutGroup): string[] =>
    cutOff.toSorted((a, b) => weigh([b]) - weigh([a]));
  const failures = (cut: Cut): string =>
    capitalised(listed(nameFailures(design, cut), MOST_FAILURES_NAMED)) || "Nothing";
  return table(groups, [
    { heading: "If these fail", cell: ({ cuts }) => failures(cuts[0]) },
    { heading: "These are cut off", cell: (group) => listed(lost(group).map(labelOf), 3) },
    { heading: "Sites", cell: ({ cuts }) => formatNumber(cuts[0].cutOff.length), isNumeric: true },
    {
      heading: "Weight",
      cell: (group) => hasWeights(design) && formatWeight(weigh(lost(group))),
      isNumeric: true,
    },
    {
      heading: "Similar",
      cell: ({ count }) => count > 1 && formatNumber(count - 1),
      isNumeric: true,
    },
    ...more,
  ]);
}

/** The worst single failures, and what each would do `after` an upgrade. */
export async function weakPointsSection(
  subject: Subject,
  { topology, weakPoints: { groups, count, complete } }: Standing,
  heading: string,
  after?: Standing,
): Promise<Markup | null> {
  if (count === 0) return null;
  const weigh = weigher(topology);
  const harm = ({ cuts: [{ cutOff }] }: CutGroup): number => weigh(cutOff);
  const shown = groups.toSorted((a, b) => harm(b) - harm(a)).slice(0, WEAK_POINT_ROWS);
  const [worst] = shown[0].cuts;
  const afterwards = after && {
    heading: "With this design",
    cell: ({ cuts: [cut] }: CutGroup) => lossText(after.topology, topology, cut),
  };
  return section(heading, [
    paragraph(
      `There ${count === 1 ? "is" : "are"} ${complete ? "" : "at least "}${counted(count, "weak point")}.`,
      describeCut(topology, worst),
      groups.length > 1 &&
        "The table has the next worst too, each standing for the similar ones along the same run of links.",
    ),
    cutTable(topology, shown, afterwards ? [afterwards] : []),
    after !== undefined &&
      (await mapFigure(
        subject,
        weakPointsOverlay(topology.links, groups),
        "Every weak point of today’s network.",
        "wide",
      )),
  ]);
}

/** What the same failure cuts off in a design that has all of today's links, though in runs of its own. */
function lossText(design: InRuns, today: InRuns, cut: Cut): string {
  const parts = new Set(
    today.links
      .filter(({ id }) => cut.failedLinks.includes(id))
      .flatMap((run) => run.parts.map(({ id }) => id)),
  );
  const runs = design.links.filter((run) => run.parts.some(({ id }) => parts.has(id)));
  const outages = runs.length > 0 ? runs.map(({ id }) => ({ ...cut, failedLinks: [id] })) : [cut];
  const lostTo = (failures: Failures): number => cutOffWithout(design, failures).length;
  const lost = Math.max(...outages.map(lostTo));
  return lost > 0 ? `${counted(lost, "site")} cut off` : "None cut off";
}

export function unavoidableFailures({ design, labelOf }: Subject): Markup | null {
  if (!design.unavoidable?.length) return null;
  return section("Failures that cannot be avoided", [
    paragraph(
      "Each would cut these sites off even with every candidate built, so it was accepted. Only a new way into them would mend it.",
    ),
    table(design.unavoidable, [
      {
        heading: "If this fails",
        cell: (failure) => capitalised(listed(nameFailures(design, failure))),
      },
      {
        heading: "These are cut off",
        cell: ({ cutOff }) => listed(cutOff.flat().map(labelOf), Infinity),
      },
    ]),
  ]);
}
