/** Lengths as delays. Every delay in Menger is one way. */
import { formatNumber } from "../text/words";
import type { Plan } from "./model";
import { formatLength, lengthUnit } from "./words";

/** Light in fibre takes 4.9 µs a km. */
export const MS_PER_KM = 0.0049;

export const delayMs = (km: number): number => km * MS_PER_KM;

export const formatDelay = (km: number): string => `${formatNumber(delayMs(km))} ms one way`;

/** "1,020 km (5 ms one way)". Lengths in the plane have no unit, and so no delay. */
export const formatLengthAndDelay = (
  length: number,
  plan: Pick<Plan, "network" | "costs">,
): string =>
  lengthUnit(plan)
    ? `${formatLength(length, plan)} (${formatDelay(length)})`
    : formatLength(length, plan);
