/** The design in a project that was solved, for the commands that can take it in place of the listed links. */
import { designTopology, type Topology, unavoidableIn } from "../analysis";
import { InputError } from "../network/input-error";
import { withJunctions } from "../network/junctions";
import type { Project, Solved } from "../network/project";
import type { SolveResult } from "../network/result";
import { sameChoices, sameProblem } from "../network/same-problem";
import { endsOf, siteIndices } from "../network/site-indices";

const SOLVE_IT = "Solve it with -o and the name of a .menger file.";

export const unusedDesignWarnings = ({ latest }: Project): string[] =>
  latest && latest.result.cost !== null
    ? ["The project holds a design, but these are its listed links. --design takes the design."]
    : [];

export function latestDesign({ latest }: Project, place: string): Solved {
  if (latest && latest.result.cost !== null) return latest;
  throw InputError.at(place, `It holds no design. ${SOLVE_IT}`);
}

/** One that answers the plan as it is now, since a file would pass it off as that. */
export function currentDesign(project: Project, place: string): SolveResult {
  const { plan, result } = latestDesign(project, place);
  if (sameProblem(plan, project.plan)) return result;
  throw InputError.at(place, `Its design is for other inputs or options than these. ${SOLVE_IT}`);
}

/** An audit may hold a design against another requirement, other hubs or new risk groups. */
export function designToAudit(
  project: Project,
  place: string,
): { topology: Topology; warnings: string[] } {
  const { plan } = project;
  const solved = latestDesign(project, place);
  const listed = new Map(plan.network.links.map((link) => [link.id, link]));
  const links = solved.result.links.map((link) => ({
    ...link,
    riskGroups: (listed.get(link.id) ?? link).riskGroups,
  }));
  const known = siteIndices(withJunctions(plan.network, links).sites);
  if (!endsOf(links).every((id) => known.has(id))) {
    throw InputError.at(place, `Its design has sites that were since removed. ${SOLVE_IT}`);
  }
  return {
    topology: designTopology(plan, links, unavoidableIn(plan, links)),
    warnings: sameChoices(solved.plan, plan)
      ? []
      : ["The design was found for other inputs or options than these."],
  };
}
