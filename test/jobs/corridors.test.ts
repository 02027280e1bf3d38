import fc from "fast-check";
import { expect, test } from "vitest";
import {
  checkDesign,
  designDowntimes,
  designTopology,
  protectedIn,
  verdictOf,
  whatIf,
} from "../../src/analysis";
import { corridorSurvey } from "../../src/ground/corridor-survey";
import { isDrop } from "../../src/network/junctions";
import type { Corridors, Plan, Site } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { projectFromText, projectToText } from "../../src/network/project-file";
import { readInput } from "../../src/node/input";
import { planOf } from "../network/plans";
import { sharedPath, skipWithoutShared } from "../support/shared";
import { cheapestCost, offeredLinks, type Offered } from "./definition";
import { keepsLimits } from "./limit-definition";
import { resultOf } from "./run";

const at = (id: string, x: number, y: number, rest = {}): Site => ({
  id,
  position: { x, y },
  ...rest,
});
const along = (sites: Site[], lines: number[][], k = 1, rest: Partial<Corridors> = {}): Plan => ({
  ...planOf({ sites, k, candidates: { offer: "listed" } }),
  corridors: {
    layers: [
      {
        name: "Roads",
        lines,
        attributes: [
          { name: "n", values: lines.map((_, line) => `${line}`), ofLine: [...lines.keys()] },
        ],
      },
    ],
    ...rest,
  },
});
const SQUARE = [
  [0, 0, 10, 0],
  [10, 0, 10, 10],
  [10, 10, 0, 10],
  [0, 10, 0, 0],
];

const CORNERS = [...Array(9).keys()].map((corner) => [corner % 3, Math.floor(corner / 3)]);
const STREETS = CORNERS.flatMap(([x, y], from) => [
  ...(x < 2 ? [[from, from + 1]] : []),
  ...(y < 2 ? [[from, from + 3]] : []),
]);
const roles = fc.constantFrom(null, null, { paths: 1 }, { paths: 2 }, { paths: 2 }, { hub: true });

/** Some streets of a grid: as corridors, and as listed links between junctions. */
const grids = (streets: { minLength: number; maxLength: number }) =>
  fc
    .tuple(
      fc.subarray(STREETS, streets),
      fc.array(roles, { minLength: 9, maxLength: 9 }),
      fc.array(fc.nat(9), { minLength: 12, maxLength: 12 }),
      fc.constantFrom("node" as const, "edge" as const),
      fc.boolean(),
    )
    .map(([kept, role, rates, connectivity, acceptUnavoidable]) => {
      const all = [...new Set(kept.flat())].map((corner) =>
        at(`s${corner}`, CORNERS[corner][0], CORNERS[corner][1], role[corner] ?? { paths: 0 }),
      );
      const sites = all.filter(({ paths }) => paths !== 0);
      const rules = { requirement: { k: 2, connectivity }, acceptUnavoidable };
      const links = kept.map(([from, to], line) => ({
        id: `${line}`,
        source: `s${from}`,
        target: `s${to}`,
        cost: rates[line],
      }));
      const prices = kept.map((_, line) => ({ value: `${line}`, rate: rates[line] }));
      const lines = kept.map((ends) => ends.flatMap((end) => CORNERS[end]));
      return {
        plan: { ...along(sites, lines, 2, { rates: { attribute: "n", prices } }), ...rules },
        listed: { ...planOf({ sites: all, links, candidates: { offer: "listed" } }), ...rules },
      };
    })
    .filter(({ plan }) => plan.network.sites.length > 1);

