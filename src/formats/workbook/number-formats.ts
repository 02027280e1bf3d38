/** Where a cell's format changes what its number means. */
import type { Cell } from "../tables/sheet";

export type NumberStyle = (value: number) => Cell;

const DAY_MILLISECONDS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LAST_DAY = 2_958_465;

const isBuiltInDate = (id: number): boolean => (id >= 14 && id <= 22) || (id >= 45 && id <= 47);

/** A price of 1.5 that Excel took for the first of May must not be read as 45413. */
const asDate: NumberStyle = (days) =>
  Math.abs(days) > LAST_DAY
    ? days
    : new Date(DAY_ZERO + days * DAY_MILLISECONDS).toISOString().slice(0, 10);

export function numberStyle(id: number, code?: string): NumberStyle {
  const padding = /^0{2,30}$/.exec(code ?? "")?.[0].length;
  // An id that shows as 007 is 007.
  if (padding)
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(padding, "0") : value;
  // Degrees, minutes and seconds are often kept as hours: [h]°mm'ss".
  if (code?.startsWith("[h") && code.includes("°")) return (value) => 24 * value;
  const symbols = code?.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  const isDate =
    symbols === undefined ? isBuiltInDate(id) : /[dmyh]/i.test(symbols) && !/[#0]/.test(symbols);
  return isDate ? asDate : (value) => value;
}
