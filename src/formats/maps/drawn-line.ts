import type { Link, Network } from "../../network/model";
import { siteIndices } from "../../network/site-indices";
import type { Line } from "./layer";

/** A link's route, else the line from its source to its target, else nothing. */
export function drawnLine({ route, source, target }: Link, { sites }: Network): Line | undefined {
  if (route) return route;
  const indices = siteIndices(sites);
  const ends = [source, target].flatMap((id) => sites[indices.get(id) ?? -1]?.position ?? []);
  return ends.length === 2 ? ends : undefined;
}
