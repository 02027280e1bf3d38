/** The settings by which the ground bears on prices. */
import type { CostRule, Factor, Plan } from "../model";

export type Priceable = Pick<Plan, "network" | "costs">;

export const multiplierOf = (factor: Factor = 1): number =>
  factor === "forbidden" ? Infinity : factor;

/** Whether positions are longitudes and latitudes. */
export const isOnGlobe = ({ network, costs }: Priceable): boolean =>
  network.coordinates === "geographic" || costs.distance === "geodesic";

export const factorsOf = ({ waterFactor, abroadFactor, zones = [] }: CostRule): Factor[] =>
  [waterFactor, abroadFactor, ...zones.map(({ factor }) => factor)].filter(
    (factor) => factor !== undefined,
  );

/** Whether the sea, lakes or borders can change a price. */
export const usesAtlas = ({
  waterFactor = 1,
  abroadFactor = 1,
  waterFixed = 0,
}: CostRule): boolean => waterFactor !== 1 || abroadFactor !== 1 || waterFixed !== 0;

export const hasTerrain = (costs: CostRule): boolean => usesAtlas(costs) || !!costs.zones?.length;

export const hasForbiddenGround = (costs: CostRule): boolean =>
  factorsOf(costs).includes("forbidden");

/** A factor of 1 is a price too: the planner has then said that water costs what land does. */
export const isWaterPriced = ({ waterFactor, waterFixed }: CostRule): boolean =>
  waterFactor !== undefined || !!waterFixed;
