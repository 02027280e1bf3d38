/** The failures that no design could survive, as the links of one design name them. */
import { pieced } from "../ground/pieced-plan";
import { everyGenerated } from "../network/candidates";
import { isDrop, withJunctions } from "../network/junctions";
import type { Link, Network, Plan } from "../network/model";
import type { Failures, PricedLink, Unavoidable } from "../network/result";
import { sameProblem } from "../network/same-problem";
import { siteIndices } from "../network/site-indices";
import { rulingOut } from "../network/terrain/crossing";
import { failuresOf, graphOf, type IndexedGraph, siteIds } from "./indexed-graph";
import { Outage } from "./outage";
import { piecesOf } from "./pieces";
import { weakParts } from "./weak-parts";

export type Routed = Link & Pick<PricedLink, "pieces">;

/** Undefined where there is none, or the plan does not accept them. */
export function unavoidableIn(plan: Plan, design: readonly Routed[]): Unavoidable[] | undefined {
  if (!plan.acceptUnavoidable) return undefined;
  const links = design.filter((link) => !isDrop(link));
  const graph = graphOf({
    sites: withJunctions(plan.network, links).sites,
    links,
    requirement: plan.requirement,
  });
  const routes = new Map(links.map(({ id, pieces }) => [id, pieces]));
  const found = weakParts(graph).flatMap((part): Unavoidable | [] => {
    if (needySets(graph, [part]).length === 0) return [];
    const failures = failuresOf(graph, [part]);
    const pieces = routes.get(failures.failedLinks[0]);
    const cutOff = pieces ? offerOf(plan).cutOffByEach(pieces) : offerOf(plan).cutOffBy(failures);
    return cutOff.length > 0 ? { ...failures, cutOff } : [];
  });
  return found.length > 0 ? found : undefined;
}

/** The sites that need two paths, by piece, but for the piece of the hubs or of most of them. */
function needySets(graph: IndexedGraph, failed: readonly number[]): string[][] {
  const pieces = piecesOf(graph, new Outage(graph, failed));
  const sets = pieces.map((piece) =>
    piece.filter((site) => graph.paths[site] > 1).sort((a, b) => a - b),
  );
  if (graph.hubs.length > 0 && pieces[0].length === 0) return [];
  if (graph.hubs.length === 0) sets.sort((a, b) => b.length - a.length);
  return sets.slice(1).flatMap((set) => (set.length > 0 ? [siteIds(graph, set)] : []));
}

/** Every candidate built. It remembers its answers, since each design has much the same weak parts. */
class Offer {
  private readonly graph: IndexedGraph;
  private readonly linkParts: ReadonlyMap<string, number>;
  private readonly answers = new Map<number, string[][]>();

  constructor(readonly plan: Plan) {
    const plain = pieced(plan)?.plan ?? plan;
    const { sites } = plain.network;
    const rulesOut = rulingOut(plain);
    const links = [
      ...plain.network.links.filter((link) => link.status !== "forbidden" && !rulesOut(link)),
      ...everyGenerated(plain),
    ];
    this.graph = graphOf({ sites, links, requirement: plan.requirement });
    this.linkParts = new Map(links.map(({ id }, link) => [id, sites.length + link]));
  }

  /** Under a budget a route may run on from a dead end into half a ring, whose failure is avoidable. */
  cutOffByEach(pieces: readonly string[]): string[][] {
    const cutOffBy = (piece: string): string[][] =>
      this.cutOffBy({ failedSites: [], failedLinks: [piece], failedGroups: [] });
    let sets = cutOffBy(pieces[0]);
    for (let at = 1; at < pieces.length && sets.length > 0; at++) {
      const also = new Set(cutOffBy(pieces[at]).flat());
      sets = sets.map((set) => set.filter((id) => also.has(id))).filter((set) => set.length > 0);
    }
    return sets;
  }

  cutOffBy({
    failedSites: [site],
    failedLinks: [link],
    failedGroups: [group],
  }: Failures): string[][] {
    const { graph } = this;
    const part =
      siteIndices(graph.topology.sites).get(site) ??
      this.linkParts.get(link) ??
      graph.firstGroup + graph.groups.findIndex(({ name }) => name === group);
    const answer = this.answers.get(part) ?? needySets(graph, [part]);
    this.answers.set(part, answer);
    return answer;
  }
}

const offers = new WeakMap<Network, Offer>();

function offerOf(plan: Plan): Offer {
  const known = offers.get(plan.network);
  const offer = known && sameProblem(known.plan, plan) ? known : new Offer(plan);
  offers.set(plan.network, offer);
  return offer;
}
