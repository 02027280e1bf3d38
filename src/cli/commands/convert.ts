import { limitProblems } from "../../network/validate";
import { counted } from "../../text/words";
import { EXIT } from "../exit-codes";
import { readInput } from "../input";
import { prepareOutputs, refuseUnfitOutputs, writeOutputs } from "../output";
import type { OutputOptions } from "../output-options";
import type { PlanOptions } from "../plan-options";
import { print, printJson } from "../terminal";

export async function convert(
  paths: readonly string[],
  options: PlanOptions & OutputOptions,
): Promise<number> {
  const outputs = await prepareOutputs(options.output, paths);
  const { project, ...input } = await readInput(paths, options, limitProblems);
  refuseUnfitOutputs(outputs, project.plan);
  const warnings = [...input.warnings, ...(await writeOutputs(outputs, () => ({ project })))];

  const { sites, links } = project.plan.network;
  const written = outputs.map(({ path }) => path);
  const contents = `${counted(sites.length, "site")} and ${counted(links.length, "link")}`;
  if (options.json) printJson({ written, sites: sites.length, links: links.length, warnings });
  else print([`Wrote the network of ${contents} to ${written.join(", ")}.`]);
  return EXIT.done;
}
