/** A wrong "impossible" is as bad as a wrong design, so the engine's word is not taken for it. */
import { GENERATED, type Obstacle, type Problem } from "../engine/types";

export type CutObstacle = Extract<Obstacle, { kind: "cut" }>;

export const failureCount = ({ nodes, edges, groups }: CutObstacle): number =>
  nodes.length + edges.length + groups.length;

/** The nodes that have not failed and are not on the side of `between[0]`. */
export function farSide({ paths }: Problem, { side, nodes }: CutObstacle): number[] {
  const elsewhere = new Set([...side, ...nodes]);
  return [...paths.keys()].filter((node) => !elsewhere.has(node));
}

/** Whether the failures are ones to be survived, and leave nothing on offer between the sides. */
export function reallyBlocks(problem: Problem, obstacle: CutObstacle): boolean {
  const { paths, generatedCost } = problem;
  const [s, t] = obstacle.between;
  const near = new Set(obstacle.side);
  const farNodes = farSide(problem, obstacle);
  const far = new Set(farNodes);
  if (!near.has(s) || !far.has(t) || obstacle.nodes.includes(s)) return false;
  if (failureCount(obstacle) >= Math.min(paths[s], paths[t])) return false;
  const { root, hubs = [], acceptsUnavoidable } = problem;
  if (
    root !== undefined &&
    (obstacle.nodes.includes(root) || hubs.every((hub) => obstacle.nodes.includes(hub)))
  )
    return false;
  if (acceptsUnavoidable && failureCount(obstacle) > 0) return false;
  if (problem.connectivity === "edge" && obstacle.nodes.length > 0) return false;

  const listedSurvives = problem.edges.some(
    ({ u, v, groups }, index) =>
      ((near.has(u) && far.has(v)) || (near.has(v) && far.has(u))) &&
      !obstacle.edges.some(({ listed }) => listed === index) &&
      !groups.some((group) => obstacle.groups.includes(group)),
  );
  const generatedSurvives = (u: number, v: number): boolean =>
    generatedCost !== undefined &&
    generatedCost(u, v) < Infinity &&
    !obstacle.edges.some((edge) => edge.listed === GENERATED && edge.u === u && edge.v === v);
  return (
    !listedSurvives &&
    obstacle.side.every((a) =>
      farNodes.every((b) => !generatedSurvives(Math.min(a, b), Math.max(a, b))),
    )
  );
}
