import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { failureCount, verdictOf } from "../../src/analysis";
import { circulant, fewestToBreak, partedPairs, SEEDED, sketch, topologies } from "./support";

describe("verdictOf", () => {
  it("agrees with the definition, and names the fewest failures that really part two sites", () => {
    const outcomes = new Set<number | null>();
    fc.assert(
      fc.property(topologies(7, 16), (topology) => {
        const { meetsRequirement, breach } = verdictOf(topology);
        const fewest = fewestToBreak(topology);
        outcomes.add(fewest);
        expect(meetsRequirement).toBe(fewest === null);
        expect(breach && failureCount(breach)).toBe(fewest);
        if (!breach) return;
        expect(partedPairs(topology, breach, fewest! + 1)).toContainEqual(breach.between);
        expect(breach.breaksRequirement).toBe(true);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
    expect(outcomes).toEqual(new Set([null, 0, 1, 2, 3]));
  });

  it("counts a direct link as one failure, and parallel links as one each", () => {
    expect(verdictOf(sketch("a-b", 2)).meetsRequirement).toBe(false);
    expect(verdictOf(sketch("a-b a-b", 2)).meetsRequirement).toBe(true);
    expect(verdictOf(sketch("a-b a-b b-c b-c c-a c-a", 3)).meetsRequirement).toBe(true);
    expect(verdictOf(sketch("a-b a-b b-c b-c c-a c-a", 4)).meetsRequirement).toBe(false);
  });

  it("lets sites fail under node connectivity only", () => {
    const bowTie = "a-b b-m m-a c-d d-m m-c";
    expect(verdictOf(sketch(bowTie, 2, "edge")).meetsRequirement).toBe(true);
    expect(verdictOf(sketch(bowTie, 2, "node")).breach?.failedSites).toEqual(["m"]);
  });

  it("passes a design that survives each risk group though no two paths avoid them all", () => {
    expect(verdictOf(sketch("a-b:x:y a-b:y:z a-b:z:x")).meetsRequirement).toBe(true);
    expect(verdictOf(sketch("a-b:x:y a-b:y:z")).breach?.failedGroups).toEqual(["y"]);
  });

  it("names the sites past their port limits", () => {
    const verdict = verdictOf(sketch("a-b b-c c-a", 2, "node", { b: { maxLinks: 1 } }));
    expect(verdict).toEqual({
      meetsRequirement: false,
      breach: null,
      overloaded: [{ site: "b", links: 2, maxLinks: 1 }],
    });
  });

  it.each([
    [2, [1]],
    [3, [1, 2500]],
    [4, [1, 2]],
    [5, [1, 2, 2500]],
  ])("is exact on 5,000 sites with %i paths", (k, steps) => {
    for (const connectivity of ["node", "edge"] as const) {
      const whole = circulant(5000, steps, k, connectivity);
      expect(verdictOf(whole).meetsRequirement).toBe(true);
      const { breach } = verdictOf({ ...whole, links: whole.links.toSpliced(3210, 1) });
      expect(failureCount(breach!)).toBe(k - 1);
    }
  });
});
