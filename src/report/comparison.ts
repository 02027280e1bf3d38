import {
  costText,
  designTopology,
  premiumSentence,
  premiumText,
  splittingSites,
} from "../analysis";
import type { Comparison } from "../network/project";
import type { ComparisonRow, SolveResult } from "../network/result";
import { sameChoices } from "../network/same-problem";
import { markup, type Content, type Markup } from "../picture/markup";
import { comparisonOverlay } from "../picture/overlays";
import { formatNumber } from "../text/words";
import { mapFigure, paragraph, section, table } from "./blocks";
import { cutTable } from "./cuts";
import type { DesignSubject, Subject } from "./subject";

const MOST_SPLITS = 5;

export async function protectionCompared(
  subject: DesignSubject,
  comparison: Comparison | null = null,
): Promise<Markup | null> {
  const { plan, money } = subject;
  if (!comparison?.rows.length || !sameChoices(comparison.plan, plan)) return null;
  const rounded = (side: SolveResult): SolveResult => ({
    ...side,
    cost: side.cost && money.rounded(side.cost),
    lowerBound: money.rounded(side.lowerBound),
  });
  const rows = comparison.rows.map((row) => ({
    ...row,
    edge: rounded(row.edge),
    node: rounded(row.node),
  }));
  const chosen = rows.find(({ k }) => k === plan.requirement.k) ?? rows[0];
  const unit = plan.costs.currency ? ` (${plan.costs.currency})` : "";
  const isAnyUnproven = rows.some(({ edge, node }) =>
    [edge.status, node.status].includes("feasible"),
  );

  return section("What it costs to survive site failures", [
    paragraph(
      "Link protection (kECSP) takes it that only links fail. Site protection (kNCSP) survives the loss of whole sites as well.",
      premiumSentence(chosen, plan),
      (rows.length > 1 || chosen.k !== plan.requirement.k) && `That is with k = ${chosen.k}.`,
    ),
    table(rows, [
      { heading: "Paths (k)", cell: ({ k }) => k },
      { heading: `Link protection${unit}`, cell: ({ edge }) => costText(edge), isNumeric: true },
      { heading: `Site protection${unit}`, cell: ({ node }) => costText(node), isNumeric: true },
      { heading: "Premium", cell: premiumText, isNumeric: true },
    ]),
    isAnyUnproven &&
      markup`<p class="small">≤ marks a cost that is not proven to be the lowest, and ≈ a premium that rests on one.</p>\n`,
    await bothDesigns(subject, chosen),
    sitesThatSplit(subject, chosen),
  ]);
}

async function bothDesigns(subject: Subject, { k, edge, node }: ComparisonRow): Promise<Content> {
  if (edge.cost === null || node.cost === null) return null;
  const overlay = comparisonOverlay(edge.links, node.links, ["link protection", "site protection"]);
  const differ = overlay.links.some(({ paint }) => paint !== "shared");
  return differ
    ? mapFigure(subject, overlay, `The two designs with k = ${k}.`, "wide")
    : paragraph(`With k = ${k} the two designs are the same.`);
}

function sitesThatSplit(subject: Subject, { k, edge }: ComparisonRow): Content {
  if (edge.cost === null) return null;
  const plan = { ...subject.plan, requirement: { k, connectivity: edge.connectivity } };
  const design = subject.readable(designTopology(plan, edge.links, edge.unavoidable));
  const { groups, count, complete } = splittingSites(design);
  if (count === 0) return null;
  const shown = groups.slice(0, MOST_SPLITS);
  const found = `${complete ? "" : "at least "}${formatNumber(count)}`;
  const note = count > shown.length && ` (the worst of ${found})`;
  return [
    markup`<h3>Failures that would split the design with link protection only${note}</h3>\n`,
    cutTable(design, shown),
  ];
}
