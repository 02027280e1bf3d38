import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { spareLinks } from "../../src/analysis";
import { fewestToBreak, SEEDED, sketch, topologies } from "./support";

describe("spareLinks", () => {
  it("names the links without which the definition still holds", () => {
    fc.assert(
      fc.property(topologies(5, 11), (topology) => {
        const expected = topology.links.filter(
          (_, link) =>
            fewestToBreak({ ...topology, links: topology.links.toSpliced(link, 1) }) === null,
        );
        expect(spareLinks(topology)).toEqual({
          links: expected.map(({ id }) => id),
          complete: true,
        });
      }),
      SEEDED,
    );
  });

  it("keeps a link between access sites that the core needs", () => {
    const access = { p: { paths: 1 }, q: { paths: 1 } };
    expect(spareLinks(sketch("a-b a-p p-q q-b", 2, "node", access)).links).toEqual([]);
    expect(spareLinks(sketch("a-b b-c c-d d-a a-c")).links).toEqual(["a-c"]);
  });
});
