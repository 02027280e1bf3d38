/** A design along corridors as a planner reads it: one link for each run of pieces between sites and branches. */
import { groupBy } from "../network/collections";
import { hashOf } from "../network/fingerprint";
import type { Network, Position } from "../network/model";
import type { PricedLink } from "../network/result";
import { siteIndices } from "../network/site-indices";
import type { Pieced } from "./pieced-plan";

/** `design` is in the links of the pieced plan. A route that ends at a site is drawn along its drop. */
export function foldedDesign(
  { sites }: Network,
  { drops }: Pieced,
  design: readonly PricedLink[],
): PricedLink[] {
  const pieces = design.filter((link) => link.pieces);
  const ends = groupBy(
    pieces.flatMap((piece) => [
      { piece, at: piece.source },
      { piece, at: piece.target },
    ]),
    ({ at }) => at,
  );
  const isEnd = (id: string): boolean => siteIndices(sites).has(id) || ends.get(id)?.length !== 2;
  const stubs = new Map(drops.map(({ source, route = [] }) => [source, route.slice(0, 1)]));
  const walked = new Set<PricedLink>();
  const routes: PricedLink[] = [];

  for (const source of [...sites.map(({ id }) => id), ...ends.keys()].filter(isEnd)) {
    for (const { piece: first } of ends.get(source) ?? []) {
      const run: PricedLink[] = [];
      const line: Position[] = [...(stubs.get(source) ?? [])];
      let target = source;
      for (let piece: PricedLink | undefined = first; piece && !walked.has(piece);) {
        const { route = [] } = piece;
        const isForward = piece.source === target;
        for (const point of (isForward ? route : route.toReversed()).slice(run.length > 0 ? 1 : 0))
          line.push(point);
        target = isForward ? piece.target : piece.source;
        walked.add(piece);
        run.push(piece);
        piece = isEnd(target)
          ? undefined
          : ends.get(target)?.find((end) => !walked.has(end.piece))?.piece;
      }
      // A loop joins nothing, and is in a design only where it is free.
      if (target !== source)
        routes.push(routeOf(run, source, target, line.concat(stubs.get(target) ?? [])));
    }
  }
  return [...design.filter((link) => !link.pieces), ...routes, ...drops];
}

function routeOf(
  run: readonly PricedLink[],
  source: string,
  target: string,
  route: readonly Position[],
): PricedLink {
  const pieces = run.map(({ id }) => id);
  return {
    id: `route:${hashOf(pieces.toSorted().join())}`,
    source,
    target,
    cost: run.reduce((sum, { cost }) => sum + cost, 0),
    length: run.reduce((sum, { length = 0 }) => sum + length, 0),
    route,
    status: "candidate",
    generated: true,
    pieces,
  };
}
