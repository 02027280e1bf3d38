import { expect, test } from "vitest";
import { isUpgradeOfStars, solveStars } from "../../src/engine/budget/stars";
import { loadLpSolver } from "../../src/engine/lp/highs-lp";
import { seededRandom } from "../../src/engine/random";
import { solve } from "../../src/engine/solve";
import { checkedDesign } from "../../src/jobs/checked-design";
import { poseProblem } from "../../src/jobs/posed-problem";
import { planOf } from "../network/plans";

/** A hub with two centres beyond it, with eight spurs and two. */
function stars(seed: number) {
  const random = seededRandom(seed);
  const parents = [0, 0, 1, ...Array.from({ length: 10 }, (_, spur) => (spur < 8 ? 1 : 2))];
  const sites = parents.map((parent, at) => ({
    id: `s${at}`,
    position: { x: 30 * (at < 3 ? at : parent) + 10 * random(), y: 10 * random() },
    hub: at === 0 || (at === 2 && seed % 2 === 0),
    ...(at > 2 && random() < 0.2 && { maxLinks: 2 }),
  }));
  const links = parents.slice(1).map((parent, at) => ({
    id: `l${at}`,
    source: `s${parent}`,
    target: `s${at + 1}`,
    status: at % 7 === 0 ? ("required" as const) : ("existing" as const),
  }));
  const costs = { rate: 1, round: seed % 3 === 0 };
  return poseProblem(planOf({ sites, links, k: 2, candidates: { offer: "complete" }, costs }));
}

test("stars that are finished as a budget cost what the usual search proves", async () => {
  const createLp = await loadLpSolver();
  let handedOver = 0;
  for (let seed = 1; seed <= 9; seed++) {
    const posed = stars(seed);
    const options = { timeLimitSeconds: 60 };
    const usual = solve(posed.problem, options, createLp);
    const own = solveStars(posed.problem, options, createLp, 0);
    expect(isUpgradeOfStars(posed.problem)).toBe(true);
    if (usual.status !== "optimal" || own.status !== "optimal")
      throw new Error(`Seed ${seed} is unproven.`);
    expect(checkedDesign(posed, own.design).cost).toBeCloseTo(usual.design.cost, 6);
    if (own.statistics.nodes !== usual.statistics.nodes) handedOver++;
  }
  expect(handedOver).toBeGreaterThan(3);
});
