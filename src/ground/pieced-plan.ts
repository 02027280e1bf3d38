/** A plan with corridors as a plain one: every junction a site, and every candidate a listed link. */
import { everyGenerated } from "../network/candidates";
import { without } from "../network/collections";
import type { Corridors, Plan } from "../network/model";
import { priceLinks } from "../network/pricing";
import type { PricedLink } from "../network/result";
import { rulingOut } from "../network/terrain/crossing";
import { type CorridorGraph, corridorGraph } from "./corridor-graph";
import type { CorridorLine } from "./corridor-lines";

export interface Pieced {
  readonly plan: Plan;
  /** Each piece by its id, as a link along itself. */
  readonly pieces: ReadonlyMap<string, PricedLink>;
  /** Every design has them, and they are not among the plan's links. */
  readonly drops: readonly PricedLink[];
  readonly graph: CorridorGraph;
}

const known = new WeakMap<
  Corridors,
  {
    readonly inputs: readonly unknown[];
    readonly links: Omit<Pieced, "plan">;
    readonly network: Plan["network"];
  }
>();

/** Null for a plan without corridors. It is worked out once for all requirements. */
export function pieced(plan: Plan): Pieced | null {
  const { corridors, network, candidates, costs } = plan;
  if (!corridors) return null;
  const inputs = [network, candidates, costs];
  let last = known.get(corridors);
  if (!last?.inputs.every((input, at) => input === inputs[at])) {
    const graph = corridorGraph(network, corridors);
    const links = { graph, ...linksOf(plan, graph) };
    const sites = [...network.sites, ...graph.junctions];
    const rulesOut = rulingOut(plan);
    const all = [
      ...priceLinks(plan).filter((link) => !rulesOut(link)),
      ...everyGenerated(plan),
      ...links.pieces.values(),
    ];
    known.set(
      corridors,
      (last = { inputs, links, network: { coordinates: network.coordinates, sites, links: all } }),
    );
  }
  const plain: Plan = {
    ...without({ acceptUnavoidable: plan.acceptUnavoidable }),
    network: last.network,
    requirement: plan.requirement,
    candidates: { ...candidates, offer: "listed" },
    costs: { basis: "own", fixed: 0, round: false, routeFactor: 1 },
  };
  return { ...last.links, plan: plain };
}

function linksOf({ costs }: Plan, graph: CorridorGraph): Pick<Pieced, "pieces" | "drops"> {
  const costOf = ({ rate }: CorridorLine, length: number): number => {
    const cost = length * (typeof rate === "number" ? rate : (costs.rate ?? 1));
    return costs.round ? Math.round(cost) : cost;
  };
  const pieces = new Map<string, PricedLink>();
  for (const { id, source, target, route, length, line } of graph.pieces) {
    pieces.set(id, {
      id,
      source,
      target,
      route,
      length,
      cost: costOf(line, length),
      status: "candidate",
      generated: true,
      pieces: [id],
    });
  }
  const drops: PricedLink[] = [];
  for (const { site, route, length, line, node } of graph.entries) {
    const id = `drop:${site.id}`;
    const link = {
      id,
      source: site.id,
      target: node,
      route,
      length,
      cost: costOf(line, length),
      generated: true,
    };
    if (node !== site.id) pieces.set(id, { ...link, status: "candidate", pieces: [id] });
    else if (length > 0) drops.push({ ...link, status: "required", pieces: [] });
  }
  return { pieces, drops };
}
