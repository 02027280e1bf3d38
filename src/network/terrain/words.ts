/** Terrain as a planner reads and writes it. */
import { readNumber, type NumberRule, type Refusal } from "../../text/typed";
import { formatNumber, quoted } from "../../text/words";
import type { Factor } from "../model";
import type { Cause } from "./crossing";

export const formatKm = (km: number): string => `${formatNumber(km, km < 100 ? 1 : 0)} km`;

export const formatFactor = (factor: Factor): string =>
  factor === "forbidden" ? factor : `× ${formatNumber(factor, 4)}`;

const CAUSES = { land: "land", water: "water", abroad: "a country with no site" };

/** As it stands in a sentence. */
export const describeCause = (cause: Cause): string =>
  typeof cause === "string" ? CAUSES[cause] : `zone ${quoted(cause.name)}`;

export function readFactor(
  text: string,
  mark?: NumberRule["mark"],
): { readonly value: Factor } | Refusal {
  if (text.trim().toLowerCase() === "forbidden") return { value: "forbidden" };
  const reading = readNumber(text, { min: 1, mark });
  if ("value" in reading || reading.isAmbiguous) return reading;
  return { problem: 'Give a number from 1 up, or "forbidden".' };
}
