/** The links to build, in the order in which a planner reads them. */
import { without } from "../network/collections";
import { isDrop } from "../network/junctions";
import type { Link } from "../network/model";
import type { Solved } from "../network/project";
import { inRuns, type InRuns, type Run } from "./runs";
import { designTopology } from "./topology";

export interface Purchase extends Run {
  readonly cost: number;
  /** From 1. Absent without a budget. */
  readonly phase?: number;
}

export interface BuildList {
  /** With the existing links, and without the drops. */
  readonly design: InRuns;
  /** Phase by phase, the dearest first, and drops last. */
  readonly purchases: readonly Purchase[];
}

export const phasesOfLinks = ({ phases = [] }: Solved["result"]): Map<string, number> =>
  new Map(phases.flatMap(({ links }, at) => links.map((id) => [id, at + 1])));

export function buildList({ plan, result }: Solved): BuildList {
  const phases = phasesOfLinks(result);
  const design = inRuns(designTopology(plan, result.links, result.unavoidable), ({ id }) =>
    phases.get(id),
  );
  const drops = result.links.filter(isDrop).map((drop) => ({ ...drop, parts: [drop] }));
  const costOf = (parts: readonly Link[]): number =>
    parts.reduce((sum, { cost = 0 }) => sum + cost, 0);
  const purchases = [...design.links, ...drops]
    .filter(({ status }) => status !== "existing")
    .map((run) => ({ ...run, cost: costOf(run.parts), ...without({ phase: phases.get(run.id) }) }))
    .sort(
      (a, b) =>
        (a.phase ?? 0) - (b.phase ?? 0) || Number(isDrop(a)) - Number(isDrop(b)) || b.cost - a.cost,
    );
  return { design, purchases };
}
