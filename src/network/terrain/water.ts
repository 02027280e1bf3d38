/** How much of a design lies on water, whether or not that is priced. */
import { counted } from "../../text/words";
import { weightsInUse } from "../lengths";
import type { Link, Site } from "../model";
import { ownCost } from "../pricing";
import type { PricedLink } from "../result";
import { lineOf } from "./crossing";
import { isOnGlobe, isWaterPriced, type Priceable } from "./rules";
import { survey } from "./survey";
import { formatKm } from "./words";
import { worldAreas } from "./world";

/** An answer tells of its design's water several times over. */
const known = new WeakMap<Link, { readonly sites: readonly Site[]; readonly km: number }>();

/** The km of a link's line on water, before any route factor. Undefined off the globe. */
export function waterLength(plan: Priceable, link: Link): number | undefined {
  const line = isOnGlobe(plan) && lineOf(plan.network, link);
  if (!line) return undefined;
  const { sites } = plan.network;
  const last = known.get(link);
  if (last?.sites === sites) return last.km;
  const legs = survey({ isOnGlobe: true, world: worldAreas() }, line);
  const km = legs.reduce((sum, { isWater, length }) => (isWater ? sum + length : sum), 0);
  known.set(link, { sites, km });
  return km;
}

export interface WetLinks {
  readonly links: readonly PricedLink[];
  /** Their km on water. */
  readonly length: number;
}

/** The links to build that cross water. Null if none does. */
export function wetLinks(plan: Priceable, design: readonly PricedLink[]): WetLinks | null {
  const toBuild = design.filter(({ status }) => status !== "existing");
  const lengths = toBuild.map((link) => waterLength(plan, link) ?? 0);
  const links = toBuild.filter((_, at) => lengths[at] > 0);
  return links.length > 0 ? { links, length: lengths.reduce((sum, km) => sum + km) } : null;
}

/** The links to build whose water the rule has priced as land. A link's own price may allow for it. */
export function unpricedWater(plan: Priceable, design: readonly PricedLink[]): WetLinks | null {
  const { network, costs } = plan;
  if (!isOnGlobe(plan) || isWaterPriced(costs) || weightsInUse(network, costs)) return null;
  const quoted = new Set(
    network.links.filter((link) => ownCost(link, costs) !== undefined).map(({ id }) => id),
  );
  return wetLinks(
    plan,
    design.filter(({ id, pieces }) => !quoted.has(id) && !pieces),
  );
}

export const describeWater = ({ links, length }: WetLinks): string =>
  `${formatKm(length)} in ${counted(links.length, "link")}`;

export const unpricedWaterNote = ({ links, length }: WetLinks): string =>
  `${counted(links.length, "link")} to build ${links.length === 1 ? "crosses" : "cross"} ` +
  `${formatKm(length)} of water, priced as land.`;

/** For the command and the library. The app offers the setting itself. */
export function waterWarnings(plan: Priceable, design: readonly PricedLink[]): string[] {
  const wet = unpricedWater(plan, design);
  return wet ? [`${unpricedWaterNote(wet)} Give water its price with --water-factor.`] : [];
}
