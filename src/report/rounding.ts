/** Sums as a document gives them: no finer than matters, and still adding up. */
import type { CostRule } from "../network/model";

export interface Money {
  readonly decimals: number;
  readonly rounded: (amount: number) => number;
  /** "28,312,456". */
  readonly figure: (amount: number) => string;
  /** "28,312,456 EUR". */
  readonly text: (amount: number) => string;
  /** "28.3 million EUR". */
  readonly rough: (amount: number) => string;
}

const MOST_DECIMALS = 6;

/** The last digits of a sum depend on its order, and must not decide which way a half goes. */
const roundedTo = (amount: number, decimals: number): number =>
  Math.round(Number((amount * 10 ** decimals).toPrecision(14))) / 10 ** decimals;

/** Enough for the usual one of these to show `digits` digits. */
export function decimalsFor(amounts: readonly number[], digits: number): number {
  if (amounts.every(Number.isInteger)) return 0;
  const sorted = amounts.filter((amount) => amount > 0).sort((a, b) => a - b);
  const usual = sorted[sorted.length >> 1];
  return Math.min(MOST_DECIMALS, Math.max(0, digits - 1 - Math.floor(Math.log10(usual))));
}

/** The same decimals all the way down a column, so that the digits line up. */
export const withDecimals = (decimals: number): ((value: number) => string) =>
  new Intl.NumberFormat("en-US", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  }).format;

/** Each is within one last digit of its own, and every running total is the true one, rounded. */
export function addingUp(amounts: readonly number[], decimals: number): number[] {
  let sum = 0;
  return amounts.map((amount) => {
    const before = roundedTo(sum, decimals);
    sum += amount;
    return roundedTo(roundedTo(sum, decimals) - before, decimals);
  });
}

const inWords = new Intl.NumberFormat("en-US", {
  notation: "compact",
  compactDisplay: "long",
  maximumSignificantDigits: 3,
});

export function moneyFor(
  links: readonly { readonly cost: number }[],
  { currency }: CostRule,
): Money {
  const needed = decimalsFor(
    links.map(({ cost }) => cost),
    3,
  );
  const decimals = needed === 1 ? 2 : needed;
  const format = withDecimals(decimals);
  const rounded = (amount: number): number => roundedTo(amount, decimals);
  const figure = (amount: number): string => format(rounded(amount));
  const inCurrency = (text: string): string => (currency ? `${text} ${currency}` : text);
  return {
    decimals,
    rounded,
    figure,
    text: (amount) => inCurrency(figure(amount)),
    rough: (amount) => inCurrency(amount < 1e6 ? figure(amount) : inWords.format(amount)),
  };
}

export const withUnit = (heading: string, unit?: string): string =>
  unit ? `${heading} (${unit})` : heading;
