import { geoContains, geoInterpolate } from "d3-geo";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkDesign, listedTopology } from "../../../src/analysis";
import { startProgress } from "../../../src/jobs/progress";
import { candidatesAt } from "../../../src/network/candidates";
import { addZones } from "../../../src/network/edits";
import { geodesicKm } from "../../../src/network/geodesic";
import type { CostRule, Plan, Zone } from "../../../src/network/model";
import { linkCoster, priceLinks } from "../../../src/network/pricing";
import { projectOf } from "../../../src/network/project";
import { projectFromText, projectToText } from "../../../src/network/project-file";
import { sameProblem } from "../../../src/network/same-problem";
import { priceParts } from "../../../src/network/terrain/price-parts";
import { terrainWarnings } from "../../../src/network/terrain/problems";
import { unpricedWater, waterLength } from "../../../src/network/terrain/water";
import { worldAreas, LAKE } from "../../../src/network/terrain/world";
import { planProblems } from "../../../src/network/validate";
import { loadWorld } from "../../../src/picture/world";
import { link, planOf, siteAt } from "../plans";
import { ACROSS_THE_LAKE, box, onGlobe } from "./support";

const AB = link("ab");
const costOf = (plan: Plan): number => candidatesAt(plan, "a").at(0)?.cost ?? Infinity;
const between = (
  ax: number,
  ay: number,
  bx: number,
  by: number,
  costs: Partial<CostRule> = {},
): Plan => onGlobe([siteAt("a", ax, ay), siteAt("b", bx, by)], costs);

