/** Numbers as people write them: 1.234,50 €, $1,234.50, 12 500, 1'234.5, 3.5 km. */

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** A finite number as programs write it. `Number` alone would also take "", "0x1F" and "Infinity". */
export function parseDecimal(text: string): number | undefined {
  if (!DECIMAL.test(text)) return undefined;
  const value = Number(text);
  return Number.isFinite(value) ? value : undefined;
}

export type DecimalMark = "." | ",";

export interface Quantity {
  readonly value: number;
  /** The currency or unit written beside it, if any. */
  readonly unit?: string;
}

const LONGEST_NUMBER = 400;
const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const CURRENCY_CODES =
  "usd|eur|gbp|chf|jpy|cny|rmb|inr|cad|aud|nzd|sek|nok|dkk|isk|pln|czk|huf|ron|bgn|rub|uah|try|brl|mxn|" +
  "ars|clp|cop|pen|zar|ngn|kes|ghs|tzs|ugx|egp|mad|xof|xaf|aed|sar|qar|ils|sgd|hkd|twd|krw|thb|myr|idr|php|vnd|pkr|bdt";
const CURRENCY = `[a-z]{0,2}\\p{Sc}|${CURRENCY_CODES}|euros?|dollars?|kr\\.?|zł|kč|rs\\.?|rp|fr\\.?`;
const KILOMETRES_IN = new Map([
  ...["km", "kms", "kilometres", "kilometers"].map((unit) => [unit, 1] as const),
  ...["m", "metres", "meters"].map((unit) => [unit, 0.001] as const),
  ...["mi", "mile", "miles"].map((unit) => [unit, 1.609344] as const),
  ...["ft", "feet"].map((unit) => [unit, 0.0003048] as const),
]);
const UNIT = `${CURRENCY}|${[...KILOMETRES_IN.keys()].join("|")}`;
const WRITTEN = new RegExp(
  `^([+-]?) ?(${CURRENCY})? ?([+-]?)([\\d.,][\\d.,' ]*?)(e[+-]?\\d+)?(?:[.,]-{1,2})? ?(${UNIT})?$`,
  "iu",
);
const IS_CURRENCY = new RegExp(`^(?:${CURRENCY})$`, "iu");

/** Groups of three, or India's lakhs and crores, then a fraction. */
const digitsWith = (group: string, mark: string): RegExp =>
  new RegExp(`^(\\d*|[1-9]\\d{0,2}(?:${group}\\d{2})*(?:${group}\\d{3})+)(?:${mark}(\\d*))?$`);
const DIGITS = { ".": digitsWith("[,' ]", "\\."), ",": digitsWith("[.' ]", ",") };

/** Undefined where the text is no number under that decimal mark. */
export function parseQuantity(text: string, mark: DecimalMark): Quantity | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  if (PLAIN.test(text) && (mark === "." || !text.includes("."))) return finite(Number(text));
  const written = dissect(text);
  return written && quantityOf(written, mark);
}

interface Written {
  readonly sign: string;
  readonly digits: string;
  readonly exponent: string;
  readonly unit?: string;
}

function dissect(text: string): Written | undefined {
  const match = WRITTEN.exec(text) ?? WRITTEN.exec(tidied(text));
  if (!match) return undefined;
  const [, outerSign, before, innerSign, digits, exponent = "", after] = match;
  if (!/\d/.test(digits) || (outerSign && innerSign)) return undefined;
  return { sign: outerSign + innerSign, digits, exponent, unit: before ?? after };
}

/** Accountants write a negative amount in brackets. */
const tidied = (text: string): string =>
  text
    .normalize("NFKC")
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .replace(/^\((.*)\)$/, "-$1");

function quantityOf(
  { sign, digits, exponent, unit }: Written,
  mark: DecimalMark,
): Quantity | undefined {
  const parts = DIGITS[mark].exec(digits.trimEnd());
  if (!parts) return undefined;
  return finite(
    Number(`${sign}0${parts[1].replace(/\D/g, "")}.${parts[2] ?? ""}${exponent}`),
    unit,
  );
}

function finite(value: number, unit?: string): Quantity | undefined {
  // Adding zero turns -0 into 0.
  return Number.isFinite(value) ? { value: value + 0, unit } : undefined;
}

/**
 * A number on its own, with any currency or unit left aside. Where both marks would do, as in
 * 1,234, `mark` is the decimal one.
 */
export function parseNumber(text: string, mark: DecimalMark = "."): number | undefined {
  return (parseQuantity(text, mark) ?? parseQuantity(text, mark === "." ? "," : "."))?.value;
}

/** The decimal mark that a text proves; "either" where the two give different numbers, as in 1,234. */
export function markShownBy(text: string): DecimalMark | "either" | undefined {
  if (text.length > LONGEST_NUMBER || !/[.,]/.test(text)) return undefined;
  if (PLAIN.test(text) && !/\.\d{3}(?!\d)/.test(text)) return ".";
  const written = dissect(text);
  const withPoint = written && quantityOf(written, ".")?.value;
  const withComma = written && quantityOf(written, ",")?.value;
  if (withPoint === withComma) return undefined;
  if (withPoint === undefined) return ",";
  return withComma === undefined ? "." : "either";
}

export function isCurrency(unit: string): boolean {
  return IS_CURRENCY.test(unit);
}

/** Undefined for what is no unit of length. */
export function kilometresIn(unit: string): number | undefined {
  return KILOMETRES_IN.get(unit.toLowerCase());
}
