/** The currencies and units of length that a table's headings and cells are marked with. */
import { isCurrency, kilometresIn, type Quantity } from "../../text/numbers";
import { quoted } from "../../text/words";
import type { Cells } from "./cells";
import type { Row } from "./sheet";

const SAME_CURRENCY = new Map([
  ...["€", "EURO", "EUROS"].map((sign) => [sign, "EUR"] as const),
  ...["$", "US$", "DOLLAR", "DOLLARS"].map((sign) => [sign, "USD"] as const),
  ["£", "GBP"],
  ["¥", "JPY"],
  ["₹", "INR"],
]);

const codeOf = (currency: string): string =>
  SAME_CURRENCY.get(currency.toUpperCase()) ?? currency.toUpperCase();

const tokensOf = (heading: string): string[] => heading.match(/[\p{L}\p{Sc}]+/gu) ?? [];

export class Units {
  #currencyOfCells?: string;
  readonly #lengthUnit?: string;
  readonly #converted = new Set<string>();

  constructor(private readonly cells: Cells) {
    this.#lengthUnit = tokensOf(cells.heading("length")).findLast(kilometresIn);
  }

  get currency(): string | undefined {
    const heading = tokensOf(this.cells.heading("cost")).find(isCurrency);
    return heading?.toUpperCase() ?? this.#currencyOfCells;
  }

  cost(row: Row, quantity: Quantity | undefined): number | undefined {
    if (quantity?.unit === undefined) return quantity?.value;
    const { value, unit } = quantity;
    // "2.5m" could be millions or metres, so a matrix of distances must say km.
    if (unit.toLowerCase() === "km" && this.cells.table.kind === "matrix") return value;
    if (!isCurrency(unit)) {
      return this.cells.problem(
        row,
        `the cost has the unit ${quoted(unit)}. Write it out in full, as a number.`,
      );
    }
    const first = (this.#currencyOfCells ??= unit);
    if (codeOf(first) === codeOf(unit)) return value;
    return this.cells.problem(
      row,
      `this cost is in ${unit}, but others are in ${first}. Convert them to one currency.`,
    );
  }

  /** In kilometres, if the file says what it is in. */
  length(row: Row, quantity: Quantity | undefined): number | undefined {
    const unit = quantity?.unit ?? this.#lengthUnit;
    if (!quantity || unit === undefined) return quantity?.value;
    const factor = kilometresIn(unit);
    if (factor === undefined) {
      return this.cells.problem(
        row,
        `the length is marked ${quoted(unit)}. Is it in the right column?`,
      );
    }
    if (factor === 1) return quantity.value;
    if (!this.#converted.has(unit))
      this.cells.context.warnings.push(`Converted lengths from ${unit} to km.`);
    this.#converted.add(unit);
    return Number((quantity.value * factor).toPrecision(15));
  }
}
