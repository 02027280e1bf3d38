import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  criticalCuts,
  failureCount,
  listCuts,
  singlePoints,
  splittingSites,
  type Topology,
} from "../../src/analysis";
import {
  circulant,
  failureSets,
  keyOf,
  needOf,
  NO_FAILURES,
  partedPairs,
  SEEDED,
  sketch,
  smallestCuts,
  topologies,
} from "./support";

const tiersOf = (topology: Topology) =>
  [...new Set(topology.sites.map(({ id }) => needOf(topology, id)))].filter((paths) => paths > 0);

describe("criticalCuts", () => {
  it("lists every smallest cut of every tier, once", () => {
    fc.assert(
      fc.property(topologies(6, 9), (topology) => {
        const found = criticalCuts(topology);
        const expected = tiersOf(topology).flatMap((paths) => smallestCuts(topology, paths));
        expect(listCuts(found).map(keyOf).sort()).toEqual([...new Set(expected.map(keyOf))].sort());
        expect(found).toMatchObject({ complete: true, count: listCuts(found).length });
      }),
      SEEDED,
    );
  });

  it("gives each cut its smaller side, and says whether it breaks the requirement", () => {
    fc.assert(
      fc.property(topologies(7, 12), (topology) => {
        fc.pre(partedPairs(topology, NO_FAILURES).length === 0);
        for (const cut of listCuts(criticalCuts(topology))) {
          const parted = partedPairs(topology, cut).map(String);
          const isOff = (id: string) => cut.cutOff.includes(id);
          const across = partedPairs({ ...topology, links: [] }, cut).filter(
            ([a, b]) => isOff(a) !== isOff(b),
          );
          expect(across).not.toEqual([]);
          expect(parted).toEqual(expect.arrayContaining(across.map(String)));
          expect(2 * cut.cutOff.length + cut.failedSites.length).toBeLessThanOrEqual(
            topology.sites.length,
          );
          const broken = partedPairs(topology, cut, failureCount(cut) + 1);
          expect(cut.breaksRequirement).toBe(broken.length > 0);
        }
      }),
      { ...SEEDED, numRuns: 200 },
    );
  });

  it("makes one group of a ring, headed by a cut that halves it", () => {
    const { groups, count, complete } = criticalCuts(circulant(60, [1], 2, "edge"));
    expect({ count, complete }).toEqual({ count: (60 * 59) / 2, complete: true });
    expect(groups).toHaveLength(1);
    expect(groups[0].members.failedLinks).toHaveLength(60);
    const sizes = groups[0].cuts.map(({ cutOff }) => cutOff.length);
    expect(sizes.slice(0, 31)).toEqual([...Array(30).fill(30), 29]);
  });

  it("makes a group of each loop, with the sites at its ends", () => {
    const { groups } = criticalCuts(sketch("a-b b-c c-d d-a a-c b-d a-p p-q q-r r-b c-z z-d"));
    expect(groups.map(({ cuts }) => cuts[0].cutOff)).toEqual([["p", "q", "r"], ["z"]]);
    expect(groups[0].members.failedSites).toEqual(["a", "b", "p", "q", "r"]);
  });

  it("says that it is partial on a huge ring, and still finds a wide cut", () => {
    const { groups, complete } = criticalCuts(circulant(2000, [1], 2, "node"), 2_000_000);
    expect(complete).toBe(false);
    expect(groups[0].cuts[0].cutOff.length).toBeGreaterThan(950);
  });

  it("gives a real cut, marked as partial, where it cannot prove that it is the smallest", () => {
    const steps = Array.from({ length: 20 }, (_, index) => index + 1);
    const dense = circulant(41, steps, 2, "node");
    const found = criticalCuts(dense, 1000);
    expect(found.complete).toBe(false);
    expect(partedPairs(dense, listCuts(found)[0])).not.toEqual([]);
  });

  it("puts a weak core ahead of access sites that are allowed to be weak", () => {
    const access = { p: { paths: 1 }, q: { paths: 1 } };
    const cuts = listCuts(criticalCuts(sketch("a-b b-c c-d d-a a-p p-q", 3, "edge", access)));
    expect(cuts[0]).toMatchObject({ breaksRequirement: true, failedLinks: { length: 2 } });
    expect(cuts.slice(-2)).toMatchObject([
      { failedLinks: ["a-p"], cutOff: ["p", "q"], breaksRequirement: false },
      { failedLinks: ["p-q"], cutOff: ["q"], breaksRequirement: false },
    ]);
  });
});

describe("singlePoints", () => {
  it("lists each failure that parts two sites which were connected", () => {
    fc.assert(
      fc.property(topologies(9, 11), (topology) => {
        const before = partedPairs(topology, NO_FAILURES).map(String);
        const expected = [...failureSets(topology, 1)].filter((failures) =>
          partedPairs(topology, failures).some((pair) => !before.includes(String(pair))),
        );
        const found = listCuts(singlePoints(topology));
        expect(found.map(keyOf).sort()).toEqual(expected.map(keyOf).sort());
      }),
      SEEDED,
    );
  });

  it("does not blame a failure for sites that were never connected", () => {
    const [cut] = listCuts(singlePoints(sketch("a-b b-c c-a c-d", 2, "edge", { far: {} })));
    expect(cut).toMatchObject({ failedLinks: ["c-d"], cutOff: ["d"], pieces: 2 });
  });
});

describe("splittingSites", () => {
  it("finds the site that an edge-connected design depends on", () => {
    const cuts = listCuts(splittingSites(sketch("a-b b-m m-a c-d d-e e-m m-c", 2, "edge")));
    expect(cuts).toMatchObject([{ failedSites: ["m"], cutOff: ["a", "b"] }]);
  });

  it("finds nothing in a design that survives site failures too", () => {
    expect(splittingSites(circulant(8, [1], 2, "edge"))).toEqual({
      groups: [],
      count: 0,
      complete: true,
    });
  });
});
