/** The engine's purchases as the planner's phases, checked. */
import { checkPhases, linksByPhase, protectionOf, unavoidableIn } from "../analysis";
import type { Purchase, Purchases } from "../engine/budget/types";
import { foldedDesign } from "../ground/routes";
import { isDrop } from "../network/junctions";
import type { Plan } from "../network/model";
import { designCost } from "../network/pricing";
import {
  NO_CUTS,
  type Phase,
  type PricedLink,
  type SolveResult,
  type Unavoidable,
} from "../network/result";
import { inFileOrder } from "./checked-design";
import type { PosedProblem } from "./posed-problem";
import { startProgress, withGap } from "./progress";

/** The links of the pieced plan, with the drops that are paid for and the free ones. */
function partsOf({ linkOf, siteId, ground }: PosedProblem, purchase: Purchase): PricedLink[] {
  const joined = new Set(purchase.joined.map(siteId));
  const drops = ground?.drops.filter(({ source, cost }) => cost === 0 || joined.has(source)) ?? [];
  return [...purchase.edges.toSorted(inFileOrder).map(linkOf), ...drops];
}

/** Routes are folded as they stand at the end. Each then lies within one phase, as none has a loose end. */
function linksOf({ plan, ground }: PosedProblem, parts: readonly PricedLink[]): PricedLink[] {
  if (!ground) return [...parts];
  const drops = parts.filter(isDrop);
  const others = parts.filter((part) => !isDrop(part));
  return foldedDesign(plan.network, { ...ground, drops }, others);
}

/** One that fails its check is a fault of ours, and throws. */
export function checkedPhases(
  posed: PosedProblem,
  { phases: purchases, atOnce, statistics }: Purchases,
  seconds: () => number,
): SolveResult {
  const { plan } = posed;
  const parts = purchases.map((purchase) => partsOf(posed, purchase));
  const links = linksOf(posed, parts[parts.length - 1]);
  const owned = parts.map((own) => new Set(own.map(({ id }) => id)));
  const phaseOf = ({ id, pieces }: PricedLink): number =>
    owned.findIndex((ids) => ids.has(pieces?.[0] ?? id));
  const claimed = purchases.map(({ cost, costBound, weight, weightBound }, at): Phase => ({
    budget: plan.budgets?.[at] ?? 0,
    cost,
    lowerBound: costBound,
    protectedWeight: weight,
    weightBound,
    protectedSites: [],
    links: links.flatMap((link) =>
      link.status !== "existing" && phaseOf(link) === at ? link.id : [],
    ),
  }));
  const faults = checkPhases(plan, { links, phases: claimed });
  if (faults.length > 0) {
    throw new Error(`A design failed its check and was withheld. ${faults.join(" ")}`);
  }
  const phases = claimed.map((phase, at) =>
    restated(plan, phase, linksByPhase({ links, phases: claimed }, at)),
  );
  const last = phases[phases.length - 1];
  const unavoidable = unavoidableFor(plan, links, new Set(last.protectedSites));
  return withGap({
    ...startProgress(plan.requirement).result,
    status: "feasible",
    cost: last.cost,
    lowerBound: last.lowerBound,
    links,
    phases,
    ...(unavoidable.length > 0 && { unavoidable }),
    ...(atOnce && { atOnce: checkedAtOnce(posed, atOnce) }),
    stats: {
      seconds: seconds(),
      nodes: statistics.nodes,
      rootBound: 0,
      cuts: { ...NO_CUTS, ...statistics.cuts },
    },
  });
}

/** With the analysis's own sums, so that a reader who adds up the links gets the same to the last digit. */
function restated(plan: Plan, phase: Phase, links: readonly PricedLink[]): Phase {
  const { sites = [], weight = 0 } = protectionOf(plan, links)?.protected ?? {};
  const cost = designCost(links);
  return {
    ...phase,
    cost,
    lowerBound: Math.max(0, cost - (phase.cost - phase.lowerBound)),
    protectedWeight: weight,
    weightBound: weight + (phase.weightBound - phase.protectedWeight),
    protectedSites: sites,
  };
}

function checkedAtOnce(posed: PosedProblem, purchase: Purchase): SolveResult["atOnce"] {
  const alone = { ...posed, plan: { ...posed.plan, budgets: posed.plan.budgets?.slice(-1) } };
  const statistics = { nodes: 0, rootBound: 0, cuts: {}, separators: {} };
  const result = checkedPhases(alone, { phases: [purchase], atOnce: null, statistics }, () => 0);
  const [{ cost, protectedWeight, weightBound }] = result.phases ?? [];
  return { cost, protectedWeight, weightBound };
}

/** A failure is listed only for the sites that count as protected in spite of it. */
const unavoidableFor = (
  plan: Plan,
  links: readonly PricedLink[],
  sites: ReadonlySet<string>,
): Unavoidable[] =>
  (unavoidableIn(plan, links) ?? [])
    .map((failure) => ({
      ...failure,
      cutOff: failure.cutOff
        .map((set) => set.filter((id) => sites.has(id)))
        .filter((set) => set.length > 0),
    }))
    .filter(({ cutOff }) => cutOff.length > 0);
