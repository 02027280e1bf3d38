/** The first page: the decision, for whoever approves it and reads no further. */
import { hasWeights } from "../analysis";
import { totalLength } from "../analysis/path";
import type { SharedRoute } from "../ground/shared-routes";
import { totalWeight } from "../network/budgets";
import { isDrop } from "../network/junctions";
import { unpricedWater } from "../network/terrain/water";
import { formatLength } from "../network/words";
import { markup, type Content, type Markup } from "../picture/markup";
import { resultOverlay } from "../picture/result-overlay";
import { counted, formatNumber, formatPercent, shareText } from "../text/words";
import { keyFigures, mapFigure, type KeyFigure, standingTable } from "./blocks";
import { assurance, decision, misfit, outcome } from "./decision";
import { phaseRows } from "./phase-rows";
import { withUnit } from "./rounding";
import { type BeforeAndAfter } from "./standing";
import type { DesignSubject } from "./subject";

export async function summary(
  subject: DesignSubject,
  { before, after }: BeforeAndAfter,
  routes: readonly SharedRoute[],
): Promise<Markup> {
  const { plan, result, money } = subject;
  const fault = misfit(subject, "report");
  return markup`<p class="lead">${decision(subject)} ${assurance(subject)}</p>
<p>${outcome(subject)}</p>
${fault && markup`<p class="notice">${fault}</p>`}
${keyFigures([
  {
    label: withUnit("Cost", plan.costs.currency),
    value: money.figure(result.cost ?? 0),
    note: costNote(subject),
  },
  buildFigure(subject),
  proofFigure(subject),
])}
${standingTable(subject, before ? [before, after] : [after])}
${caveats(subject, routes)}
${await mapFigure(subject, resultOverlay({ plan, result }), "")}`;
}

const MOST_PHASES_IN_A_NOTE = 3;

function costNote(subject: DesignSubject): string {
  const {
    result: { phases = [] },
    money,
  } = subject;
  if (phases.length === 0) return "of the links to build";
  if (phases.length === 1) return `of a budget of ${money.figure(phases[0].budget)}`;
  if (phases.length <= MOST_PHASES_IN_A_NOTE)
    return phaseRows(subject)
      .map(({ spent }) => money.figure(spent))
      .join(" + ");
  return `of which ${money.figure(phases[0].cost)} in phase 1`;
}

/** What would change the decision, if it were not known. The pages after have more. */
function caveats(
  { plan, result, purchases }: DesignSubject,
  routes: readonly SharedRoute[],
): Content {
  const { unavoidable = [] } = result;
  const sites = new Set(unavoidable.flatMap(({ cutOff }) => cutOff.flat())).size;
  const water = unpricedWater(plan, result.links);
  const estimated = new Set(plan.network.sites.flatMap((site) => (site.estimated ? site.id : [])));
  const guessed = purchases.filter(
    ({ source, target }) => estimated.has(source) || estimated.has(target),
  );
  const sentences = [
    guessed.length > 0 &&
      `${counted(guessed.length, "link to build ends", "links to build end")} at a site whose position is only estimated.`,
    unavoidable.length > 0 &&
      `It does not survive ${counted(unavoidable.length, "failure")} that no design could, affecting ${counted(sites, "site")}.`,
    routes.length > 0 && `Links may share a trench in ${counted(routes.length, "place")}.`,
    water && `${formatNumber(water.length, 0)} km of water are priced as land.`,
  ].filter(Boolean);
  return sentences.length > 0 && markup`<p class="notice">${sentences.join(" ")}</p>`;
}

function buildFigure({ plan, design, purchases }: DesignSubject): KeyFigure {
  const length = totalLength(purchases);
  const drops = purchases.filter(isDrop).length;
  const existing = design.links.length - (purchases.length - drops);
  const notes = [
    drops > 0 && `and ${counted(drops, "drop")}`,
    length && `length ${formatLength(length, plan)}`,
    existing > 0 && `beside ${formatNumber(existing)} existing`,
  ];
  const note = notes.filter(Boolean).join(", ");
  return { label: "Links to build", value: formatNumber(purchases.length - drops), note };
}

function proofFigure({ plan, result }: DesignSubject): KeyFigure {
  const { status, gap, lowerBound, phases = [] } = result;
  const labels = ["Cheapest possible?", "Best for the budget?", "Best at each step?"];
  const label = labels[Math.min(2, phases.length)];
  if (status === "optimal") return { label, value: "Yes", note: "proven optimal" };
  const unproven = (note: string): KeyFigure => ({ label, value: "Not proven", note });
  if (phases.length > 1) return unproven("see each phase");
  const [phase] = phases;
  if (phase && phase.weightBound > phase.protectedWeight) {
    const share = shareText(phase.weightBound, totalWeight(plan));
    return unproven(`${share} of the ${hasWeights(plan.network) ? "weight" : "sites"} at most`);
  }
  return unproven(
    lowerBound > 0 ? `at most ${formatPercent(gap ?? 1)} could be saved` : "the search was stopped",
  );
}
