import { afterEach, expect, test, vi } from "vitest";
import { loadEngine } from "../../src/engine";
import { Lp } from "../../src/engine/lp/highs-lp";
import { mixed, uniform } from "./problems";

const engine = await loadEngine();
const problem = mixed(12, "node", 3);
const steady = engine.solve(problem);
const proven = { status: "optimal", design: { cost: steady.design.cost } };

afterEach(() => vi.restoreAllMocks());

test("an LP that HiGHS solves outside its tolerances still leads to the proof", () => {
  const { solve } = Lp.prototype;
  const spy = vi.spyOn(Lp.prototype, "solve").mockImplementation(function (limits) {
    const status = solve.call(this, limits);
    return status === "optimal" ? "imprecise" : status;
  });
  expect(engine.solve(problem)).toMatchObject(proven);
  expect(spy).toHaveReturnedWith("imprecise");
});

test("an infeasible LP for which HiGHS finds no ray is solved again", () => {
  const spy = vi.spyOn(Lp.prototype, "dualRay").mockReturnValueOnce(undefined);
  // Seven sites cannot all have three links.
  const odd = {
    ...uniform(7, 3, "edge"),
    maxDegree: Array(7).fill(3),
    generatedCost: (u, v) => u * v + 1,
  };
  expect(engine.solve(odd)).toMatchObject({ status: "infeasible" });
  expect(spy.mock.calls.length).toBeGreaterThan(1);
});
