import fc from "fast-check";
import { expect, test } from "vitest";
import type { CostRule, Factor, Link, Plan } from "../../src/network/model";
import { linkCoster } from "../../src/network/pricing";
import { DEFAULT_COSTS } from "../../src/network/project";
import { rulingOut } from "../../src/network/terrain/crossing";
import { link, planOf, siteAt } from "../network/plans";
import { box } from "../network/terrain/support";
import { eventsOf, resultOf } from "./run";

/** Every pair as a listed link with its own cost, and no terrain. */
function withPricesListed(plan: Plan): Plan {
  const { sites } = plan.network;
  const [costOf, rulesOut] = [linkCoster(plan), rulingOut(plan)];
  const links = sites
    .flatMap(({ id: target }, v) =>
      sites
        .slice(0, v)
        .map(({ id: source }): Link => ({ id: `${source}-${target}`, source, target })),
    )
    .filter((pair) => !rulesOut(pair))
    .map((pair) => ({ ...pair, cost: costOf(pair) }));
  return {
    ...plan,
    network: { ...plan.network, links },
    candidates: { ...plan.candidates, offer: "listed" },
    costs: DEFAULT_COSTS,
  };
}

const factor = fc.constantFrom<Factor>(1, 1.5, 4, 30, "forbidden");
const degrees = (min: number, max: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: 100 * min, max: 100 * max })).map((hundredths) => hundredths / 100);
/** Around the western Baltic. */
const position = fc.tuple(degrees(8, 16), degrees(52, 58));

const costs: fc.Arbitrary<Partial<CostRule>> = fc.record({
  waterFactor: fc.constantFrom<Factor>(1.5, 4, 30, 30, "forbidden"),
  waterFixed: fc.constantFrom(0, 0.5, 300),
  abroadFactor: factor,
  round: fc.boolean(),
  zones: fc.array(
    fc.tuple(factor, position).map(([each, [x, y]]) => box("", each, [x, y, x + 0.6, y + 0.4])),
    { maxLength: 2 },
  ),
});

// With more sites than the engine keeps neighbours for, some prices are never worked out.
test.each([
  { sites: [4, 12], ks: [1, 2, 3], numRuns: 20 },
  { sites: [50, 70], ks: [1, 2], numRuns: 6 },
])(
  "with terrain, the optimum is that of the same prices listed: $sites sites",
  async ({ sites: [minLength, maxLength], ks, numRuns }) => {
    const positions = fc.array(position, { minLength, maxLength });
    await fc.assert(
      fc.asyncProperty(
        positions,
        costs,
        fc.constantFrom(...ks),
        fc.constantFrom(0, 0, 2),
        async (points, costs, k, hubs) => {
          const sites = points.map(([x, y], at) => siteAt(`s${at}`, x, y, { hub: at < hubs }));
          const plan = planOf({ coordinates: "geographic", sites, costs, k });
          const [byRule, byList] = [await resultOf(plan), await resultOf(withPricesListed(plan))];
          expect(byRule.status).toBe(byList.status);
          expect(byRule.cost ?? -1).toBeCloseTo(byList.cost ?? -1, 5);
        },
      ),
      {
        seed: Number(process.env.MENGER_SEED ?? 13),
        numRuns: Number(process.env.MENGER_RUNS ?? numRuns),
      },
    );
  },
);

test("a listed link on forbidden ground is not built, nor can it be forced in", async () => {
  const zones = [box("park", "forbidden", [1, -1, 2, 0.5])];
  const links = ["ab", "bc", "cd", "da", "ac", "bd"].map((id) => link(id));
  const plan = planOf({ links, costs: { zones } });
  expect((await resultOf(plan)).links.map(({ id }) => id)).toEqual(["bc", "da", "ac", "bd"]);
  expect(await eventsOf(plan, { force: { link: links[0], built: true } })).toMatchObject([
    { type: "refused" },
  ]);
  const { blocker } = await resultOf(planOf({ links, costs: { zones }, k: 3 }));
  expect(blocker?.message).toMatch(/forbidden ground/);
});

test("a failure is unavoidable where only forbidden ground would avoid it", async () => {
  const zones = [box("park", "forbidden", [1, -1, 2, 0.5])];
  const links = ["ab", "bc", "cd", "da", "ac"].map((id) => link(id));
  const { cost, unavoidable } = await resultOf({
    ...planOf({ links, costs: { zones } }),
    acceptUnavoidable: true,
  });
  expect(cost).toBe(16);
  expect(unavoidable?.flatMap(({ failedLinks }) => failedLinks)).toEqual(["bc"]);
});
