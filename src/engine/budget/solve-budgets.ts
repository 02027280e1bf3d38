/**
 * The most weight that each budget protects, keeping what the one before it built, and for that weight
 * the least cost. It is the prize-collecting form of the model for hubs.
 */
import { deadlineIn, unlessStopped } from "../instance/deadline";
import type { Lp } from "../lp/highs-lp";
import { solve } from "../solve";
import type { Problem } from "../types";
import { leftOf } from "./amounts";
import { type Built, Choices, costOfBuilt } from "./choices";
import { Offer } from "./offer";
import { searchPhase, type Tools } from "./phase";
import { type BudgetObserver, BudgetRecorder } from "./recorder";
import { Standing } from "./standing";
import type { BudgetOptions, BudgetOutcome, Prizes, Purchase, Purchases } from "./types";

export function solveBudgets(
  problem: Problem,
  prizes: Prizes,
  budgets: readonly number[],
  options: BudgetOptions & BudgetObserver,
  createLp: () => Lp,
): BudgetOutcome {
  const deadline = deadlineIn(options.timeLimitSeconds);
  const last = budgets[budgets.length - 1];
  const offer = unlessStopped(() => new Offer(problem, prizes, last, deadline.checkTime));
  if (!offer) return { status: "stopped" };
  const required: Built = { edges: offer.required, joined: [] };
  const nodes = offer.portsLeftBy(required.edges).flatMap((left, node) => (left < 0 ? node : []));
  if (nodes.length > 0) return { status: "overPorts", nodes };
  const cost = costOfBuilt(offer, required);
  if (leftOf(budgets[0], cost, 0) < 0) return { status: "overBudget", cost };

  const recorder = new BudgetRecorder(options);
  const tools: Tools = {
    createLp,
    recorder,
    options,
    solve: (plain, own) => solve(plain, own, createLp),
  };
  const inOneGo = new Standing(new Choices(offer, required, last), options.gap ?? 0, report);
  const phases: Standing[] = [];

  function soFar(): Purchases {
    const bought = phases.map(purchaseOf);
    const latest = bought[bought.length - 1];
    const atOnce = budgets.length > 1 ? purchaseOf(inOneGo) : null;
    const weightBound = Math.max(latest.weightBound, atOnce?.weightBound ?? 0);
    const awaited = { ...latest, weightBound, costBound: 0 };
    return {
      phases: budgets.map((_, at) => bought.at(at) ?? awaited),
      atOnce,
      statistics: recorder.statistics,
    };
  }

  function report(isNews: boolean): void {
    options.onProgress?.(soFar, isNews);
  }

  function search(standing: Standing, searchesLeft: number): void {
    report(true);
    const share = deadlineIn(deadline.secondsLeft() / searchesLeft);
    unlessStopped(() => searchPhase(standing, share, tools));
  }

  let before = required;
  for (const [at, budget] of budgets.entries()) {
    const standing =
      budgets.length === 1
        ? inOneGo
        : new Standing(new Choices(offer, before, budget), options.gap ?? 0, report);
    phases.push(standing);
    search(standing, budgets.length - at + Number(budgets.length > 1));
    before = builtBy(standing);
  }
  if (budgets.length > 1) {
    const { choices } = inOneGo;
    const isFixed = new Set(choices.fixed);
    const won = phases[phases.length - 1].best.won;
    inOneGo.offer(
      before.edges.filter((edge) => !isFixed.has(edge)),
      won,
    );
    search(inOneGo, 1);
  }
  return { status: "bought", ...soFar() };
}

/** The search takes every free edge for granted. Of those, only the ones that it needs are built. */
function builtBy({ choices, best }: Standing): Built {
  const { before, fixed, entryCosts } = choices;
  const paid = before.edges.concat(best.edges);
  const free = choices.withoutSpare(paid, fixed.slice(before.edges.length), best.won);
  return {
    edges: paid.concat(free),
    joined: before.joined.concat(best.won.filter((node) => entryCosts[node] > 0)),
  };
}

function purchaseOf(standing: Standing): Purchase {
  const { choices, best, bounds } = standing;
  const { offer } = choices;
  const built = builtBy(standing);
  const [cost, weight] = [costOfBuilt(offer, built), choices.weightOf(best.won)];
  const isHeaviest = standing.isProven("lost");
  const hubs = built.edges.filter((edge) => offer.isToRoot(edge)).map((edge) => offer.ref(edge).u);
  return {
    edges: built.edges.filter((edge) => !offer.isToRoot(edge)).map((edge) => offer.ref(edge)),
    joined: [...hubs, ...built.joined],
    cost,
    weight,
    weightBound: isHeaviest ? weight : weight + (best.lost - bounds.lost),
    costBound: standing.isProven("cost") ? cost : cost - (best.cost - bounds.cost),
  };
}
