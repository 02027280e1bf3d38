import fc from "fast-check";
import { expect, test } from "vitest";
import { connectivityOf } from "../../src/analysis";

const SITES = 8;
const end = fc.nat(SITES - 1);
const pairs = fc.array(
  fc.tuple(end, end).filter(([a, b]) => a !== b),
  { minLength: 8, maxLength: 45, size: "max" },
);
const has = (set: number, site: number) => (set >> site) & 1;
const sizeOf = (set: number) => set.toString(2).replaceAll("0", "").length;

test("both connectivities are those that trying every set gives", () => {
  const sets = Array.from({ length: 2 ** SITES - 2 }, (_, at) => at + 1);
  const property = fc.property(pairs, (ends) => {
    const across = (set: number) => ends.filter(([a, b]) => has(set, a) !== has(set, b));
    const rim = (set: number) =>
      new Set(
        across(set)
          .flat()
          .filter((site) => !has(set, site)),
      ).size;
    const parting = sets.filter((set) => sizeOf(set) + rim(set) < SITES);
    const sites = Array.from({ length: SITES }, (_, site) => ({ id: `${site}` }));
    const links = ends.map(([a, b], at) => ({ id: `${at}`, source: `${a}`, target: `${b}` }));
    expect(connectivityOf({ sites, links })).toMatchObject({
      edgeConnectivity: Math.min(...sets.map((set) => across(set).length)),
      nodeConnectivity: Math.min(SITES - 1, ...parting.map(rim)),
      nodeConnectivityIsExact: true,
    });
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("an unused junction is left out, and a figure that is cut short says so", () => {
  const sites = [..."abcd"].map((id) => ({ id }));
  const links = ["ab", "bc", "cd", "da"].map((id) => ({ id, source: id[0], target: id[1] }));
  expect(connectivityOf({ sites: [...sites, { id: "e", paths: 0 }], links })).toMatchObject({
    nodeConnectivity: 2,
    unusedJunctions: 1,
  });
  expect(connectivityOf({ sites, links }, 0).nodeConnectivityIsExact).toBe(false);
});
