import { afterEach, expect, test, vi } from "vitest";
import { loadEngine } from "../../src/engine";
import { Lp } from "../../src/engine/lp/highs-lp";
import { Pricer } from "../../src/engine/lp/pricing";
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

test("where the duals fall a hair short of a design's cost, its fixed edges close the node", () => {
  const spy = vi.spyOn(Pricer.prototype, "exactBound").mockReturnValue(0);
  const { price } = Pricer.prototype;
  vi.spyOn(Pricer.prototype, "price").mockImplementation(function (this: Pricer, multipliers) {
    const { bound, allowance, ...rest } = price.call(this, multipliers);
    return { ...rest, bound: bound - allowance, allowance: 2 * allowance };
  });
  const ring = {
    ...uniform(4, 2, "edge"),
    generatedCost: (u: number, v: number) => Math.PI * (v - u),
  };
  expect(engine.solve(ring)).toMatchObject({
    status: "optimal",
    design: { cost: expect.closeTo(6 * Math.PI) },
  });
  expect(spy).toHaveBeenCalled();
});
