/** The process of one case, so that its peak memory is its own and it inherits no warm compiler. */
import { join } from "node:path";
import type { JobEvent, SolveSettings } from "../../../src/jobs/protocol";
import { runJob } from "../../../src/jobs/run-job";
import { withOptions } from "../../../src/network/plan-options";
import { optimiseOnlyHotWasm } from "../../../src/node/compiler-settings";
import { readInput } from "../../../src/node/input";
import type { Case } from "./cases";
import type { Solve } from "./measurement";
import { tieredPlan } from "./tiered-network";

async function planOf(benchCase: Case) {
  const { file, linksFile, seed, k, connectivity, options } = benchCase;
  const { listedAs, cost, corridors, hubs } = options;
  const paths = [file, linksFile].filter((path) => path !== undefined);
  const plan = file
    ? (await readInput(paths, { listedAs, cost, corridors, hubs })).project.plan
    : tieredPlan(seed!);
  const candidates = { ...plan.candidates, ...options.candidates };
  return withOptions(
    { ...plan, candidates },
    { ...options, candidates: undefined, k, connectivity },
  );
}

async function solveCase(benchCase: Case, dataFolder: string, settings: SolveSettings) {
  process.chdir(dataFolder);
  const plan = await planOf(benchCase);
  let firstDesignSeconds: number | null = null;
  let separators: Solve["separators"];
  function onEvent(event: JobEvent) {
    if (event.type === "profile") separators = event.separators;
    if (event.type === "design") firstDesignSeconds ??= event.seconds;
    if (event.type === "failed") console.error(event.stack ?? event.message);
    if (event.type === "refused") console.error(JSON.stringify(event.problems));
    if (event.type !== "done") return;
    const { status, cost, lowerBound, gap, stats } = event.result;
    const solve: Solve = {
      ...{ status, cost, lowerBound, gap, ...stats, firstDesignSeconds, separators },
      sites: plan.network.sites.length,
      peakMegabytes: process.resourceUsage().maxRSS / 1024,
    };
    console.log(JSON.stringify(solve));
  }
  const { timeLimit: timeLimitSeconds, gap } = benchCase;
  const request = { plan, settings: { ...settings, profile: true, timeLimitSeconds, gap } };
  await runJob(request, onEvent, () => join(__dirname, "highs.wasm"));
}

optimiseOnlyHotWasm();
solveCase(...(JSON.parse(process.argv[2]) as Parameters<typeof solveCase>)).catch((error: Error) =>
  console.error(error.message),
);
