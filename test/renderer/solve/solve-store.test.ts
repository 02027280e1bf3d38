import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { host } from "../../../renderer/base/host";
import {
  rangeOf,
  startCompare,
  stopCompare,
  useCompare,
} from "../../../renderer/features/compare/compare-store";
import { restoreScenario } from "../../../renderer/features/compare/scenarios/actions";
import { askWhy, useWhy } from "../../../renderer/features/explain/why/why-store";
import { useLimits } from "../../../renderer/state/jobs/limits";
import {
  adoptResult,
  startSolve,
  stopSolve,
  useSolve,
} from "../../../renderer/state/jobs/solve-store";
import { currentResult, withTodaysLabels } from "../../../renderer/state/latest";
import {
  currentPlan,
  currentProject,
  editPlan,
  openProject,
  undo,
} from "../../../renderer/state/project";
import { changeSites } from "../../../src/network/edits";
import { projectOf } from "../../../src/network/project";
import type { SolveResult } from "../../../src/network/result";
import { newScenario } from "../../../src/network/scenarios";
import {
  designEvent,
  type fakeHost,
  nothingFound,
  planOf,
  proven,
  unproven,
} from "../answers/fixtures";

vi.mock("../../../renderer/base/host", async () => ({
  host: (await import("../answers/fixtures")).fakeHost(),
}));

const { jobs } = host as unknown as ReturnType<typeof fakeHost>;
const openAnother = () => openProject(projectOf(planOf("ABC").network));
const askForThreePaths = () =>
  editPlan("k", (plan) => ({ ...plan, requirement: { k: 3, connectivity: "node" } }));
const latest = () => currentProject().latest?.result;

function solveTo(result: SolveResult) {
  startSolve();
  jobs.at(-1)!.emit({ type: "done", result });
}

beforeEach(() => {
  vi.useFakeTimers();
  openAnother();
  jobs.length = 0;
});
afterEach(() => vi.useRealTimers());

describe("a solve", () => {
  test("puts each better design in the project while it runs", () => {
    startSolve();
    jobs[0].emit(designEvent(12));
    vi.runAllTimers();
    expect(latest()).toMatchObject({ status: "feasible", cost: 12 });
    expect(useSolve.getState().run).not.toBeNull();
  });

  test("stops at once with the last design and bound, even ones not yet shown", () => {
    startSolve();
    jobs[0].emit(designEvent(10));
    jobs[0].emit({ type: "bound", lowerBound: 8, stats: nothingFound.stats });
    stopSolve();
    expect(jobs[0].isStopped).toBe(true);
    expect(latest()).toMatchObject({ status: "feasible", cost: 10, lowerBound: 8, gap: 0.2 });
    expect(useSolve.getState()).toMatchObject({ run: null, failedRun: null });
  });

  test("keeps its design through a crash, and says what happened", () => {
    startSolve();
    jobs[0].emit(designEvent(10));
    jobs[0].emit({ type: "failed", message: "Out of memory." });
    expect(latest()?.cost).toBe(10);
    expect(useSolve.getState().failedRun?.failure).toEqual({
      type: "failed",
      message: "Out of memory.",
    });
  });

  test("that finds nothing leaves the earlier result, out of date", () => {
    solveTo(proven(7));
    askForThreePaths();
    startSolve();
    stopSolve();
    expect(latest()?.cost).toBe(7);
    expect(currentResult(currentProject())).toBeNull();
    expect(useSolve.getState().failedRun?.failure.type).toBe("empty");
  });

  test("is out of date if the plan was edited meanwhile, and current again after undo", () => {
    startSolve();
    askForThreePaths();
    jobs[0].emit({ type: "done", result: proven(7) });
    expect(currentResult(currentProject())).toBeNull();
    undo();
    expect(currentResult(currentProject())?.cost).toBe(7);
  });

  test("dies with its project", () => {
    startSolve();
    jobs[0].emit(designEvent(10));
    openAnother();
    jobs[0].emit({ type: "done", result: proven(7) });
    vi.runAllTimers();
    expect(jobs[0].isStopped).toBe(true);
    expect(latest()).toBeUndefined();
    expect(useSolve.getState().run).toBeNull();
  });

  test("starts from the last design, under the limits that are set", () => {
    const links = [{ id: "AB", source: "A", target: "B", cost: 7, status: "candidate" as const }];
    solveTo({ ...proven(7), links });
    useLimits.setState({ gap: 0.01 });
    startSolve();
    expect(jobs[1].request).toMatchObject({ start: links, settings: { gap: 0.01 } });
  });

  test.each([
    ["a proof", proven(7), unproven(7, 2), { status: "optimal", cost: 7 }],
    ["a cheaper design", unproven(8, 2), unproven(9, 4), { cost: 8, lowerBound: 4, gap: 0.5 }],
    ["a higher bound", unproven(9, 6), unproven(8, 2), { cost: 8, lowerBound: 6, gap: 0.25 }],
  ])("of the same problem, cut short, does not lose %s", (_, earlier, later, kept) => {
    solveTo(earlier);
    solveTo(later);
    expect(latest()).toMatchObject(kept);
  });

  test("of the same problem shows the best known from its first moment, and after a stop", () => {
    const stats = { ...nothingFound.stats, seconds: 9, nodes: 40, rootBound: 7 };
    const earlier = { ...unproven(10, 8), stats };
    solveTo(earlier);
    startSolve();
    expect(useSolve.getState().run?.result).toEqual(earlier);
    jobs[1].emit({ type: "bound", lowerBound: 2, stats: nothingFound.stats });
    vi.runAllTimers();
    expect(useSolve.getState().run?.result).toEqual(earlier);
    stopSolve();
    expect(latest()).toEqual(earlier);
    expect(useSolve.getState().failedRun).toBeNull();
  });

  test("of another problem takes nothing from the earlier result", () => {
    solveTo(proven(7));
    askForThreePaths();
    solveTo(unproven(20, 1));
    expect(latest()).toMatchObject({ status: "feasible", cost: 20, lowerBound: 1 });
  });

  test("does not overwrite a result that was adopted meanwhile", () => {
    startSolve();
    adoptResult({ plan: currentPlan(), result: proven(3) });
    jobs[0].emit({ type: "done", result: proven(7) });
    expect(latest()?.cost).toBe(3);
  });
});

