import { againstAtOnce, hasWeights, protectedWord, weightText } from "../analysis";
import type { Markup } from "../picture/markup";
import { resultOverlay } from "../picture/result-overlay";
import { capitalised, formatNumber } from "../text/words";
import { mapFigure, paragraph, section, table } from "./blocks";
import { HOW_PHASES_ARE_CHOSEN, phaseRows } from "./phase-rows";
import { withUnit } from "./rounding";
import type { DesignSubject } from "./subject";

/** With more, the first page's map is too small to follow the phases on. */
const FEW_SITES = 40;

export async function phases(subject: DesignSubject): Promise<Markup | null> {
  const { plan, money } = subject;
  const rows = phaseRows(subject);
  if (rows.length < 2) return null;
  return section("Phases", [
    paragraph(HOW_PHASES_ARE_CHOSEN, againstAtOnce(subject.result, subject.money.text)),
    table(rows, [
      { heading: "Phase", cell: ({ number }) => number },
      { heading: "Links", cell: ({ linkCount }) => formatNumber(linkCount), isNumeric: true },
      {
        heading: withUnit("Cost", plan.costs.currency),
        cell: ({ spent }) => money.figure(spent),
        isNumeric: true,
      },
      { heading: "Spent so far", cell: ({ cost }) => money.figure(cost), isNumeric: true },
      { heading: "Budget so far", cell: ({ budget }) => money.figure(budget), isNumeric: true },
      {
        heading: `Sites ${protectedWord(plan)}`,
        cell: ({ protectedSites }) => formatNumber(protectedSites.length),
        isNumeric: true,
      },
      {
        heading: "Their weight",
        cell: ({ protectedWeight }) =>
          hasWeights(plan.network) && weightText(protectedWeight, plan),
        isNumeric: true,
      },
      { heading: "Best step", cell: ({ proof }) => capitalised(proof) },
    ]),
    subject.design.sites.length > FEW_SITES &&
      (await mapFigure(subject, resultOverlay(subject), "What is built when.", "page")),
  ]);
}
