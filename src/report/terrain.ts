/** What the ground does to a design's prices. */
import type { Factor, Plan } from "../network/model";
import { hasTerrain } from "../network/terrain/rules";
import { SHORTEST_STRETCH } from "../network/terrain/survey";
import {
  describeWater,
  unpricedWater,
  unpricedWaterNote,
  wetLinks,
} from "../network/terrain/water";
import { formatCost } from "../network/words";
import { markup, type Markup } from "../picture/markup";
import { formatNumber } from "../text/words";
import type { Line } from "./assumptions";
import type { DesignSubject } from "./subject";

const MOST_ZONES = 30;

const factorLine = (ground: string, factor?: Factor): Line | false =>
  factor !== undefined && [
    ground,
    factor === "forbidden" ? factor : `${formatNumber(factor, 4)} times the rate`,
  ];

export function terrainLines({ costs }: Plan): (Line | false)[] {
  if (!hasTerrain(costs)) return [];
  const { waterFactor, waterFixed = 0, abroadFactor, zones = [] } = costs;
  const more = zones.length - MOST_ZONES;
  return [
    factorLine("The sea and large lakes", waterFactor),
    waterFixed > 0 && [
      "Landings",
      `${formatCost(waterFixed, costs)} for a link that crosses water`,
    ],
    factorLine("A country with no site", abroadFactor),
    ...zones.slice(0, MOST_ZONES).map(({ name, factor }) => factorLine(name, factor)),
    more > 0 && `and ${formatNumber(more)} more`,
    `Where several apply, the highest counts.${costs.basis === "own" ? " A link’s own cost is not changed." : ""} Less than ${SHORTEST_STRETCH} km of water or of another country is ignored.`,
  ];
}

export function waterFinding({ plan, result }: DesignSubject): Markup | null {
  const unpriced = unpricedWater(plan, result.links);
  if (unpriced) return markup`<b>Water has no price of its own.</b> ${unpricedWaterNote(unpriced)}`;
  const wet = wetLinks(plan, result.links);
  return wet && markup`<b>To be built on water:</b> ${describeWater(wet)}.`;
}
