import { expect, test } from "vitest";
import { startProgress } from "../../src/jobs/progress";
import { solverCrash, type JobEvent } from "../../src/jobs/protocol";
import { Scheduler } from "../../src/jobs/scheduler";
import { planOf } from "../renderer/answers/fixtures";

const request = { plan: planOf("AB"), settings: {} };

function doneIn(seconds: number): JobEvent {
  const { result } = startProgress(request.plan.requirement);
  return { type: "done", result: { ...result, stats: { ...result.stats, seconds } } };
}

function fakePool() {
  const solvers: { emit: (event: JobEvent) => void; jobs: number; isAlive: boolean }[] = [];
  const pool = new Scheduler((emit) => {
    const solver = { emit, jobs: 0, isAlive: true };
    solvers.push(solver);
    return { send: () => solver.jobs++, kill: () => (solver.isAlive = false) };
  }, 2);
  function start(canWait = false) {
    const heard: string[] = [];
    return { heard, ...pool.startJob({ ...request, canWait }, ({ type }) => heard.push(type)) };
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
  pool.stopAll();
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

async function fourThatCanWait() {
  const { solvers, start } = fakePool();
  const jobs = [0, 1, 2, 3].map(() => start(true));
  const started = async () => {
    await Promise.resolve();
    return solvers.reduce((sum, solver) => sum + solver.jobs, 0);
  };
  return { solvers, start, jobs, started, atFirst: await started() };
}

test.each([doneIn(1), solverCrash("killed")])(
  "jobs that can wait take a core each, and the next starts when one is $type",
  async (ending) => {
    const { solvers, start, started, atFirst } = await fourThatCanWait();
    solvers[1].emit(ending);
    expect([atFirst, await started()]).toEqual([2, 3]);
    start();
    expect(await started()).toBe(4);
  },
);

test("a stopped job gives up its core or its place in line, and stopping all starts none", async () => {
  const { solvers, jobs, started } = await fourThatCanWait();
  jobs[2].stop();
  jobs[0].stop();
  await started();
  solvers[2].emit(doneIn(1));
  expect(jobs.map(({ heard }) => heard.length)).toEqual([0, 0, 0, 1]);

  const other = await fourThatCanWait();
  for (const job of other.jobs) job.stop();
  expect(await other.started()).toBe(2);
});

test("the first job gets the solver that was warmed up", () => {
  const { pool, solvers, start } = fakePool();
  pool.warmUp();
  start();
  expect(solvers).toMatchObject([{ jobs: 2, isAlive: true }]);
});