describe("a comparison", () => {
  async function compareTo(edge: SolveResult, node: SolveResult) {
    startCompare();
    await Promise.resolve();
    jobs.at(-2)!.emit({ type: "done", result: { ...edge, connectivity: "edge" } });
    jobs.at(-1)!.emit({ type: "done", result: node });
  }
  const range = () => rangeOf(useCompare.getState().range, currentProject());

  test("that is repeated and stopped keeps its proven rows, on the screen too", async () => {
    await compareTo(proven(10), proven(15));
    const { rows } = currentProject().comparison!;
    expect(rows).toMatchObject([{ premium: 0.5 }]);
    startCompare();
    await Promise.resolve();
    jobs[2].emit(designEvent(30));
    vi.runAllTimers();
    expect(useCompare.getState().run?.rows).toEqual(rows);
    stopCompare();
    expect(currentProject().comparison?.rows).toEqual(rows);
    expect(useCompare.getState().failedRun).toBeNull();
  });

  test("gains by a later solve, whose design serves both sides", async () => {
    await compareTo(unproven(12, 5), unproven(15, 5));
    solveTo(proven(11));
    expect(currentProject().comparison?.rows).toMatchObject([
      { edge: { cost: 11, status: "feasible" }, node: { cost: 11, status: "optimal" }, premium: 0 },
    ]);
  });

  test("has its range again when the project is reopened, and follows a k outside it", async () => {
    useCompare.setState({ range: { from: 1, to: 2 } });
    startCompare();
    await Promise.resolve();
    jobs[0].emit(designEvent(5));
    stopCompare();
    openProject(currentProject());
    expect(range()).toEqual({ from: 1, to: 2 });
    askForThreePaths();
    expect(range()).toEqual({ from: 3, to: 3 });
  });

  test("that is stopped keeps the rows that it has", async () => {
    useCompare.setState({ range: { from: 2, to: 3 } });
    startCompare();
    await Promise.resolve();
    jobs[0].emit({ type: "done", result: proven(10) });
    jobs[1].emit({ type: "done", result: proven(15) });
    await Promise.resolve();
    jobs[2].emit(designEvent(30));
    stopCompare();
    const rows = currentProject().comparison!.rows;
    expect(rows.map(({ k, edge, node, premium }) => [k, edge.cost, node.cost, premium])).toEqual([
      [2, 10, 15, 0.5],
      [3, 30, null, null],
    ]);
  });

  test("dies with its project", async () => {
    startCompare();
    await Promise.resolve();
    jobs[0].emit({ type: "done", result: proven(10) });
    openAnother();
    vi.runAllTimers();
    expect(jobs[1].isStopped).toBe(true);
    expect(currentProject().comparison).toBeNull();
  });
});

test("a question about a link is dropped when its design goes out of date", async () => {
  solveTo(proven(7));
  const link = { id: "A~B", source: "A", target: "B" };
  askWhy(latest()!, link);
  await Promise.resolve();
  expect(jobs[1].request.force).toEqual({ link, built: true });
  askForThreePaths();
  expect(jobs[1].isStopped).toBe(true);
  expect(useWhy.getState().question).toBeNull();
});

describe("today's labels", () => {
  const earlier = planOf("ABC");
  const today = {
    ...earlier,
    network: { ...changeSites(earlier.network, "A", { name: "Arles" }), name: "South" },
    costs: { ...earlier.costs, currency: "EUR" },
  };

  test("survive restoring a scenario", async () => {
    editPlan("Edit", () => ({ ...today, costs: { ...today.costs, fixed: 5 } }));
    await restoreScenario(newScenario([], "Base", { plan: earlier, result: proven(7) }));
    expect(currentPlan()).toEqual(today);
    expect(currentResult(currentProject())?.cost).toBe(7);
  });

  test("are not put on prices that differ, or on a site that stands elsewhere", () => {
    const dollars = { ...earlier, costs: { ...earlier.costs, currency: "USD" } };
    expect(withTodaysLabels(dollars, today).costs.currency).toBe("EUR");
    const network = changeSites(today.network, "A", { position: { x: 9, y: 9 } });
    const labelled = withTodaysLabels(dollars, { ...today, network });
    expect(labelled.costs.currency).toBe("USD");
    expect(labelled.network.sites).toEqual(earlier.network.sites);
  });
});
