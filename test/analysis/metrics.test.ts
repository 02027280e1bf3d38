import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { designMetrics } from "../../src/analysis";
import { longestDistance, NO_FAILURES, SEEDED, sketch, topologies } from "./support";

describe("designMetrics", () => {
  it("finds the longest shortest path that a table of all distances shows", () => {
    fc.assert(
      fc.property(topologies(14, 24), (topology) => {
        const { longestByLength, longestByHops } = designMetrics(topology);
        expect(longestByLength?.length ?? null).toBe(
          longestDistance(topology, NO_FAILURES, (link) => link.length!),
        );
        expect(longestByHops?.hops ?? null).toBe(longestDistance(topology, NO_FAILURES, () => 1));
      }),
      SEEDED,
    );
  });

  it("tells new links from existing ones", () => {
    const topology = sketch("a-b=3 b-c=4 c-a=5");
    const links = topology.links.with(0, { ...topology.links[0], status: "existing" });
    expect(designMetrics({ ...topology, links })).toMatchObject({
      linkCount: 3,
      length: 12,
      newLinkCount: 2,
      newLength: 9,
    });
  });

  it("gives no length where a link has none", () => {
    expect(designMetrics(sketch("a-b=3 b-c"))).toMatchObject({
      length: null,
      longestByLength: null,
      longestByHops: { hops: 2 },
    });
  });
});
