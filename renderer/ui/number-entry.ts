export interface NumberRange {
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

/** "1,500" is 1500 to some and 1.5 to others, so it is asked about and never guessed. */
const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** NaN unless the text is one number: with a decimal point or comma, or grouped as we show it. */
export function typedNumber(text: string): number {
  const bare = text.replace(/\s/g, "").replace("−", "-");
  const plain = GROUPED.test(bare) ? bare.replaceAll(",", "") : bare.replace(",", ".");
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

export function numberProblem(text: string, { min, max, integer }: NumberRange): string | null {
  if (AMBIGUOUS_COMMA.test(text)) {
    return `Write ${text.replace(",", "")} or ${text.replace(",", ".")}.`;
  }
  const value = typedNumber(text);
  if (!Number.isFinite(value)) return "Enter a number.";
  if (integer && !Number.isInteger(value)) return "Enter a whole number.";
  if (min !== undefined && value < min) return `Enter ${min.toLocaleString("en")} or more.`;
  if (max !== undefined && value > max) return `Enter ${max.toLocaleString("en")} or less.`;
  return null;
}
