import { listedTopology, auditAfter, auditJson } from "../../analysis";
import type { Failures } from "../../network/result";
import { limitProblems } from "../../network/validate";
import { auditLines, whatIfLines } from "../audit-text";
import { EXIT } from "../exit-codes";
import type { OutputOptions } from "../options";
import type { PlanOptions } from "../../network/plan-options";
import { readAloud } from "../steps";
import { print, printJson } from "../terminal";

interface AuditOptions extends PlanOptions, OutputOptions {
  readonly fail?: Failures;
}

export async function audit(paths: readonly string[], options: AuditOptions): Promise<number> {
  const { project, warnings } = await readAloud(paths, options, limitProblems);
  const { plan } = project;
  const intact = listedTopology(plan);
  const audited = auditAfter(intact, options.fail);
  const { outage, remains, found } = audited;

  if (options.json) {
    printJson(auditJson(audited, warnings));
  } else {
    print([...(outage ? whatIfLines(intact, outage) : []), ...auditLines(remains, found, plan)]);
  }
  return found.meetsRequirement ? EXIT.done : EXIT.requirementNotMet;
}
