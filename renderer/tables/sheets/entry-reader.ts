/** Reads typed and pasted cells as people write them, and gathers all that is wrong with them. */
import { type Axis, parseAngle } from "../../../src/text/degrees";
import {
  type DecimalMark,
  isCurrency,
  kilometresIn,
  markShownBy,
  parseQuantity,
} from "../../../src/text/numbers";
import { quoted } from "../../../src/formats/wording";
import { InputError, type InputProblem } from "../../../src/network/input-error";
import { formatNumber } from "../../../src/network/words";
import { cellText, type Column, type ColumnId, type Entry } from "./sheet";

const MOST_PROBLEMS = 5;

export class EntryReader {
  /** Without the cells that change nothing, so that a derived value pasted back stays derived. */
  readonly entries: readonly Entry[];
  readonly notes: string[] = [];
  /** The signs and codes written beside costs. */
  readonly currencies = new Set<string>();
  readonly #columns: ReadonlyMap<ColumnId, Column>;
  readonly #problems: InputProblem[] = [];
  readonly #marks = new Map<ColumnId, DecimalMark>();

  constructor(
    columns: readonly Column[],
    private readonly given: readonly Entry[],
  ) {
    this.#columns = new Map(columns.map((column) => [column.id, column]));
    this.entries = given.map((entry) => {
      const news = [...entry.cells].filter(([id, text]) => this.#isNews(entry, id, text));
      return { ...entry, cells: new Map(news) };
    });
  }

  /** Returns nothing, so that a caller can give up on a cell in one line. */
  problem({ rowNumber }: Entry, id: ColumnId, message: string): undefined {
    const place = `Row ${formatNumber(rowNumber)}, ${this.#columns.get(id)?.label}`;
    this.#problems.push({ place, message });
    return undefined;
  }

  /** Takes the answer of a range check, which is nothing when all is well. */
  check(entry: Entry, id: ColumnId, fault: string | undefined): void {
    if (fault) this.problem(entry, id, fault);
  }

  throwProblems(): void {
    const [shown, rest] = [
      this.#problems.slice(0, MOST_PROBLEMS),
      this.#problems.slice(MOST_PROBLEMS),
    ];
    if (rest.length > 0) {
      shown.push({
        place: rest[0].place,
        message: `the first of ${formatNumber(rest.length)} more.`,
      });
    }
    if (shown.length > 0) throw new InputError(shown);
  }

  /** Undefined for an empty cell. A cost may carry a currency, and a length in km another unit. */
  number(entry: Entry, id: ColumnId, units?: "money" | "km"): number | undefined {
    const text = entry.cells.get(id);
    if (!text) return undefined;
    const shown = markShownBy(text) ?? ".";
    const quantity = parseQuantity(text, shown === "either" ? this.#markOf(id, text) : shown);
    if (!quantity) {
      return this.problem(
        entry,
        id,
        `${quoted(text)} is not a number. Write one, or leave the cell empty.`,
      );
    }
    const { value, unit } = quantity;
    if (unit === undefined) return value;
    if (units === "money" && isCurrency(unit)) {
      this.currencies.add(unit);
      return value;
    }
    const kilometres = units === "km" ? kilometresIn(unit) : undefined;
    if (kilometres !== undefined) return value * kilometres;
    return this.problem(
      entry,
      id,
      `${quoted(unit)} is no unit of this column. Write the number alone.`,
    );
  }

  degrees(entry: Entry, axis: Axis): number | undefined {
    const text = entry.cells.get(axis);
    if (!text) return undefined;
    const angle = parseAngle(text);
    if (!angle) {
      return this.problem(
        entry,
        axis,
        `${quoted(text)} is not an angle. Write it as 48.85 or 48°51'N.`,
      );
    }
    if ((angle.axis ?? axis) === axis) return angle.degrees;
    return this.problem(
      entry,
      axis,
      `by its compass letter, ${quoted(text)} belongs in the other column.`,
    );
  }

  #isNews({ row }: Entry, id: ColumnId, text: string): boolean {
    const column = this.#columns.get(id);
    if (!column || column.readOnly) return false;
    return text !== (row === null ? "" : cellText(column, row));
  }

  /** For a number such as 1,234. The rest of its column may tell; a guess is announced. */
  #markOf(id: ColumnId, doubtful: string): DecimalMark {
    const known = this.#marks.get(id);
    if (known) return known;
    const shown = new Set(this.given.map(({ cells }) => markShownBy(cells.get(id) ?? "")));
    const isSettled = shown.has(".") !== shown.has(",");
    // Prices do not have three decimals.
    const isPriceInThousands =
      doubtful.includes(".") && isCurrency(parseQuantity(doubtful, ".")?.unit ?? "");
    const mark = (isSettled ? shown.has(",") : isPriceInThousands) ? "," : ".";
    const reading = String(parseQuantity(doubtful, mark)?.value);
    if (!isSettled && (this.given.length > 1 || reading !== doubtful)) {
      this.notes.push(
        `Read ${quoted(doubtful)} as ${reading}${this.given.length > 1 ? ", and others like it" : ""}.`,
      );
    }
    this.#marks.set(id, mark);
    return mark;
  }
}
