import { auditAfter, auditJson, listedTopology, unmeasuredLink } from "../../analysis";
import { namedFailures, namedPair } from "../../formats/named-parts";
import { idleBudgetWarnings } from "../../network/budget-problems";
import type { PlanOptions } from "../../network/plan-options";
import type { Failures } from "../../network/result";
import { limitProblems } from "../../network/validate";
import { prepareOutputs } from "../../node/output";
import { designToAudit, unusedDesignWarnings } from "../../node/stored-design";
import { refuseUnfitForAudit, writeAudited } from "../../node/write-results";
import { auditLines, whatIfLines } from "../audit-text";
import { EXIT } from "../exit-codes";
import { downtimeLines, pairLines } from "../figures-text";
import type { OutputOptions } from "../options";
import { readAloud } from "../steps";
import { print, printJson, warn } from "../terminal";

interface AuditOptions extends PlanOptions, OutputOptions {
  readonly fail?: Failures;
  readonly pair?: readonly string[];
  readonly design?: boolean;
}

export async function audit(paths: readonly string[], options: AuditOptions): Promise<number> {
  const outputs = await prepareOutputs(options.output, paths);
  refuseUnfitForAudit(outputs);
  const { project, ...input } = await readAloud(paths, options, limitProblems);
  const { plan } = project;
  const { topology: intact, warnings: ofDesign } = options.design
    ? designToAudit(project, paths.join(", "))
    : { topology: listedTopology(plan), warnings: unusedDesignWarnings(project) };
  const warnings = [...ofDesign, ...idleBudgetWarnings(plan, "audit")];
  const audited = auditAfter(
    intact,
    options.fail && namedFailures(intact, options.fail),
    options.pair?.map((pair) => namedPair(intact, pair)),
  );
  const { outage, remains, found, pairs, downtimes } = audited;
  warn(warnings.concat(unmeasuredLink(remains) ?? []));
  const json = auditJson(audited, [...input.warnings, ...warnings]);
  if (options.json) printJson(json);
  else {
    print([
      ...(outage ? whatIfLines(intact, outage) : []),
      ...auditLines(remains, found, plan),
      ...pairs.flatMap((pair) => pairLines(intact, pair, plan)),
      ...downtimeLines(remains, downtimes),
    ]);
  }
  const subject = { topology: intact, failures: outage ?? undefined, pairs };
  await writeAudited(
    outputs,
    project,
    { ...subject, warnings: [...input.warnings, ...warnings] },
    json,
    warn,
  );
  return found.meetsRequirement ? EXIT.done : EXIT.requirementNotMet;
}
