import { expect, test, vi } from "vitest";
import { GENERATED, type Design, type Obstacle, type Outcome } from "../../src/engine/types";
import { solveJob } from "../../src/jobs/solve-job";
import { link, planOf } from "../network/plans";

const cuts = { cut: 0, nodeCut: 0, spPartition: 0, fPartition: 0, partition: 0 };
const statistics = { nodes: 0, rootBound: -Infinity, cuts };
const plan = planOf({ candidates: { maxLength: 4 } });
const request = { plan, settings: {} };

const edges = (...pairs: string[]) => pairs.map(([u, v]) => ({ u: +u, v: +v, listed: GENERATED }));
const ring = edges("01", "12", "23", "03");
const answering = (outcome: Outcome) => ({ solve: () => outcome });

test.each<[string, Design, RegExp]>([
  ["is no ring", { edges: ring.slice(1), cost: 11 }, /separates/],
  ["costs more than is claimed", { edges: ring, cost: 13 }, /cost 14, and not 13/],
  ["has a link twice", { edges: [...ring, ring[0]], cost: 17 }, /twice/],
  ["has a link that is not offered", { edges: [...ring, ...edges("02")], cost: 19 }, /on offer/],
])("a design that %s is never shown", (_, design, fault) => {
  const emit = vi.fn();
  const outcome = { status: "optimal", design, statistics } as const;
  expect(() => solveJob(answering(outcome), request, emit)).toThrow(fault);
  expect(() =>
    solveJob(
      { solve: (_, options) => (options!.onEvent!({ type: "design", design }), outcome) },
      request,
      emit,
    ),
  ).toThrow(fault);
  expect(emit).not.toHaveBeenCalled();
});

test("a design that ignores a forced link is never shown", () => {
  const listed = planOf({ links: [link("ac")], candidates: { offer: "complete" } });
  const engine = answering({ status: "optimal", design: { edges: ring, cost: 14 }, statistics });
  const force = { link: link("ac"), built: true };
  expect(() => solveJob(engine, { plan: listed, settings: {}, force }, vi.fn())).toThrow(
    /should have link ac/,
  );
});

const cut = { kind: "cut", between: [0, 2], nodes: [], groups: [], side: [0] } as const;

test.each<[string, Obstacle]>([
  ["a link left standing", { ...cut, edges: edges("01") }],
  ["more failures than must be survived", { ...cut, edges: edges("01", "03") }],
  ["both sites on one side", { ...cut, edges: [], side: [0, 1, 2, 3] }],
  ["port limits that are not there", { kind: "degree", nodes: [] }],
])("an obstacle with %s is not believed", (_, obstacle) => {
  const engine = answering({ status: "infeasible", obstacle, statistics });
  expect(() => solveJob(engine, request, vi.fn())).toThrow(/The solver/);
});

test("a stop before any design is unknown, with bounds that JSON can hold", () => {
  const engine = answering({
    status: "stopped",
    reason: "time",
    best: null,
    lowerBound: -Infinity,
    statistics,
  });
  expect(solveJob(engine, request, vi.fn())).toMatchObject({
    status: "unknown",
    cost: null,
    gap: null,
    lowerBound: 0,
    stats: { rootBound: 0 },
  });
});
