/** The library's thread for work that would hold up the caller's: reading, auditing and writing. */
import { parentPort, workerData } from "node:worker_threads";
import {
  auditAfter,
  type AuditJson,
  auditJson,
  designTopology,
  linkBenefits,
  listedTopology,
} from "../analysis";
import { namedFailures, namedPair } from "../formats/named-parts";
import { answer, type TaskRequest } from "../jobs/tasks";
import { idleBudgetWarnings } from "../network/budget-problems";
import { InputError } from "../network/input-error";
import type { Plan } from "../network/model";
import type { Project } from "../network/project";
import type { Failures, SolveResult } from "../network/result";
import { limitProblems } from "../network/validate";
import { readInput } from "../node/input";
import { prepareOutputs, writeOutputs } from "../node/output";
import type { Compared } from "../node/studies";
import { refuseUnfitForComparison, writeCompared, writeSolved } from "../node/write-results";

function refuseMalformed(plan: Plan): void {
  const problems = limitProblems(plan);
  if (problems.length > 0) throw new InputError(problems);
}

function audit(
  plan: Plan,
  warnings: readonly string[],
  fail?: Failures,
  design?: SolveResult,
  pairs: readonly (readonly string[])[] = [],
): AuditJson {
  refuseMalformed(plan);
  const topology = design
    ? designTopology(plan, design.links, design.unavoidable)
    : listedTopology(plan);
  const named = pairs.map((pair) => namedPair(topology, pair));
  const audited = auditAfter(topology, fail && namedFailures(topology, fail), named);
  return auditJson(audited, [...warnings, ...idleBudgetWarnings(plan, "audit")]);
}

async function write(
  path: string,
  inputs: readonly string[],
  project: Project,
  outcome?: SolveResult | Compared,
): Promise<string[]> {
  refuseMalformed(project.plan);
  const outputs = await prepareOutputs([path], inputs);
  const warnings: string[] = [];
  const warn = (more: readonly string[]): void => void warnings.push(...more);
  if (!outcome) await writeOutputs(outputs, () => ({ project }), warn);
  else if ("status" in outcome) await writeSolved(outputs, project, outcome, warn);
  else {
    refuseUnfitForComparison(outputs);
    await writeCompared(outputs, outcome, warn);
  }
  return warnings;
}

const TASKS = { read: readInput, audit, write, linkBenefits };
export type Tasks = typeof TASKS;

void answer(TASKS, workerData as TaskRequest).then((reply) => parentPort?.postMessage(reply));
