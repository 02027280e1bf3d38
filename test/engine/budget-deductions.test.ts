/** Holds each row, fixing and prune of the search under a budget against every design. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { loadEngine } from "../../src/engine";
import type { Columns } from "../../src/engine/budget/columns";
import { Point } from "../../src/engine/budget/point";
import type { BudgetDeduction } from "../../src/engine/budget/recorder";
import { prizesOf } from "../../src/jobs/budget-job";
import { poseProblem } from "../../src/jobs/posed-problem";
import { weighedPlan } from "../jobs/budget-definition";

const seed = Number(process.env.MENGER_SEED ?? 1);
const numRuns = Number(process.env.MENGER_RUNS ?? 250);

/** For each design with no edge to spare, each way to give its edges a column each. */
function* designsOf(columns: Columns): Generator<Point[]> {
  const { choices, clusters, count } = columns;
  const { candidates, fixed, offer, before } = choices;
  const all = [...Array(count).keys()];
  for (let bits = 0; bits < 2 ** candidates.length; bits++) {
    const edges = candidates.filter((_, at) => (bits >> at) & 1);
    if (offer.portsLeftBy(before.edges.concat(edges)).some((left) => left < 0)) continue;
    const won = choices.protectedBy(edges);
    if (choices.withoutSpare(fixed, edges, won).length < edges.length) continue;
    const entered = clusters.filter(({ members }) => members.some((node) => won.includes(node)));
    let ways = [won.concat(entered.map(({ column }) => column))];
    for (const edge of edges) {
      const own = all.filter((column) => columns.edge[column] === edge);
      ways = ways.flatMap((way) => own.map((column) => [...way, column]));
    }
    yield ways.map((way) => {
      const x = Float64Array.from(all, (column) => Number(way.includes(column)));
      return new Point(columns, x, way);
    });
  }
}

const sumOf = (amounts: Float64Array, { x }: Point) =>
  amounts.reduce((sum, amount, column) => sum + amount * x[column], 0);

function expectSound(columns: Columns, deductions: readonly BudgetDeduction[]) {
  const rows = deductions.flatMap((each) => (each.type === "row" ? each.row : []));
  const points = [...designsOf(columns)].flatMap((ways) => {
    const left = ways.filter((point) => rows.every((row) => point.shortfall(row) < 1e-9));
    expect(left.length, "the ways to lay out a design that no row cuts off").toBeGreaterThan(0);
    return left;
  });
  const affordable = points.filter((point) => sumOf(columns.cost, point) <= columns.choices.spare);
  const most = affordable.reduce((most, point) => Math.max(most, sumOf(columns.weight, point)), 0);
  const heaviest = affordable.filter((point) => sumOf(columns.weight, point) > most - 1e-9);
  for (const deduction of deductions) {
    if (deduction.type === "row") continue;
    const { objective, cutoff, within } = deduction;
    const inScope = (objective.cost === columns.cost ? heaviest : affordable).filter(
      (point) =>
        objective.offset + sumOf(objective.cost, point) < cutoff - 1e-9 &&
        within.every(({ edge, value }) => point.x[edge] === value),
    );
    const isLost = ({ x }: Point) =>
      deduction.type === "prune" || deduction.fixings.some(({ edge, value }) => x[edge] !== value);
    expect(inScope.filter(isLost).length, `the designs lost by ${deduction.type}`).toBe(0);
  }
}

test("no row, fixing or prune loses a design that could be the best", async () => {
  const engine = await loadEngine();
  const seen = new Set<string>();
  const budgets = fc.array(fc.nat(45), { minLength: 1, maxLength: 2 });
  const property = fc.property(weighedPlan, budgets, (plan, amounts) => {
    const posed = poseProblem(plan);
    const searches = new Map<Columns, BudgetDeduction[]>();
    const rising = amounts.toSorted((a, b) => a - b);
    engine.spend(posed.problem, prizesOf(posed), rising, {
      timeLimitSeconds: 60,
      onBudgetDeduction(deduction, columns) {
        searches.set(columns, [...(searches.get(columns) ?? []), deduction]);
        if (deduction.type === "row") seen.add(deduction.row.kind);
        else if (deduction.type === "prune" || deduction.fixings.length > 0)
          seen.add(deduction.type);
        if (columns.clusters.length > 0) seen.add("clusters");
      },
    });
    for (const [columns, deductions] of searches) expectSound(columns, deductions);
  });
  fc.assert(property, { seed, numRuns });
  expect([...seen].sort()).toEqual(
    "clusters cut directedCut fPartition fixings forkCut implication nodeCut port prune".split(" "),
  );
});
