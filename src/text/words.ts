/** Numbers and lists as a planner reads them, the same on every screen and in every file. */

const formats = new Map<number, Intl.NumberFormat>();

/** Grouped in thousands. A small number keeps two digits, so that it never reads as 0. */
export function formatNumber(value: number, maxDecimals = 2): string {
  const isSmall = maxDecimals > 0 && value !== 0 && Math.abs(value) < 0.1;
  if (isSmall) return String(Number(value.toPrecision(2)));
  let format = formats.get(maxDecimals);
  if (!format) {
    format = new Intl.NumberFormat("en-US", { maximumFractionDigits: maxDecimals });
    formats.set(maxDecimals, format);
  }
  // Adding 0 turns -0 into 0.
  return format.format(value + 0);
}

export const formatPercent = (fraction: number): string => `${formatNumber(100 * fraction)}%`;

/** It is never rounded up to all of it, nor down to none. */
export function shareText(part: number, whole: number): string {
  const percent = whole > 0 ? (100 * part) / whole : 100;
  if (percent > 99 && part < whole * (1 - 1e-12)) return "over 99%";
  return percent > 0 && percent < 1 ? "under 1%" : `${formatNumber(percent, 0)}%`;
}

export const formatWeight = (weight: number): string => formatNumber(weight, weight < 100 ? 2 : 0);

export function formatSeconds(seconds: number): string {
  if (seconds < 10) return `${seconds.toFixed(2)} s`;
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** "1 link", "3 links". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${formatNumber(count)} ${count === 1 ? noun : plural}`;

/** "A, B and C", or "A, B and 7 more". */
export function listed(names: readonly string[], most = 5): string {
  const shown =
    names.length > most
      ? [...names.slice(0, most), `${formatNumber(names.length - most)} more`]
      : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const LONGEST_QUOTE = 60;

export function quoted(text: string): string {
  const line = text.slice(0, LONGEST_QUOTE).replace(/\p{Cc}/gu, " ");
  return `"${line}${text.length > LONGEST_QUOTE ? "…" : ""}"`;
}

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}
