import {
  criticalCuts,
  describeCut,
  failureCount,
  nameFailures,
  type CriticalCuts,
  type Cut,
  type CutGroup,
} from "../analysis";
import { markup, type Markup } from "../picture/markup";
import { cutOverlay } from "../picture/overlays";
import { capitalised, counted, formatNumber, listed } from "../text/words";
import { mapFigure, paragraph, section, table } from "./blocks";
import type { Subject } from "./subject";

/** Shared among the sizes of cut, so that each tier of sites has its say. */
const ROWS = 8;
const FEWEST_ROWS_PER_SIZE = 3;
const MOST_FAILURES_NAMED = 6;
const MOST_SITES_ON_HALF_A_PAGE = 120;

const sizeOf = ({ cuts }: CutGroup): number => failureCount(cuts[0]);

export async function weakPoints(subject: Subject): Promise<Markup | null> {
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
    cutTable(subject, shown),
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

export function cutTable({ design, labelOf }: Subject, groups: readonly CutGroup[]): Markup {
  const failures = (cut: Cut): string =>
    capitalised(listed(nameFailures(design, cut), MOST_FAILURES_NAMED)) || "Nothing";
  return table(groups, [
    { heading: "If these fail", cell: ({ cuts }) => failures(cuts[0]) },
    { heading: "These are cut off", cell: ({ cuts }) => listed(cuts[0].cutOff.map(labelOf), 3) },
    { heading: "Sites", cell: ({ cuts }) => formatNumber(cuts[0].cutOff.length), isNumeric: true },
    {
      heading: "Similar cuts",
      cell: ({ count }) => count > 1 && formatNumber(count - 1),
      isNumeric: true,
    },
  ]);
}

export function unavoidableFailures({ design, labelOf }: Subject): Markup | null {
  if (!design.unavoidable) return null;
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
