import { expect, it } from "vitest";
import { designChanges, type DesignChanges } from "../../src/analysis";
import type { Link, Plan, Site } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { resultOf } from "../jobs/run";
import { sketch } from "./support";

const solve = async (plan: Plan) => ({ plan, result: await resultOf(plan) });

const brief = ({ added, dropped, repriced, costChange }: DesignChanges) => ({
  ...Object.fromEntries(
    Object.entries({ added, dropped, repriced }).map(([list, links]) => [
      list,
      links.map(({ source, target, change }) => `${source} ${target} ${change}`),
    ]),
  ),
  costChange,
});

function square(changes: Record<string, Partial<Link>> = {}): Plan {
  const { sites, links } = sketch("a-b=1 b-c=2 c-d=3 d-a=4 a-c=6 b-d=7");
  const changed = links.map((link) => ({ ...link, ...changes[link.id] }));
  return projectOf({ coordinates: "plane", sites, links: changed }).plan;
}

it("lists the links added, dropped and repriced, whose changes add up", async () => {
  const first = await solve(square());
  const second = await solve(
    square({ "a-b": { status: "existing" }, "c-d": { length: 5 }, "d-a": { length: 40 } }),
  );
  expect(brief(designChanges(first, second))).toEqual({
    added: ["b d 7", "a c 6"],
    dropped: ["d a -4", "b c -2"],
    repriced: ["c d 2", "a b -1"],
    costChange: 8,
  });
  expect(brief(designChanges(first, first))).toEqual({
    added: [],
    dropped: [],
    repriced: [],
    costChange: 0,
  });
});

it("does not count the price of a link that exists in both", async () => {
  const priced = (length: number) => solve(square({ "a-b": { status: "existing", length } }));
  expect(designChanges(await priced(1), await priced(2)).repriced).toEqual([]);
});

it("leaves out a route along corridors that only gains a branch", async () => {
  const at = (id: string, x: number, y: number): Site => ({ id, position: { x, y } });
  const lines = [
    [0, 0, 4, 0, 10, 0],
    [4, 0, 4, 3],
  ];
  function along(sites: Site[], rate = 1) {
    const { plan } = projectOf({ coordinates: "plane", sites, links: [] });
    return solve({
      ...plan,
      requirement: { k: 1, connectivity: "node" },
      candidates: { ...plan.candidates, offer: "listed" },
      costs: { ...plan.costs, rate },
      corridors: { layers: [{ name: "Roads", lines, attributes: [] }] },
    });
  }
  const ends = [at("a", 0, 0), at("b", 10, 0)];
  const [first, second] = [await along(ends), await along([...ends, at("c", 4, 3)])];
  expect(second.result.links).toHaveLength(3);
  expect(brief(designChanges(first, second))).toEqual({
    added: ["c junction:4,0 3"],
    dropped: [],
    repriced: [],
    costChange: 3,
  });
  expect(designChanges(second, await along(ends, 2))).toMatchObject({
    dropped: [{ change: -3 }],
    repriced: [{ source: "a", target: "b", oldCost: 10, cost: 20 }],
    costChange: 7,
  });
});
