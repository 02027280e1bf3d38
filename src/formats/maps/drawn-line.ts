import type { Link, Network } from "../../network/model";
import { endIndices } from "../../network/site-indices";
import type { Line } from "./layer";

/** A link's route, else the line between its sites, else nothing. */
export function drawnLine(link: Link, { sites }: Network): Line | undefined {
  if (link.route) return link.route;
  const ends = endIndices(sites, link)?.flatMap((index) => sites[index].position ?? []);
  return ends?.length === 2 ? ends : undefined;
}
