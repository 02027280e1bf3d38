import fc from "fast-check";
import { expect, test } from "vitest";
import { essentialEdges } from "../../../src/engine/instance/essential-edges";
import { everyDesign } from "../enumeration";
import { instanceOf, smallProblems } from "../problems";

test("essential edges are in every design, and in the paper's problem all such edges are found", () => {
  let found = 0;
  const property = fc.property(smallProblems, (problem) => {
    const designs = everyDesign(problem);
    fc.pre(designs.length > 0);
    const { instance, ids } = instanceOf(problem);
    const { core, requirement } = instance;
    const essential = essentialEdges(
      instance,
      designs[0].map((index) => ids[index]),
    );
    const inAll = ids.filter(
      (id, index) => !core.forced[id] && designs.every((design) => design.includes(index)),
    );
    expect(inAll).toEqual(expect.arrayContaining(essential));
    if (requirement.isUniform && !requirement.limitsDegrees)
      expect(essential).toHaveLength(inAll.length);
    found += essential.length;
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
  expect(found).toBeGreaterThan(0);
});
