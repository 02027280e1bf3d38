/** Reads typed and pasted cells as people write them, and gathers all that is wrong with them. */
import { InputError, type InputProblem } from "../../../../src/network/input-error";
import { readAvailability } from "../../../../src/text/availability";
import type { Axis } from "../../../../src/text/degrees";
import { type DecimalMark, markShownBy, parseQuantity } from "../../../../src/text/numbers";
import { type NumberRule, readDegrees, type Reading, readNumber } from "../../../../src/text/typed";
import { quoted, formatNumber } from "../../../../src/text/words";
import { cellText, type Column, type ColumnId, type Entry, shownText } from "./sheet";

const MOST_PROBLEMS = 5;

export class EntryReader {
  /** Without the cells that change nothing, so that a derived value pasted back stays derived. */
  readonly entries: readonly Entry[];
  readonly notes: string[] = [];
  /** The signs and codes written beside costs. */
  readonly currencies = new Set<string>();
  readonly #columns: ReadonlyMap<ColumnId, Column>;
  readonly #problems: InputProblem[] = [];
  readonly #marks = new Map<ColumnId, DecimalMark | undefined>();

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

  /** Undefined for an empty cell. */
  number(entry: Entry, id: ColumnId, rule: NumberRule = {}): number | undefined {
    const text = entry.cells.get(id);
    if (!text) return undefined;
    const reading = readNumber(text, rule);
    const isInDoubt = "problem" in reading && reading.isAmbiguous;
    const mark = isInDoubt ? this.#markOf(entry, id, text) : undefined;
    return this.#valueOf(entry, id, text, mark ? readNumber(text, { ...rule, mark }) : reading);
  }

  availability(entry: Entry): number | undefined {
    const text = entry.cells.get("availability");
    return text ? this.#valueOf(entry, "availability", text, readAvailability(text)) : undefined;
  }

  degrees(entry: Entry, axis: Axis): number | undefined {
    const text = entry.cells.get(axis);
    return text ? this.#valueOf(entry, axis, text, readDegrees(text, axis)) : undefined;
  }

  #valueOf(entry: Entry, id: ColumnId, text: string, reading: Reading): number | undefined {
    if ("problem" in reading) {
      const cause = reading.isAmbiguous ? "can be read in two ways" : "will not do";
      return this.problem(entry, id, `${quoted(text)} ${cause}. ${reading.problem}`);
    }
    if (reading.currency) this.currencies.add(reading.currency);
    return reading.value;
  }

  #isNews({ row }: Entry, id: ColumnId, text: string): boolean {
    const column = this.#columns.get(id);
    if (!column || column.readOnly) return false;
    return text !== (row === null ? "" : cellText(column, row));
  }

  /** For a number such as 1,234. What the cell shows is written our way. */
  #markOf({ row }: Entry, id: ColumnId, doubtful: string): DecimalMark | undefined {
    const column = this.#columns.get(id);
    if (column && row !== null && doubtful === shownText(column, row)) return ".";
    if (!this.#marks.has(id)) this.#marks.set(id, this.#markOfColumn(id, doubtful));
    return this.#marks.get(id);
  }

  /** One number can be typed again. A pasted column cannot, so if it does not tell, a guess is announced. */
  #markOfColumn(id: ColumnId, doubtful: string): DecimalMark | undefined {
    const texts = new Set(this.given.map(({ cells }) => cells.get(id) ?? ""));
    if (texts.size === 1) return undefined;
    const shown = new Set([...texts].map(markShownBy));
    if (shown.has(".") !== shown.has(",")) return shown.has(",") ? "," : ".";
    const guess = parseQuantity(doubtful, ".")?.value;
    this.notes.push(`Read ${quoted(doubtful)} as ${guess}, and others like it.`);
    return ".";
  }
}