test("a design along corridors costs what the definition gives for their pieces as listed links", async () => {
  const property = fc.asyncProperty(
    grids({ minLength: 8, maxLength: 10 }),
    async ({ plan, listed }) => {
      expect((await resultOf(plan)).cost).toBe(cheapestCost(listed, offeredLinks(listed)));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

test.for([
  ["maxPath", [2, 3, 4]],
  ["maxPathFailed", [3, 4, 5]],
  ["maxHops", [1, 2, 3]],
  ["maxHopsFailed", [2, 3, 4]],
  ["maxDetour", [1, 1.5, 2]],
] as const)("and so it does under %s", async ([name, values]) => {
  let hasRaisedCost = false;
  const property = fc.asyncProperty(
    grids({ minLength: 10, maxLength: 11 }),
    fc.constantFrom(...values),
    async ({ plan, listed }, value) => {
      const pathLimits = { [name]: value };
      const offered = offeredLinks(listed);
      const keeps = (design: readonly Offered[]) =>
        keepsLimits({ ...listed, pathLimits }, design, offered);
      const cheapest = keeps(offered) ? cheapestCost(listed, offered, offered, keeps) : null;
      expect((await resultOf({ ...plan, pathLimits })).cost).toBe(cheapest);
      hasRaisedCost ||= cheapest !== null && cheapest > cheapestCost(listed, offered)!;
    },
  );
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.MENGER_RUNS ?? 25) });
  expect(hasRaisedCost).toBe(true);
});

test("lines meet at a shared vertex, and a crossing without one is a bridge", async () => {
  const sites = [at("west", -5, 0), at("north", 0, 5)];
  expect(
    (
      await resultOf(
        along(sites, [
          [-5, 0, 0, 0, 5, 0],
          [0, -5, 0, 0, 0, 5],
        ]),
      )
    ).cost,
  ).toBe(10);
  const bridged = along(sites, [
    [-5, 0, 5, 0],
    [0, -5, 0, 5],
  ]);
  expect((await resultOf(bridged)).blocker?.message).toContain("nothing connects");
  expect(corridorSurvey(bridged)?.warnings[0]).toContain("2 parts that do not meet");
});

test("a gap is closed only within the tolerance", async () => {
  const cost = async (snap: number) =>
    (
      await resultOf(
        along(
          [at("a", -5, 0), at("b", 0, 5)],
          [
            [-5, 0, 5, 0],
            [0, 1, 0, 5],
          ],
          1,
          { snap },
        ),
      )
    ).cost;
  expect([await cost(0.5), await cost(1)]).toEqual([null, 10]);
});

test("a site's one drop is paid for and does not count against two paths", async () => {
  const { cost, links } = await resultOf(along([at("a", 5, -3), at("b", 5, 12)], SQUARE, 2));
  expect(cost).toBe(45);
  expect(links.filter(isDrop).map(({ source, length }) => [source, length])).toEqual([
    ["a", 3],
    ["b", 2],
  ]);
  expect(links.filter((link) => !isDrop(link)).map(({ length }) => length)).toEqual([20, 20]);
});

test("forbidden lines and forbidden zones are kept off", async () => {
  const sites = [at("a", 0, 0), at("b", 10, 0)];
  const barred = along(sites, SQUARE, 1, {
    rates: { attribute: "n", prices: [{ value: "0", rate: "forbidden" }] },
  });
  const plain = along(sites, SQUARE);
  const ring = [
    [4, -1],
    [6, -1],
    [6, 1],
    [4, 1],
  ].map(([x, y]) => ({ x, y }));
  const zoned = (factor: number | "forbidden") => ({
    ...plain,
    costs: { ...plain.costs, zones: [{ name: "z", factor, areas: [[ring]] }] },
  });
  for (const [plan, cost] of [
    [plain, 10],
    [barred, 30],
    [zoned("forbidden"), 30],
    [zoned(3), 14],
  ] as const) {
    expect((await resultOf(plan)).cost).toBeCloseTo(cost, 6);
  }
});

test("the check refuses two routes on one piece, and a missing drop", async () => {
  const plan = along([at("a", 5, -3), at("b", 5, 12)], SQUARE, 2);
  const { links } = await resultOf(plan);
  expect(checkDesign(plan, links)).toEqual([]);
  expect(checkDesign(plan, links.with(1, { ...links[1], pieces: links[0].pieces }))[0]).toContain(
    "does not run along corridors of its own",
  );
  expect(checkDesign(plan, links.slice(0, -1))).toEqual(["The drop to b is missing."]);
});

test("a project keeps its corridors and their design", async () => {
  const plan = along([at("a", 5, -3, { hub: true }), at("b", 5, 12)], SQUARE, 2, { snap: 1 });
  const project = {
    ...projectOf(plan.network),
    plan,
    latest: { plan, result: await resultOf(plan) },
  };
  expect(projectFromText(projectToText(project), "p.menger")).toEqual(project);
});

test.for(["geojson", "shp.zip", "gpkg"])(
  "Liège's streets as %s cost what their tables do",
  async (extension, context) => {
    skipWithoutShared(context);
    const path = (name: string) => sharedPath(`data/streets/liege-300${name}`);
    const tables = await readInput([path("-mixed-nodes.csv"), path("-links.csv")], {});
    const layer = await readInput([path("-mixed.csv")], {
      corridors: path(`.${extension}`),
      rate: 1000,
    });
    const [expected, found] = [
      await resultOf(tables.project.plan),
      await resultOf(layer.project.plan),
    ];
    expect(found.status).toBe("optimal");
    expect(Math.abs(found.cost! / expected.cost! - 1)).toBeLessThan(0.005);
  },
);

test("a ring that passes a site whose drop is past the budget does not meet the requirement", async () => {
  const sites = [at("hub", 0, 0, { hub: true }), at("near", 10, 10), at("far", 5, -30)];
  const plan = { ...along(sites, SQUARE, 2), budgets: [50], outages: { cutRate: 5 } };
  const result = await resultOf(plan);
  const { links, phases } = result;
  expect(phases?.[0].protectedSites).toEqual(["near"]);
  const design = designTopology(plan, links);
  expect(verdictOf(design)).toMatchObject({ meetsRequirement: false, breach: { cutOff: ["far"] } });
  expect(protectedIn(design).sites).toEqual(["near"]);
  expect(designDowntimes(plan, result)).toMatchObject({
    sites: [{ site: "near" }],
    unreached: ["far"],
  });
  const nothing = { failedSites: [], failedLinks: [], failedGroups: [] };
  expect(whatIf(design, nothing).cutOff).toEqual(["far"]);
});

test("a hub whose drop is past the budget serves nobody", async () => {
  const sites = [
    at("hub", 0, 0, { hub: true }),
    at("near", 10, 10),
    at("far", 5, -30, { hub: true }),
  ];
  const plan = { ...along(sites, SQUARE, 2), budgets: [50] };
  const { links } = await resultOf(plan);
  const failures = { failedSites: ["hub"], failedLinks: [], failedGroups: [] };
  expect(whatIf(designTopology(plan, links), failures).cutOff).toEqual(["near"]);
});
