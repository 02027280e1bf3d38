/** Budgets along corridors, where a site's drop is one more thing to buy, and across terrain. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { pieced } from "../../src/ground/pieced-plan";
import type { Plan, Site } from "../../src/network/model";
import { planOf } from "../network/plans";
import { bestWithin, type Enumerated, everyDesign } from "./budget-definition";
import { resultOf } from "./run";

const seed = Number(process.env.MENGER_SEED ?? 1);
const numRuns = Number(process.env.MENGER_RUNS ?? 100);

const CORNERS = [...Array(9).keys()].map((corner) => [corner % 3, Math.floor(corner / 3)]);
const STREETS = CORNERS.flatMap(([x, y], from) => [
  ...(x < 2 ? [[from, from + 1]] : []),
  ...(y < 2 ? [[from, from + 3]] : []),
]);
/** Sites at the four outer corners of the grid stand 1 off them. */
const isSetBack = (corner: number) => !CORNERS[corner].includes(1);

/** Each choice of drops. A lone hub's is needed for any weight at all. */
function withDrops(design: Enumerated, plan: Plan): Enumerated[] {
  const { sites } = plan.network;
  const dropOf = ({ id }: Site) =>
    pieced(plan)?.drops.find(({ source }) => source === id)?.cost ?? 0;
  const ofHubs = sites.reduce((sum, site) => sum + (site.hub ? dropOf(site) : 0), 0);
  let choices = [{ ...design, weight: 0, cost: design.cost + ofHubs }];
  for (const site of sites.filter(({ id }) => design.sites.includes(id))) {
    choices = choices.flatMap((choice) => [
      choice,
      { ...choice, cost: choice.cost + dropOf(site), weight: choice.weight + site.weight! },
    ]);
  }
  return [{ ...design, weight: 0 }, ...choices];
}

const town = fc.record({
  kept: fc.subarray(STREETS, { minLength: 8, maxLength: 10 }),
  paths: fc.array(fc.constantFrom(0, 0, 1, 2, 2), { minLength: 9, maxLength: 9 }),
  weights: fc.array(fc.nat(9), { minLength: 9, maxLength: 9 }),
  hubs: fc.constantFrom<number[]>([0], [4], [1], [1, 7], [3, 4]),
  rates: fc.array(fc.nat(9), { minLength: 12, maxLength: 12 }),
  connectivity: fc.constantFrom("node" as const, "edge" as const),
  acceptUnavoidable: fc.boolean(),
  budgets: fc.array(fc.nat(50), { minLength: 1, maxLength: 3 }),
});

/** One route runs from the hub down a dead end, and on round half a ring. */
const HALF_A_RING = {
  kept: [
    [0, 3],
    [3, 4],
    [4, 5],
    [4, 7],
    [5, 8],
    [6, 7],
    [7, 8],
  ],
  paths: [0, 0, 0, 0, 0, 0, 1, 2, 0],
  weights: [0, 0, 0, 0, 0, 0, 1, 1, 0],
  hubs: [0],
  rates: [0, 0, 4, 0, 0, 0, 0],
  connectivity: "node" as const,
  acceptUnavoidable: true,
  budgets: [0],
};

test("along corridors, budgets buy the best pieces and drops", async () => {
  const property = fc.asyncProperty(
    town,
    async ({ kept, paths, weights, hubs, rates, ...rest }) => {
      const corners = [...new Set(kept.flat())];
      fc.pre(hubs.every((hub) => corners.includes(hub)));
      const all = corners.map((corner): Site => {
        const [x, y] = CORNERS[corner];
        const position = isSetBack(corner)
          ? { x: x + 0.6 * (x - 1), y: y + 0.8 * (y - 1) }
          : { x, y };
        const role = hubs.includes(corner) ? { hub: true } : { paths: paths[corner] };
        return { id: `${corner}`, position, weight: weights[corner], ...role };
      });
      const sites = all.filter(({ paths }) => paths !== 0);
      const links = kept.map(([from, to], line) => ({
        id: `line ${line}`,
        source: `${from}`,
        target: `${to}`,
        cost: rates[line],
      }));
      const { connectivity, acceptUnavoidable } = rest;
      const rules = { k: 2, connectivity, candidates: { offer: "listed" } } as const;
      const listed = { ...planOf({ ...rules, sites: all, links }), acceptUnavoidable };

      const values = links.map(({ id }) => id);
      const budgets = rest.budgets.toSorted((a, b) => a - b);
      const plan: Plan = {
        ...planOf({ ...rules, sites }),
        acceptUnavoidable,
        budgets,
        corridors: {
          layers: [
            {
              name: "Roads",
              lines: kept.map((ends) => ends.flatMap((end) => CORNERS[end])),
              attributes: [{ name: "id", values, ofLine: [...values.keys()] }],
            },
          ],
          rates: {
            attribute: "id",
            prices: values.map((value, at) => ({ value, rate: rates[at] })),
          },
        },
      };
      const designs = everyDesign(listed).flatMap((design) => withDrops(design, plan));
      const { status, phases, atOnce } = await resultOf(plan);
      const bestFor = (budget: number) => {
        const [{ cost, weight }] = bestWithin(designs, budget);
        return { cost: expect.closeTo(cost, 6), protectedWeight: weight };
      };
      expect([status, phases?.[0], atOnce ?? phases?.[0]]).toMatchObject([
        "optimal",
        bestFor(budgets[0]),
        bestFor(budgets.at(-1)!),
      ]);
    },
  );
  await fc.assert(property, { seed, numRuns, examples: [[HALF_A_RING]] });
});

test("terrain sets the prices that a budget has to meet", async () => {
  const sites = [
    { id: "hub", hub: true, position: { x: 0, y: 0 } },
    { id: "east", weight: 3, position: { x: 10, y: 0 } },
    { id: "north", weight: 2, position: { x: 0, y: 10 } },
  ];
  const plan = { ...planOf({ sites, k: 1 }), budgets: [12] };
  const marsh = [
    [4, -1],
    [6, -1],
    [6, 1],
    [4, 1],
  ].map(([x, y]) => ({ x, y }));
  const zones = [{ name: "Marsh", factor: 3, areas: [[marsh]] }];
  const bought = async (own: Plan) => (await resultOf(own)).phases?.[0].protectedSites;
  expect(await bought(plan)).toEqual(["east"]);
  expect(await bought({ ...plan, costs: { ...plan.costs, zones } })).toEqual(["north"]);
});
