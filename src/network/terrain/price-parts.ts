/** A link's price by the rule, item by item. */
import { linkMeasurer } from "../lengths";
import type { Link } from "../model";
import { hasNothingToPriceBy, ownCost } from "../pricing";
import { lineOf, terrainOf, type Part } from "./crossing";
import type { Priceable } from "./rules";

export type PricePart =
  | { readonly kind: "fixed" | "landings"; readonly cost: number }
  | ({ readonly kind: "length"; readonly cost: number; readonly length: number } & Omit<
      Part,
      "share"
    >);

const PLAIN: readonly Part[] = [{ cause: "land", share: 1, factor: 1 }];

/** They add up to the price before any rounding. Null where the rule does not price the link. */
export function priceParts(plan: Priceable, link: Link): PricePart[] | null {
  const { network, costs } = plan;
  const { fixed, rate = 1, waterFixed = 0 } = costs;
  const length = linkMeasurer(network, costs)(link);
  if (ownCost(link, costs) !== undefined || length === undefined || hasNothingToPriceBy(network))
    return null;
  const line = lineOf(network, link);
  const crossing = line && terrainOf(plan)?.crossing(line);
  const byLength = (crossing?.parts ?? PLAIN)
    .toSorted((a, b) => a.factor - b.factor)
    .map(({ cause, share, factor }): PricePart => ({
      kind: "length",
      cause,
      factor,
      length: share * length,
      cost: rate * share * length * factor,
    }));
  return [
    ...(fixed > 0 ? [{ kind: "fixed", cost: fixed } as const] : []),
    ...byLength,
    ...(crossing?.crossesWater && waterFixed > 0
      ? [{ kind: "landings", cost: waterFixed } as const]
      : []),
  ];
}
