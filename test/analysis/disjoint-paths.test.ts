import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { disjointPaths, type Topology } from "../../src/analysis";
import { InputError } from "../../src/network/input-error";
import { SEEDED, sketch, topologies } from "./support";

interface Walk {
  sites: readonly string[];
  links: readonly string[];
  length: number | null;
}

function allPaths(topology: Topology, walk: Walk, target: string): Walk[] {
  const here = walk.sites.at(-1);
  if (here === target) return [walk];
  return topology.links.flatMap(({ id, source, target: other, length }) => {
    const next = here === source ? other : here === other ? source : null;
    if (next === null || walk.sites.includes(next)) return [];
    const [sites, links] = [walk.sites.concat(next), walk.links.concat(id)];
    return allPaths(topology, { sites, links, length: walk.length! + length! }, target);
  });
}

const partsOf = ({ requirement }: Topology, { sites, links }: Walk) =>
  requirement.connectivity === "node" ? [...links, ...sites.slice(1, -1)] : links;

/** The most disjoint paths among these, and their least total length. */
function best(topology: Topology, [path, ...rest]: Walk[]): { count: number; length: number } {
  if (!path) return { count: 0, length: 0 };
  const taken = partsOf(topology, path);
  const free = rest.filter((other) => !partsOf(topology, other).some((id) => taken.includes(id)));
  const beside = best(topology, free);
  const options = [
    { count: beside.count + 1, length: beside.length + path.length! },
    best(topology, rest),
  ];
  return options.sort((a, b) => b.count - a.count || a.length - b.length)[0];
}

describe("disjointPaths", () => {
  it("finds as many as enumeration does, of the same least total length", () => {
    fc.assert(
      fc.property(topologies(6, 11), (mixed) => {
        const links = mixed.links.map((link) => ({ ...link, riskGroups: undefined }));
        const topology = { ...mixed, links };
        expect(disjointPaths(mixed, "s0", "s1").paths).toHaveLength(
          disjointPaths(topology, "s0", "s1").paths.length,
        );
        const { paths } = disjointPaths(topology, "s0", "s1");
        const all = allPaths(topology, { sites: ["s0"], links: [], length: 0 }, "s1");
        for (const { sites, links, length } of paths) {
          expect(all).toContainEqual({ sites, links, length });
        }
        const parts = paths.flatMap((path) => partsOf(topology, path));
        expect(new Set(parts).size).toBe(parts.length);
        const length = paths.reduce((sum, path) => sum + path.length!, 0);
        expect({ count: paths.length, length }).toEqual(best(topology, all));
      }),
      SEEDED,
    );
  });

  it("gives up the shortest path where it would block a second one", () => {
    const trap = sketch("s-a=1 a-b=1 b-t=1 s-b=4 a-t=5");
    const sitesOf = (most: number) =>
      disjointPaths(trap, "s", "t", most).paths.map(({ sites }) => sites.join(""));
    expect(sitesOf(1)).toEqual(["sabt"]);
    expect(sitesOf(2)).toEqual(["sbt", "sat"]);
  });

  it("counts hops where there are no lengths, and names a risk group that two paths share", () => {
    expect(disjointPaths(sketch("s-a:duct a-t s-t:duct:bridge"), "s", "t")).toMatchObject({
      paths: [
        { hops: 1, length: null },
        { hops: 2, length: null },
      ],
      sharedGroups: ["duct"],
    });
  });

  it("has no path from a site to itself, and refuses an unknown site", () => {
    expect(disjointPaths(sketch("a-b"), "a", "a").paths).toEqual([]);
    expect(() => disjointPaths(sketch("a-b"), "a", "c")).toThrow(InputError);
  });
});
