import { afterEach, expect, test, vi } from "vitest";
import { loadEngine } from "../../src/engine";
import { Lp } from "../../src/engine/lp/highs-lp";
import { mixed } from "./problems";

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
  expect(engine.solve(problem)).toMatchObject(proven);
  expect(spy.mock.calls.length).toBeGreaterThan(1);
});
