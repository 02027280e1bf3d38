/** Path limits, held by length-bounded cuts. The search for them is exact on whole points only. */
import type { BoundedCut } from "../limits/bounded-cuts";
import type { Judge } from "../limits/judge";
import type { Rebuilder } from "../limits/rebuilder";
import { Selection } from "../limits/selection";
import type { FractionalPoint } from "../separation/separator";
import type { Constraint } from "./constraint";

const ROUNDINGS = 8;
const OVERRUNS_PER_WATCH = 12;
/** For each node. */
const ENOUGH_CUTS = 2;

export function pathLimits(judge: Judge, rebuilder: Rebuilder): Constraint {
  const { offer, search, grower, limited } = judge;
  const design = new Selection(offer);
  const everyEdge = [...offer.cost.keys()];
  const x = new Float64Array(offer.edgeCount);
  let turn = 0;

  /** Rounds the point, at a half and then at random, and grows a cut from each overrun of what that leaves. */
  function separate(point: FractionalPoint): BoundedCut[] {
    const { random, prices, instance } = point;
    const places = offer.placesOf(instance.core.graph());
    const known = everyEdge.filter((edge) => places[edge] >= 0 && places[edge] < point.x.length);
    for (const edge of known) x[edge] = point.x[places[edge]];
    // The edges that come first stay out of the cut: those of the point, and those that would soon be.
    const nearness = (edge: number): number =>
      Math.min(prices.edges[places[edge]], Number.MAX_VALUE);
    known.sort((a, b) => x[b] - x[a] || nearness(a) - nearness(b));
    const support = known.filter((edge) => x[edge] > 0);
    const orders = known.length < everyEdge.length ? [known, everyEdge] : [known];
    const enough = 10 + ENOUGH_CUTS * offer.nodeCount;
    const cuts: BoundedCut[] = [];
    for (
      let rounding = 0;
      rounding < (point.isIntegral ? 1 : ROUNDINGS) && cuts.length < enough;
      rounding++
    ) {
      // Low thresholds are favoured: what is too long even with the faint edges gives the deepest cuts.
      design.reset(
        support.filter((edge) => x[edge] > (rounding === 0 ? 0.5 + 1e-6 : random() ** 2)),
      );
      for (let tried = 0; tried < limited.length && cuts.length < enough; tried++) {
        instance.checkTime();
        const watch = limited[(turn = (turn + 1) % limited.length)];
        const wanted = Math.max(OVERRUNS_PER_WATCH, (2 * enough) / limited.length);
        for (const overrun of search.find(design, watch, wanted, true)) {
          const cut = grower.grow(overrun, [design.edges, ...orders], x);
          if (cut) cuts.push(cut);
        }
      }
    }
    return cuts;
  }

  return {
    admitsEveryTree: false,
    separators: [{ name: "length-bounded cuts", separate }],
    holdsFor({ ids }) {
      design.reset(offer.fromCore([...ids]));
      return limited.every((watch) => search.find(design, watch, 1).length === 0);
    },
    repair(edges) {
      if (!rebuilder.start(offer.fromCore(edges)).mend())
        return { edges, obstacle: { kind: "limit" } };
      return { edges: offer.inCore(rebuilder.design.edges) };
    },
  };
}
