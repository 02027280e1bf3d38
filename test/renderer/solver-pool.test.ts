import { expect, test } from "vitest";
import { SolverPool } from "../../src/jobs/scheduler";
import { solverCrash, type JobEvent } from "../../src/jobs/protocol";
import { startProgress } from "../../src/jobs/progress";
import { planOf } from "./answers/fixtures";

const request = { plan: planOf("AB"), settings: {} };

function doneIn(seconds: number): JobEvent {
  const { result } = startProgress(request.plan.requirement);
  return { type: "done", result: { ...result, stats: { ...result.stats, seconds } } };
}

function fakePool() {
  const solvers: { emit: (event: JobEvent) => void; jobs: number; isAlive: boolean }[] = [];
  const pool = new SolverPool((emit) => {
    const solver = { emit, jobs: 0, isAlive: true };
    solvers.push(solver);
    return { send: () => solver.jobs++, kill: () => (solver.isAlive = false) };
  });
  function start() {
    const heard: string[] = [];
    return { heard, ...pool.startJob(request, ({ type }) => heard.push(type)) };
  }
  return { pool, solvers, start };
}

test("the next job gets the solver of the last, which that one can no longer hear or stop", () => {
  const { solvers, start } = fakePool();
  const first = start();
  solvers[0].emit(doneIn(1));
  const second = start();
  first.stop();
  solvers[0].emit(doneIn(1));
  expect(solvers).toMatchObject([{ jobs: 2, isAlive: true }]);
  expect([first.heard, second.heard]).toEqual([["done"], ["done"]]);
});

test("jobs side by side have a solver each, and only one is kept", () => {
  const { pool, solvers, start } = fakePool();
  start();
  start();
  for (const solver of solvers) solver.emit(doneIn(1));
  expect(solvers.map(({ isAlive }) => isAlive)).toEqual([false, true]);
  pool.dropSpare();
  expect(solvers[1].isAlive).toBe(false);
});

test("a stopped job's solver is killed, and nothing more is heard of it", () => {
  const { solvers, start } = fakePool();
  const job = start();
  job.stop();
  solvers[0].emit(doneIn(1));
  start();
  expect(job.heard).toEqual([]);
  expect(solvers).toMatchObject([{ jobs: 1, isAlive: false }, { jobs: 1 }]);
});

test.each([
  ["fails", [solverCrash("killed")], ["failed"]],
  ["works for long", [doneIn(60)], ["done"]],
  ["dies while idle", [doneIn(1), solverCrash("killed")], ["done"]],
])("a solver that %s is not used again", (_, events, heard) => {
  const { solvers, start } = fakePool();
  const job = start();
  events.forEach(solvers[0].emit);
  start();
  expect(job.heard).toEqual(heard);
  expect(solvers).toMatchObject([{ jobs: 1, isAlive: false }, { jobs: 1 }]);
});
