import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { worstDetour } from "../../src/analysis";
import type { Link } from "../../src/network/model";
import { circulant, failureSets, longestDistance, SEEDED, topologies } from "./support";

describe("worstDetour", () => {
  it("agrees with trying every single failure", () => {
    fc.assert(
      fc.property(topologies(9, 16), (topology) => {
        const worst = (weigh: (link: Link) => number) =>
          Math.max(
            ...[...failureSets(topology, 1)].map(
              (failure) => longestDistance(topology, failure, weigh) ?? -1,
            ),
          );
        const { byLength, byHops, complete } = worstDetour(topology);
        expect(complete).toBe(true);
        expect(byLength?.path.length ?? -1).toBe(worst((link) => link.length!));
        expect(byHops?.path.hops ?? -1).toBe(worst(() => 1));
        if (byHops) expect(longestDistance(topology, byHops, () => 1)).toBe(byHops.path.hops);
      }),
      SEEDED,
    );
  });

  it("shows that a broken ring is one long line, and says when it has not tried everything", () => {
    expect(worstDetour(circulant(500, [1], 2, "node"), 10_000)).toMatchObject({
      byLength: null,
      byHops: { path: { hops: 499 } },
      complete: false,
    });
  });
});
