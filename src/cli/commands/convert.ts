import type { PlanOptions } from "../../network/plan-options";
import { limitProblems } from "../../network/validate";
import { prepareOutputs, refuseUnfitOutputs, writeOutputs, isProject } from "../../node/output";
import { currentDesign, unusedDesignWarnings } from "../../node/stored-design";
import { counted } from "../../text/words";
import { EXIT } from "../exit-codes";
import type { OutputOptions } from "../options";
import { readAloud } from "../steps";
import { print, printJson, warn } from "../terminal";

export async function convert(
  paths: readonly string[],
  options: PlanOptions & OutputOptions & { readonly design?: boolean },
): Promise<number> {
  const outputs = await prepareOutputs(options.output, paths);
  const { project, ...input } = await readAloud(paths, options, limitProblems);
  refuseUnfitOutputs(outputs, project.plan);
  const result = options.design ? currentDesign(project, paths.join(", ")) : undefined;
  // A project keeps its design either way.
  const notes =
    result || outputs.every(({ writer }) => isProject(writer)) ? [] : unusedDesignWarnings(project);
  warn(notes);
  const ofFiles = await writeOutputs(outputs, () => ({ project, result }), warn);
  const warnings = [...input.warnings, ...notes, ...ofFiles];

  const { sites } = project.plan.network;
  const { links } = result ?? project.plan.network;
  const written = outputs.map(({ path }) => path);
  const contents = `${counted(sites.length, "site")} and ${counted(links.length, "link")}`;
  if (options.json) printJson({ written, sites: sites.length, links: links.length, warnings });
  else
    print([`Wrote the ${result ? "design" : "network"} of ${contents} to ${written.join(", ")}.`]);
  return EXIT.done;
}
