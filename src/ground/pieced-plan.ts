/** A plan with corridors as a plain one: every junction a site, and every candidate a listed link. */
import { everyGenerated } from "../network/candidates";
import { without } from "../network/collections";
import type { Corridors, Plan } from "../network/model";
import { priceLinks } from "../network/pricing";
import type { PricedLink } from "../network/result";
import { rulingOut, terrainOf } from "../network/terrain/crossing";
import { isOnGlobe } from "../network/terrain/rules";
import { type CorridorGraph, type Entry, type Piece, corridorGraph } from "./corridor-graph";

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
    const graph = corridorGraph(
      { ...network, coordinates: isOnGlobe(plan) ? "geographic" : "plane" },
      corridors,
    );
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
    ...without({ acceptUnavoidable: plan.acceptUnavoidable, pathLimits: plan.pathLimits }),
    network: last.network,
    requirement: plan.requirement,
    candidates: { ...candidates, offer: "listed" },
    costs: { basis: "own", fixed: 0, round: false, routeFactor: 1 },
  };
  return { ...last.links, plan: plain };
}

function linksOf(plan: Plan, graph: CorridorGraph): Pick<Pieced, "pieces" | "drops"> {
  const { rate: usualRate = 1, round, waterFixed = 0 } = plan.costs;
  const terrain = terrainOf(plan);
  const along = ({
    route,
    length,
    line,
  }: Piece | Entry): Pick<PricedLink, "route" | "length" | "cost" | "status" | "generated"> => {
    const { factor = 1, crossesWater = false, barrier = null } = terrain?.crossing(route) ?? {};
    const cost =
      length * factor * (typeof line.rate === "number" ? line.rate : usualRate) +
      (crossesWater ? waterFixed : 0);
    return {
      route,
      length,
      cost: round ? Math.round(cost) : cost,
      status: barrier ? "forbidden" : "candidate",
      generated: true,
    };
  };
  const pieces = new Map<string, PricedLink>();
  const offer = (link: PricedLink): unknown =>
    link.status === "forbidden" || pieces.set(link.id, { ...link, pieces: [link.id] });
  for (const piece of graph.pieces)
    offer({ id: piece.id, source: piece.source, target: piece.target, ...along(piece) });
  const drops: PricedLink[] = [];
  for (const entry of graph.entries) {
    const { site, node, length } = entry;
    const link = { id: `drop:${site.id}`, source: site.id, target: node, ...along(entry) };
    if (node !== site.id) offer(link);
    else if (length > 0) drops.push({ ...link, status: "required", pieces: [] });
  }
  return { pieces, drops };
}
