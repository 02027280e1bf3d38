import { expect, test } from "vitest";
import { HalfSum } from "../../../src/engine/inequalities/half-sum";
import {
  cutInequality,
  seriesParallelInequality,
} from "../../../src/engine/inequalities/partition";
import { Domain } from "../../../src/engine/lp/domain";
import { Pricer } from "../../../src/engine/lp/pricing";
import { CutPool } from "../../../src/engine/lp/rows";
import { seededRandom } from "../../../src/engine/random";
import { GENERATED } from "../../../src/engine/types";
import { coefficientsOn } from "../enumeration";
import { instanceOf, scattered } from "../problems";

test.each([1, 30, 400])("the bound counts every candidate, with prices up to %i", (highest) => {
  const nodes = [...Array(70).keys()];
  const problem = scattered(nodes.length, 3, "node", highest);
  const { instance } = instanceOf(problem);
  const { requirement } = instance;
  const random = seededRandom(highest);
  const cut = cutInequality(requirement, nodes.slice(0, 20), [20]);
  const parts = [nodes.slice(5, 15), nodes.slice(16, 30), nodes.slice(30, 40)];
  const tree = seriesParallelInequality(
    requirement,
    parts,
    [-1, 0, 1],
    [],
    [{ node: 15, first: 1, second: 0 }],
  );
  const pool = new CutPool(instance);
  const rows = [cut, tree, new HalfSum(requirement, [3, 50, 60], [cut, tree], [])].map(
    (inequality) => ({
      row: pool.rowOf(inequality),
      price: highest * random(),
    }),
  );
  const degrees = Float64Array.from(nodes, () => highest * random());

  const pairs = nodes.flatMap((u) => nodes.slice(u + 1).map((v) => ({ u, v, listed: GENERATED })));
  const reduced = pairs.map(({ u, v }) => problem.generatedCost!(u, v) - degrees[u] - degrees[v]);
  let expected = degrees.reduce((sum, price) => sum + 3 * price, 0);
  for (const { row, price } of rows) {
    expected += price * row.inequality.rhs;
    coefficientsOn(instance, row.inequality, pairs).forEach(
      (own, at) => (reduced[at] -= price * own),
    );
  }
  expected += reduced.reduce((sum, own) => sum + Math.min(0, own), 0);

  const domain = new Domain(instance.core);
  domain.grow();
  const { bound } = new Pricer(instance, domain, pool.coefficients).price({
    isRay: false,
    degrees,
    rows,
  });
  expect(bound).toBeCloseTo(expected, 4);
  expect(bound).toBeLessThanOrEqual(expected);
});
