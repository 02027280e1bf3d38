import fc from "fast-check";
import { expect, test } from "vitest";
import { Coefficients } from "../../../src/engine/inequalities/coefficients";
import { HalfSum } from "../../../src/engine/inequalities/half-sum";
import type { Inequality } from "../../../src/engine/inequalities/inequality";
import {
  cutInequality,
  partitionInequality,
  REST,
  seriesParallelInequality,
} from "../../../src/engine/inequalities/partition";
import type { Instance } from "../../../src/engine/instance/instance";
import { seededRandom, type Random } from "../../../src/engine/random";
import { designCutOff, everyDesign } from "../enumeration";
import { instanceOf, smallProblems } from "../problems";

/** Inequalities of every class from sets that are drawn blindly. */
function randomInequalities(instance: Instance, random: Random): Inequality[] {
  const { requirement, core, problem } = instance;
  const below = (count: number) => Math.floor(count * random());
  const nodes = [...problem.paths.keys()].sort(() => random() - 0.5);
  const failing = () =>
    problem.connectivity === "node" && nodes.length > 3 ? nodes.splice(0, below(2)) : [];
  const [removed, hingeNodes] = [failing(), [...failing(), ...failing()]];
  const parts = nodes.splice(1, 1 + below(nodes.length - 1)).map((node) => [node]);
  for (const node of nodes.slice(1)) parts[below(parts.length + 1)]?.push(node);
  const parents = parts.map((_, part) => (part === 0 ? -1 : below(part)));
  const hinges = hingeNodes.map((node) => {
    const first = below(parts.length);
    return { node, first, second: random() < 0.3 ? REST : parents[first] };
  });
  const rows = [
    cutInequality(requirement, parts[0], removed, random() < 0.3 ? [below(2)] : []),
    partitionInequality(requirement, parts, removed),
    seriesParallelInequality(requirement, parts, parents, removed, hinges),
  ];
  const sumOf = (terms: Inequality[]) => {
    const degrees = [...problem.paths.keys()].filter(() => random() < 0.4);
    const counted = new Coefficients(instance).on(
      core.graph(),
      new HalfSum(requirement, degrees, terms, []),
    ).values;
    return new HalfSum(
      requirement,
      degrees,
      terms,
      core.edgesFrom(0).filter((edge) => counted[edge] > 0 && random() < 0.2),
    );
  };
  const first = sumOf(rows.filter(() => random() < 0.5));
  return [...rows, first, sumOf([first, rows[below(3)]])];
}

test("whatever its sets, an inequality cuts off no design, and its node weights cover it", () => {
  const tightKinds = new Set<string>();
  const property = fc.property(smallProblems, fc.nat(), (problem, seed) => {
    const designs = everyDesign(problem);
    fc.pre(designs.length > 0);
    const { instance } = instanceOf(problem);
    const random = seededRandom(seed);
    const coefficients = new Coefficients(instance);
    const graph = instance.core.graph();
    for (const inequality of Array.from({ length: 10 }, () =>
      randomInequalities(instance, random),
    ).flat()) {
      expect(designCutOff(instance, inequality, designs)).toBeUndefined();
      if (
        designCutOff(
          instance,
          Object.create(inequality, { rhs: { value: inequality.rhs + 1 } }),
          designs,
        )
      )
        tightKinds.add(inequality.kind);
      const weights = coefficients.nodeWeights(inequality).values.slice();
      const { values } = coefficients.on(graph, inequality);
      expect(
        [...graph.ids].filter(
          (edge) => values[edge] > weights[graph.u[edge]] + weights[graph.v[edge]],
        ),
      ).toEqual([]);
    }
  });
  fc.assert(property, {
    seed: Number(process.env.MENGER_SEED ?? 6),
    numRuns: Number(process.env.MENGER_RUNS ?? 120),
  });
  // A right-hand side that was one too high would have been caught in every class.
  expect(tightKinds.size).toBe(5);
});
