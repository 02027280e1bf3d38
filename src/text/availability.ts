/** An availability as people write it: 0.9999, 99.99% or 99,99. */
import { parseDecimal } from "./numbers";
import type { Reading } from "./typed";

/** A bare number above this can only be a percentage. A lower one might be a count of nines. */
const LEAST_BARE_PERCENT = 50;

/** Undefined for what is no number at all. */
export const numberInAvailability = (text: string): number | undefined =>
  parseDecimal(
    text
      .replace(/\s*%\s*$/, "")
      .replace(",", ".")
      .trim(),
  );

export function readAvailability(text: string): Reading {
  const number = numberInAvailability(text) ?? NaN;
  const isPercent = text.includes("%") || number > LEAST_BARE_PERCENT;
  const value = isPercent ? Number((number / 100).toPrecision(15)) : number;
  return value >= 0 && value <= 1
    ? { value }
    : { problem: "Write a share of the time, as 0.9999 or 99.99%." };
}

/** In full, so that it reads back. */
export const writtenAvailability = (value: number): string =>
  `${Number((100 * value).toPrecision(15))}%`;