describe("water", () => {
  test("land is where the drawn map has it, at the antimeridian and the pole too", async () => {
    const { land } = await loadWorld();
    const points: [number, number][] = [
      [179.9, 67],
      [-179, 67],
      [179.5, -16.5],
      [-179.99, -16.85],
      [180, 0],
      [10, -89],
      [-170, -86],
      [100, -70],
      [-170, -70],
      [0, 89],
      [73.5, 0],
    ];
    for (const [x, y] of points) {
      const isLand = worldAreas()
        .at({ x, y })
        .some((area) => area !== LAKE);
      expect([x, y, isLand]).toEqual([x, y, geoContains(land, [x, y])]);
    }
  });

  test("a line's water is what sampling it finds, but for short stretches", () => {
    const point = fc.tuple(
      fc.double({ min: 5, max: 30, noNaN: true }),
      fc.double({ min: 36, max: 62, noNaN: true }),
    );
    const samples = 4000;
    fc.assert(
      fc.property(point, point, (a, b) => {
        const step = geodesicKm({ x: a[0], y: a[1] }, { x: b[0], y: b[1] }) / samples;
        const along = geoInterpolate(a, b);
        const pattern = Array.from({ length: samples }, (_, at) => {
          const [x, y] = along((at + 0.5) / samples);
          const areas = worldAreas().at({ x, y });
          return areas.length === 0 || areas.includes(LAKE) ? "w" : " ";
        });
        const stretches = pattern
          .join("")
          .split(" ")
          .map(({ length }) => length * step)
          .filter(Boolean);
        const sum = (shortest: number): number =>
          stretches.reduce((km, each) => (each > shortest ? km + each : km), 0);
        const found = waterLength(between(...a, ...b), AB)!;
        const slack = 2 * step * stretches.length + 1;
        expect(found).toBeGreaterThan(sum(5 + 2 * step) - slack);
        expect(found).toBeLessThan(sum(5 - 2 * step) + slack);
      }),
      { seed: 13, numRuns: 15 },
    );
  });

  test("the sea and lakes count, and a narrow strait does not", () => {
    expect(waterLength(onGlobe(ACROSS_THE_LAKE), AB)).toBeGreaterThan(250);
    expect(waterLength(between(179, 0, -179, 0), AB)).toBeCloseTo(222.39, 1);
    expect(waterLength(between(359, 0, 1, 0), AB)).toBeCloseTo(222.39, 1);
    expect(waterLength(between(2.35, 48.85, 4.83, 45.76), AB)).toBe(0);
    expect(waterLength(between(28.9, 41.15, 29.3, 41.1), AB)).toBe(0);
    expect(waterLength(planOf(), AB)).toBeUndefined();
  });

  test("each km on it costs the factor, and its landings are paid once", () => {
    const costs = { rate: 10, fixed: 7, routeFactor: 1.5, waterFactor: 4, waterFixed: 1000 };
    const plan = onGlobe(ACROSS_THE_LAKE, costs);
    const [km, water] = [costOf(onGlobe(ACROSS_THE_LAKE)), waterLength(plan, AB)!];
    expect(costOf(plan)).toBeCloseTo(1007 + 15 * (km + 3 * water), 6);
    expect(linkCoster(plan)(AB)).toBe(costOf(plan));
    expect(priceParts(plan, AB)!.reduce((sum, { cost }) => sum + cost, 0)).toBeCloseTo(
      costOf(plan),
      6,
    );
    expect(costOf(onGlobe(ACROSS_THE_LAKE, { ...costs, rate: 0 }))).toBe(1007);
  });

  test("a route is followed, an own length is shared out, and an own cost is left alone", () => {
    const plan = onGlobe(ACROSS_THE_LAKE, { waterFactor: 3 });
    const [from, to] = ACROSS_THE_LAKE.map(({ position }) => position!);
    const route = [from, { x: 31, y: 0.5 }, { x: 31, y: -3.4 }, { x: 33.3, y: -3.4 }, to];
    const share = waterLength(plan, AB)! / geodesicKm(from, to);
    expect(waterLength(plan, { ...AB, route })).toBeLessThan(10);
    expect(linkCoster(plan)({ ...AB, length: 1000 })).toBeCloseTo(1000 + 2000 * share, 6);
    expect(linkCoster(plan)({ ...AB, cost: 5 })).toBe(5);
  });

  test("it is unpriced only in links that the rule prices as land", () => {
    const unpriced = (costs: Partial<CostRule>, own: object = {}): boolean => {
      const plan = onGlobe(ACROSS_THE_LAKE, costs, [{ ...AB, ...own }]);
      return unpricedWater(plan, priceLinks(plan)) !== null;
    };
    expect(unpriced({})).toBe(true);
    expect(unpriced({ basis: "distance" }, { cost: 5 })).toBe(true);
    expect(unpriced({}, { cost: 5 })).toBe(false);
    expect(unpriced({}, { status: "existing" })).toBe(false);
    expect(unpriced({ waterFactor: 1 })).toBe(false);
  });
});

test("a country is abroad until it has a site, even one that the coarse coast puts in the sea", () => {
  const [lyon, munich] = [siteAt("a", 4.83, 45.76), siteAt("b", 11.58, 48.14)];
  const costs = { abroadFactor: "forbidden" } as const;
  expect(costOf(onGlobe([lyon, munich], costs))).toBe(Infinity);
  const withBern = onGlobe(
    [lyon, munich, siteAt("c", 7.45, 46.95), siteAt("d", 16.37, 48.2)],
    costs,
  );
  expect(candidatesAt(withBern, "a")[0]).toMatchObject({
    target: "b",
    cost: costOf(onGlobe([lyon, munich])),
  });
  expect(costOf(between(2.63, 6.5, 3.4, 6.38, costs))).toBeLessThan(Infinity);
});

