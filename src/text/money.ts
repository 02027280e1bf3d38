/** Units of money as headings and labels write them: €, EUR, kEUR, M$, "EUR millions". */
import { isCurrency } from "./numbers";

export interface MoneyUnit {
  /** As written, where a currency is named. */
  readonly currency?: string;
  /** How many of the currency a 1 stands for. */
  readonly scale: number;
}

const SCALES: readonly (readonly [RegExp, number])[] = [
  [/^(?:k|000s?|1000s?|thousands?|tsd|tausend|milliers?)$/i, 1e3],
  [/^lakhs?$/i, 1e5],
  [/^(?:m|mm|mn|mio|mln|millions?|millionen|millones)$/i, 1e6],
  [/^crores?$/i, 1e7],
  [/^(?:bn|mrd|billions?|milliards?)$/i, 1e9],
];

const scaleOf = (word: string): number | undefined =>
  SCALES.find(([pattern]) => pattern.test(word))?.[1];

/** The codes that a sign or a word may stand for. */
const CODES: readonly (readonly [RegExp, string])[] = [
  [/^(?:€|euros?)$/i, "EUR"],
  [/^(?:\$|dollars?)$/i, "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP"],
  [/^us\$$/i, "USD"],
  [/^ca?\$$/i, "CAD"],
  [/^au?\$$/i, "AUD"],
  [/^nz\$$/i, "NZD"],
  [/^sg?\$$/i, "SGD"],
  [/^hk\$$/i, "HKD"],
  [/^r\$$/i, "BRL"],
  [/^£$/, "GBP"],
  [/^¥$/, "JPY CNY"],
  [/^rmb$/i, "CNY"],
  [/^₹$/, "INR"],
  [/^rs\.?$/i, "INR PKR"],
  [/^kr\.?$/i, "SEK NOK DKK ISK"],
  [/^fr\.?$/i, "CHF XOF XAF"],
  [/^zł$/i, "PLN"],
  [/^kč$/i, "CZK"],
  [/^rp$/i, "IDR"],
  [/^₦$/, "NGN"],
  [/^₽$/, "RUB"],
  [/^₩$/, "KRW"],
  [/^₺$/, "TRY"],
  [/^₴$/, "UAH"],
  [/^₪$/, "ILS"],
  [/^₱$/, "PHP"],
  [/^₫$/, "VND"],
  [/^฿$/, "THB"],
];

const codesOf = (currency: string): string[] =>
  (CODES.find(([pattern]) => pattern.test(currency))?.[1] ?? currency.toUpperCase()).split(" ");

/** "€" is EUR, and "$" is any dollar. */
export const isSameCurrency = (a: string, b: string): boolean =>
  codesOf(a).some((code) => codesOf(b).includes(code));

/** A currency, a scale, or both in one word: kEUR, €m, and the German TEUR. */
function unitOfWord(word: string): Partial<MoneyUnit> {
  const [, before, rest] = /^(k|m|t(?=eur|€)|mio|bn)(.+)$/i.exec(word) ?? [];
  if (rest && isCurrency(rest)) return { currency: rest, scale: scaleOf(before) ?? 1e3 };
  if (isCurrency(word)) return { currency: word };
  const [, start, after] = /^(.+?)(k|mn?|bn)$/i.exec(word) ?? [];
  if (start && isCurrency(start)) return { currency: start, scale: scaleOf(after) };
  return { scale: scaleOf(word) };
}

export function moneyUnitIn(text: string): MoneyUnit {
  const words = text.replace(/(?<=1)[,.' ](?=000)/g, "").match(/[\p{L}\p{Sc}]+|\d+s?/gu) ?? [];
  const units = words.map(unitOfWord);
  return {
    currency: units.find(({ currency }) => currency)?.currency,
    scale: units.find(({ scale }) => scale)?.scale ?? 1,
  };
}

/** "2.5 M€" is 2.5 of those. Undefined unless all that follows the figure is a scale, with or without a currency. */
export function splitScale(text: string): (MoneyUnit & { readonly figure: string }) | undefined {
  const [, figure, suffix] = /^(.*\d)\s*(\D+)$/.exec(text) ?? [];
  if (!suffix) return undefined;
  const units = suffix.trim().split(/\s+/).map(unitOfWord);
  const scales = units.flatMap(({ scale }) => scale ?? []);
  if (scales.length !== 1 || units.some(({ currency, scale }) => !currency && !scale))
    return undefined;
  return { figure, scale: scales[0], currency: units.find(({ currency }) => currency)?.currency };
}

/** Without the noise that 1.1 × 1,000,000 leaves in its last digit. */
export const scaled = (amount: number, factor: number): number =>
  factor === 1 ? amount : Number((amount * factor).toPrecision(15));
