/** The library. All that it exports is promised: see docs/library.md. */
import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { AuditJson } from "./analysis";
import { type FrontierJson, frontierJson, pointsJson } from "./formats/frontier-json";
import {
  type ComparisonJson,
  comparisonJson,
  type SolveJson,
  solveJson,
} from "./formats/solve-json";
import { type TaskReply, valueOf } from "./jobs/tasks";
import { checked, checkedPlan, SCHEMAS } from "./library/checked";
import type { Tasks } from "./library/tasks";
import type {
  AuditOptions,
  CompareOptions,
  FrontierOptions,
  PlanInput,
  ReadPlan,
  SolveOptions,
} from "./library/types";
import { InputError } from "./network/input-error";
import type { Plan } from "./network/model";
import type { PlanOptions } from "./network/plan-options";
import { type Project, projectOf } from "./network/project";
import type { SolveResult } from "./network/result";
import { sameChoices, sameProblem } from "./network/same-problem";
import type { RunOptions } from "./node/solver-process";
import { type Compared, compareStudy, frontierStudy, solveStudy } from "./node/studies";

export { InputError, type InputProblem } from "./network/input-error";
export type { Factor, Link, Network, Plan, Site, Zone } from "./network/model";
export type * from "./library/types";
export type {
  AuditJson as Audit,
  ComparisonJson as Comparison,
  FrontierJson as Frontier,
  PlanOptions as ReadOptions,
  SolveJson as Result,
};

interface Source {
  readonly project: Project;
  readonly warnings: readonly string[];
  readonly paths: readonly string[];
}

/** By network, so that a plan with other rules still keeps its project's scenarios when it is written. */
const sources = new WeakMap<object, Source>();
/** A file needs more of a result than its JSON holds. */
const outcomes = new WeakMap<object, { plan: Plan; outcome: SolveResult | Compared }>();

/** Reads files as one plan, as the command does. */
export async function read(
  files: string | readonly string[],
  options: PlanOptions = {},
): Promise<ReadPlan> {
  const paths = checked(SCHEMAS.files, [files].flat(), "files");
  checked(SCHEMAS.read, options, "options");
  const { project, warnings } = await inThread("read", paths, options);
  sources.set(project.plan.network, { project, warnings, paths });
  return { ...project.plan, warnings };
}

/** The cheapest design, as the JSON of `menger solve`. An impossible plan is a result, not an error. */
export async function solve(plan: PlanInput, options: SolveOptions = {}): Promise<SolveJson> {
  checked(SCHEMAS.solve, options, "options");
  const source = sourceOf(plan);
  const outcome = await solveStudy(source, { ...options, onProgress: reporter(options) });
  const solved = { plan: source.project.plan, result: outcome };
  const benefits = options.links ? await inThread("linkBenefits", solved) : undefined;
  const json = solveJson(outcome, source.project.plan, benefits);
  outcomes.set(json, { plan: source.project.plan, outcome });
  return json;
}

/** Link protection beside site protection, as the JSON of `menger compare`. */
export async function compare(
  plan: PlanInput,
  options: CompareOptions = {},
): Promise<ComparisonJson> {
  checked(SCHEMAS.compare, options, "options");
  const source = sourceOf(plan);
  const ks = new Set([options.k ?? source.project.plan.requirement.k].flat());
  const outcome = await compareStudy(
    source,
    [...ks].sort((a, b) => a - b),
    { ...options, onProgress: reporter(options) },
  );
  const json = comparisonJson(outcome.rows, source.project.plan);
  outcomes.set(json, { plan: source.project.plan, outcome });
  return json;
}

/** Protected weight against money, as the JSON of `menger frontier`. */
export async function frontier(
  plan: PlanInput,
  options: FrontierOptions = {},
): Promise<FrontierJson> {
  checked(SCHEMAS.frontier, options, "options");
  const source = sourceOf(plan);
  const found = await frontierStudy(source, {
    ...options,
    onPoints: (soFar) => options.onEvent?.({ type: "points", points: pointsJson(soFar) }),
  });
  return frontierJson(found, source.project.plan);
}

/** What breaks the listed links, or a design, as the JSON of `menger audit`. */
export async function audit(plan: PlanInput, options: AuditOptions = {}): Promise<AuditJson> {
  const { fail, pairs } = checked(SCHEMAS.audit, options, "options");
  const { project, warnings } = sourceOf(plan);
  const design = options.design && outcomeOf(options.design, project.plan, sameChoices);
  if (design && !("status" in design))
    throw InputError.at("design", "It is a comparison. Give a result of solve.");
  const failures = fail && {
    failedSites: fail.sites,
    failedLinks: fail.links,
    failedGroups: fail.groups,
  };
  return inThread("audit", project.plan, warnings, failures, design, pairs);
}

/** Writes the network, or a result, in the format of the path's extension. Answers with any warnings. */
export async function write(
  path: string,
  plan: PlanInput,
  result?: SolveJson | ComparisonJson,
): Promise<string[]> {
  checked(SCHEMAS.files, [path], "path");
  const { project, paths } = sourceOf(plan);
  const outcome =
    result && outcomeOf(result, project.plan, "rows" in result ? sameChoices : sameProblem);
  return inThread("write", path, paths, project, outcome);
}

function sourceOf(input: PlanInput): Source {
  const source = sources.get(input?.network);
  const plan = checkedPlan(input, source !== undefined);
  const project = { ...(source?.project ?? projectOf(plan.network)), plan };
  return { warnings: [], paths: [], ...source, project };
}

function outcomeOf(json: object, plan: Plan, holdsFor: typeof sameProblem): SolveResult | Compared {
  const known = outcomes.get(json);
  if (known && holdsFor(known.plan, plan)) return known.outcome;
  throw InputError.at(
    "result",
    "It is not the object that was returned for this plan. Solve again.",
  );
}

function reporter({ onEvent }: SolveOptions): RunOptions["onProgress"] {
  let lastBought = "";
  return (jobs, { type }, job) => {
    const { k, connectivity, cost, lowerBound, gap, stats, phases } = jobs[job].result;
    const standing = { k, connectivity, cost, lowerBound, gap, seconds: stats.seconds };
    if (type === "design" || type === "bound") return onEvent?.({ type, ...standing });
    const last = phases?.at(-1);
    if (type !== "phases" || !last) return;
    const { protectedWeight, weightBound } = last;
    const bought = `${protectedWeight} for ${cost}`;
    onEvent?.({
      type: bought === lastBought ? "bound" : "design",
      ...standing,
      protectedWeight,
      weightBound,
    });
    lastBought = bought;
  };
}

async function inThread<Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const thread = new Worker(join(__dirname, "tasks.cjs"), {
    workerData: { name, args },
    execArgv: [],
  });
  const replied = once(thread, "message") as Promise<[TaskReply<Awaited<ReturnType<Tasks[Name]>>>]>;
  const [reply] = await replied.finally(() => void thread.terminate());
  return valueOf(reply);
}
