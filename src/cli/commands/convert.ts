import { limitProblems } from "../../network/validate";
import { counted } from "../../text/words";
import { EXIT } from "../exit-codes";
import { prepareOutputs, refuseUnfitOutputs, writeOutputs } from "../../node/output";
import type { OutputOptions } from "../options";
import type { PlanOptions } from "../../network/plan-options";
import { readAloud } from "../steps";
import { print, printJson, warn } from "../terminal";

export async function convert(
  paths: readonly string[],
  options: PlanOptions & OutputOptions,
): Promise<number> {
  const outputs = await prepareOutputs(options.output, paths);
  const { project, ...input } = await readAloud(paths, options, limitProblems);
  refuseUnfitOutputs(outputs, project.plan);
  const warnings = [...input.warnings, ...(await writeOutputs(outputs, () => ({ project }), warn))];

  const { sites, links } = project.plan.network;
  const written = outputs.map(({ path }) => path);
  const contents = `${counted(sites.length, "site")} and ${counted(links.length, "link")}`;
  if (options.json) printJson({ written, sites: sites.length, links: links.length, warnings });
  else print([`Wrote the network of ${contents} to ${written.join(", ")}.`]);
  return EXIT.done;
}
