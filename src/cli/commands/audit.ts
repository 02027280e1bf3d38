import { audit as auditOf, listCuts, listedTopology, remainsOf, whatIf } from "../../analysis";
import type { Failures } from "../../network/result";
import { limitProblems } from "../../network/validate";
import { auditLines, whatIfLines } from "../audit-text";
import { EXIT } from "../exit-codes";
import { readInput } from "../input";
import type { OutputOptions } from "../output-options";
import type { PlanOptions } from "../plan-options";
import { print, printJson } from "../terminal";

interface AuditOptions extends PlanOptions, OutputOptions {
  readonly fail?: Failures;
}

export async function audit(paths: readonly string[], options: AuditOptions): Promise<number> {
  const { project, warnings } = await readInput(paths, options, limitProblems);
  const { plan } = project;
  const intact = listedTopology(plan);
  const outage = options.fail && { ...options.fail, ...whatIf(intact, options.fail) };
  const remains = outage ? remainsOf(intact, outage) : intact;
  const found = auditOf(remains);

  if (options.json) {
    printJson({
      ...found,
      criticalCuts: listCuts(found.criticalCuts),
      criticalCutCount: found.criticalCuts.count,
      criticalCutsComplete: found.criticalCuts.complete,
      singlePoints: listCuts(found.singlePoints),
      whatIf: outage ?? null,
      warnings,
    });
  } else {
    print([...(outage ? whatIfLines(intact, outage) : []), ...auditLines(remains, found, plan)]);
  }
  return found.meetsRequirement ? EXIT.done : EXIT.requirementNotMet;
}
