import fc from "fast-check";
import { expect, test } from "vitest";
import { candidatesAt } from "../../src/network/candidates";
import type { Plan } from "../../src/network/model";
import { link, planOf, siteAt, type PlanParts } from "./plans";

const allCandidates = (plan: Plan) =>
  plan.network.sites.flatMap(({ id }) => candidatesAt(plan, id).filter((l) => l.source === id));

const offered = (parts: PlanParts) => allCandidates(planOf(parts)).map(({ id }) => id);

const links = [link("ba"), link("cd", { status: "forbidden" })];

test("only pairs without a listed link get one, be it a forbidden one", () => {
  expect(offered({ links })).toEqual([]);
  expect(offered({ links, candidates: { offer: "complete" } })).toEqual([
    "a~c",
    "a~d",
    "b~c",
    "b~d",
  ]);
});

test("a parallel link is offered on request, but never beside a forbidden one", () => {
  const candidates = { offer: "complete", allowParallel: true, maxLength: 3 } as const;
  expect(offered({ links, candidates })).toEqual(["a~b"]);
});

test("listed neighbours count among the nearest", () => {
  expect(offered({ links, candidates: { offer: "nearest", nearest: 1 } })).toEqual([]);
  expect(offered({ links, candidates: { offer: "nearest", nearest: 2 } })).toEqual(["a~d", "b~c"]);
});

test("the nearest follow a change of how the same sites are measured", () => {
  const sites = [siteAt("a", 0, 80), siteAt("b", 9, 80), siteAt("c", 0, 76), siteAt("d", 9, 76)];
  const parts = { sites, candidates: { offer: "nearest", nearest: 1 } } as const;
  expect(offered(parts)).toEqual(["a~c", "b~d"]);
  expect(offered({ ...parts, costs: { distance: "geodesic" } })).toEqual(["a~b", "c~d"]);
  expect(offered({ ...parts, coordinates: "geographic" })).toEqual(["a~b", "c~d"]);
  expect(offered({ ...parts, coordinates: "geographic", costs: { routeFactor: 9 } })).toHaveLength(
    2,
  );
});

test("a candidate is priced by the rule, the same from either end", () => {
  const plan = planOf({ costs: { fixed: 10, rate: 2, routeFactor: 1.5 } });
  const expected = { id: "a~c", source: "a", target: "c", length: 7.5, cost: 25, generated: true };
  expect(candidatesAt(plan, "a")[1]).toMatchObject(expected);
  expect(candidatesAt(plan, "c")[0]).toMatchObject(expected);
  expect(candidatesAt(plan, "nowhere")).toEqual([]);
});

test("nearest N is either end's N shortest, ties going by file order", () => {
  const points = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), {
    minLength: 2,
    maxLength: 30,
    size: "max",
  });
  const property = fc.property(points, fc.integer({ min: 1, max: 6 }), (xy, nearest) => {
    const squared = (u: number, v: number) =>
      (xy[u][0] - xy[v][0]) ** 2 + (xy[u][1] - xy[v][1]) ** 2;
    const pairs = xy.flatMap((_, u) =>
      [...xy.keys()]
        .filter((v) => v !== u)
        .sort((v, w) => squared(u, v) - squared(u, w) || v - w)
        .slice(0, nearest)
        .map((v) => `${Math.min(u, v)}~${Math.max(u, v)}`),
    );
    const sites = xy.map(([x, y], index) => siteAt(String(index), x, y));
    const found = offered({ sites, candidates: { offer: "nearest", nearest } });
    expect(found.sort()).toEqual([...new Set(pairs)].sort());
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test("generated ids clash neither with listed ones nor with each other", () => {
  const id = fc.string({ unit: fc.constantFrom("a", "~", "\\"), minLength: 1, maxLength: 3 });
  const property = fc.property(fc.uniqueArray(id, { minLength: 2 }), (ids) => {
    const sites = ids.map((each, index) => siteAt(each, index, 0));
    const candidates = { offer: "complete", allowParallel: true } as const;
    // As when a design is exported, read again and offered parallel links.
    const listed = allCandidates(planOf({ sites }));
    const all = [
      ...listed.map((each) => each.id),
      ...offered({ sites, links: listed, candidates }),
    ];
    expect(new Set(all).size).toBe(ids.length * (ids.length - 1));
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
