/** The currencies and units of length that a table's headings and cells are marked with. */
import { isSameCurrency, moneyUnitIn, scaled } from "../../text/money";
import { isCurrency, kilometresIn, type Quantity } from "../../text/numbers";
import { formatNumber, quoted } from "../../text/words";
import type { Cells } from "./cells";
import type { Row } from "./sheet";

const tokensOf = (heading: string): string[] => heading.match(/[\p{L}\p{Sc}]+/gu) ?? [];

export class Units {
  #currency?: string;
  readonly #scale: number;
  readonly #lengthUnit?: string;
  readonly #converted = new Set<string>();

  constructor(private readonly cells: Cells) {
    this.#lengthUnit = tokensOf(cells.heading("length")).findLast(kilometresIn);
    const heading = cells.heading("cost");
    const { currency, scale } = moneyUnitIn(heading);
    this.#currency = currency?.toUpperCase();
    this.#scale = scale;
    if (scale === 1) return;
    cells.context.warnings.push(
      `Multiplied the costs under ${quoted(heading)} by ${formatNumber(scale)}.`,
    );
  }

  get currency(): string | undefined {
    return this.#currency;
  }

  /** In whole units of the currency, where the heading counts in thousands or millions. */
  cost(row: Row, quantity: Quantity | undefined): number | undefined {
    if (!quantity) return undefined;
    const [value, unit] = [scaled(quantity.value, this.#scale), quantity.unit];
    if (unit === undefined) return value;
    // "2.5m" could be millions or metres, so a matrix of distances must say km.
    if (unit.toLowerCase() === "km" && this.cells.table.kind === "matrix") return value;
    if (!isCurrency(unit)) {
      return this.cells.problem(
        row,
        `the cost has the unit ${quoted(unit)}. Write it out in full, as a number.`,
      );
    }
    const first = (this.#currency ??= unit);
    if (isSameCurrency(first, unit)) return value;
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
    return scaled(quantity.value, factor);
  }
}