describe("zones", () => {
  const sites = [siteAt("a", 0, 0), siteAt("b", 10, 0)];
  const through = (...zones: Zone[]): number => costOf(planOf({ sites, costs: { zones } }));

  test("the highest factor counts, and holes are open", () => {
    const wide = box("wide", 2, [1, -5, 7, 5]);
    expect(through(wide, box("dear", 5, [6, -1, 8, 1]))).toBeCloseTo(3 + 5 * 2 + 2 * 5);
    const hole = box("", 1, [2, -1, 4, 1]).areas[0];
    expect(through({ ...wide, areas: [[...wide.areas[0], ...hole]] })).toBeCloseTo(14);
    expect(through(box("all", 3, [-1, -1, 11, 1]))).toBeCloseTo(30);
  });

  test("the thinnest forbidden one bars a link, and so does its edge", () => {
    expect(through(box("", "forbidden", [5, -1, 5.001, 1]))).toBe(Infinity);
    expect(through(box("", "forbidden", [4, 0, 6, 1]))).toBe(Infinity);
    expect(through(box("", "forbidden", [4, -1, 6, 0]))).toBe(Infinity);
    expect(through(box("", "forbidden", [4, 0.001, 6, 1]))).toBe(10);
  });

  test("one may lie across the antimeridian, and on water the dearer of the two counts", () => {
    for (const east of [180.5, -179.5]) {
      const zones = [box("", 5, [179.5, -1, east, 1])];
      expect(costOf(between(179, 0, -179, 0, { zones, waterFactor: 2 }))).toBeCloseTo(
        111.195 * 7,
        1,
      );
    }
  });

  test("a listed candidate in a forbidden one is ruled out, and a required link is not", () => {
    const costs = { zones: [box("park", "forbidden", [4, -1, 6, 1])] };
    const [candidate, required] = [{ cost: 3 }, { status: "required" } as const].map((own) =>
      planOf({ sites, links: [{ ...AB, ...own }], costs, k: 1 }),
    );
    expect(checkDesign(candidate, [AB])[0]).toBe("Link ab touches forbidden ground.");
    expect(listedTopology(candidate).links).toEqual([]);
    expect(terrainWarnings(candidate)).toEqual([
      expect.stringContaining("rules out 1 link (a – b)"),
    ]);
    expect(checkDesign(required, [AB])).toEqual([]);
    expect(priceLinks(required)[0].cost).toBe(10);
  });

  test("adding them twice is adding them once", () => {
    const added = [box("one", 2, [0, 0, 1, 1]), box("two", 3, [0, 0, 2, 2])];
    const once = addZones([box("drawn", 2, [5, 5, 6, 6])], added);
    expect(addZones(once, structuredClone(added))).toBe(once);
  });

  test("a project holds them once, and loses a result whose zones were edited in the file", () => {
    const plan = planOf({ sites, costs: { zones: [box("park", 2.5, [4, -1, 6, 1])] } });
    const latest = { plan, result: startProgress(plan.requirement).result };
    const text = projectToText({ ...projectOf(plan.network), plan, latest });
    expect(JSON.parse(text).version).toBe(2);
    expect(text.match(/park/g)).toHaveLength(1);
    expect(projectFromText(text, "p").latest).toEqual(latest);
    const edited = projectFromText(text.replace("2.5", "3"), "p");
    expect(edited.latest).toBeNull();
    expect(sameProblem(edited.plan, plan)).toBe(false);
    expect(sameProblem(projectFromText(text.replace("park", "wood"), "p").plan, plan)).toBe(true);
  });
});

test("terrain that cannot be priced is refused", () => {
  const refusal = (plan: Plan): string => planProblems(plan)[0].message;
  expect(refusal(planOf({ costs: { waterFactor: 2 } }))).toMatch(/only on the globe/);
  expect(refusal(onGlobe(ACROSS_THE_LAKE, { abroadFactor: 0.5 }))).toMatch(/from 1 up/);
  expect(refusal(onGlobe(ACROSS_THE_LAKE, { waterFactor: 1e11 }))).toMatch(/more than the limit/);
  const unplaced = onGlobe([ACROSS_THE_LAKE[0], { id: "b" }], { waterFactor: 2 }, [
    { ...AB, length: 9 },
  ]);
  expect(refusal(unplaced)).toMatch(/no position for b/);
});
