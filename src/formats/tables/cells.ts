/** Reads a table's cells as the values that they stand for, and notes each that is not one. */
import type { InputProblem } from "../../network/input-error";
import type { Position } from "../../network/model";
import { numberInAvailability, readAvailability } from "../../text/availability";
import { type Angle, type Axis, parseAngle, withCompassO } from "../../text/degrees";
import {
  markShownBy,
  parseNumber,
  parseQuantity,
  type DecimalMark,
  type Quantity,
} from "../../text/numbers";
import { quoted } from "../../text/words";
import { isPlaceholder, parseYesOrNo } from "../text/words";
import { judgeDecimalMark } from "./decimal-mark";
import { FIELD_LABELS, type Field } from "./fields";
import type { Table } from "./find-tables";
import { filledCells, placeOf, textAt, type Row } from "./sheet";

/** What the tables of one file share. */
export interface Context {
  readonly tables: readonly Table[];
  readonly problems: InputProblem[];
  readonly warnings: string[];
  /** The rows that were taken for totals or notes. */
  readonly skipped: string[];
}

const SPREADSHEET_ERROR = /^#(?:REF!|N\/A|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!|SPILL!)$/;

export class Cells {
  readonly #columns: ReadonlyMap<Field | null, number>;
  readonly #marks = new Map<number, DecimalMark | undefined>();
  #statesAvailability?: boolean;

  constructor(
    readonly table: Table,
    readonly context: Context,
    private readonly chosenMark?: DecimalMark,
  ) {
    this.#columns = new Map(table.fields.map((field, column) => [field, column]));
  }

  has(field: Field): boolean {
    return this.#columns.has(field);
  }

  heading(field: Field): string {
    return this.table.headings[this.#columns.get(field) ?? -1] ?? "";
  }

  place(row: Row): string {
    return placeOf(this.table.sheet, row);
  }

  text(row: Row, field: Field): string {
    const column = this.#columns.get(field);
    return column === undefined ? "" : textAt(row, column);
  }

  /** Returns nothing, so that a reader can give up on a value in one line. */
  problem(row: Row, message: string): undefined {
    this.context.problems.push({ place: this.place(row), message });
    return undefined;
  }

  skip(row: Row): void {
    this.context.skipped.push(`${this.place(row)} (${quoted(String(filledCells(row)[0]))})`);
  }

  /** A delimiter inside a name or a number moves every later cell under the wrong heading. */
  isShifted(row: Row): boolean {
    const { sheet, headings } = this.table;
    if (sheet.delimiter === undefined || textAt(row, headings.length) === "") return false;
    const cause = `there are more cells than the ${headings.length} of the header`;
    const mark = sheet.delimiter === "\t" ? "tab" : `"${sheet.delimiter}"`;
    this.problem(row, `${cause}. Put quotes around any name or number with a ${mark} in it.`);
    return true;
  }

  /** An id or a name. */
  label(row: Row, field: Field): string {
    const text = this.text(row, field);
    if (SPREADSHEET_ERROR.test(text)) {
      this.problem(row, `${nameOf(field)} is the spreadsheet error ${text}. Mend its formula.`);
    }
    return text;
  }

  /** Yes or no, or under the heading "role", whether that is "hub". */
  isHub(row: Row): boolean | undefined {
    const text = this.text(row, "hub");
    if (isPlaceholder(text)) return undefined;
    if (/role/i.test(this.heading("hub"))) return /^hub$/i.test(text);
    return (
      parseYesOrNo(text) ??
      this.problem(row, `the hub column says ${quoted(text)}. Write yes or no.`)
    );
  }

  /** An unknown cost is left empty: "-" may mean zero, and "n/a" that there is no such link. */
  quantity(row: Row, field: Field): Quantity | undefined {
    const column = this.#columns.get(field);
    if (column === undefined) return undefined;
    if (field !== "cost" && isPlaceholder(textAt(row, column))) return undefined;
    return field === "availability"
      ? this.#availability(row, column)
      : this.quantityAt(row, column, nameOf(field));
  }

  /** The same heading may stand over dates or remarks, so a column with no number in it is passed over. */
  #availability(row: Row, column: number): Quantity | undefined {
    const text = textAt(row, column);
    const reading = readAvailability(text);
    if ("value" in reading) return reading;
    if (this.#statesAvailability === undefined) {
      this.#statesAvailability = this.table.rows.some(
        (each) => numberInAvailability(textAt(each, column)) !== undefined,
      );
      if (!this.#statesAvailability) {
        this.context.warnings.push(
          `Left out ${quoted(this.heading("availability"))}, which holds no figure such as 99.99%.`,
        );
      }
    }
    if (!this.#statesAvailability) return undefined;
    return this.problem(row, `the availability ${quoted(text)} will not do. ${reading.problem}`);
  }

  quantityAt(row: Row, column: number, what: string): Quantity | undefined {
    const cell = row.cells[column] ?? "";
    if (cell === "") return undefined;
    if (typeof cell === "number") return { value: cell };
    const shown = markShownBy(cell) ?? ".";
    const mark = shown === "either" ? this.#markOf(row, column) : shown;
    if (!mark) return undefined;
    return (
      parseQuantity(cell, mark) ??
      this.problem(
        row,
        `${what} ${quoted(cell)} is not a number. Write one, or leave the cell empty.`,
      )
    );
  }

  /** Both numbers, or neither. */
  position(row: Row, east: Field, north: Field): Position | undefined {
    const [hasEast, hasNorth] = [east, north].map((field) => !isPlaceholder(this.text(row, field)));
    if (hasEast !== hasNorth) {
      return this.problem(
        row,
        `${nameOf(hasEast ? north : east)} is missing. Fill it in, or leave both empty.`,
      );
    }
    if (!hasEast) return undefined;
    if (/x$/i.test(east)) {
      const [x, y] = [east, north].map((field) => this.quantity(row, field)?.value);
      return x === undefined || y === undefined ? undefined : { x, y };
    }
    const [lat, lon] = [this.#angle(row, north), this.#angle(row, east)];
    return lat && lon && this.positionOf(row, lat, lon);
  }

  positionOf(row: Row, lat: Angle, lon: Angle): Position | undefined {
    const isNot = (angle: Angle, axis: Axis): boolean => (angle.axis ?? axis) !== axis;
    if (!isNot(lat, "lat") && !isNot(lon, "lon")) return { x: lon.degrees, y: lat.degrees };
    const cause = "by their compass letters, latitude and longitude are the wrong way round";
    return this.problem(row, `${cause}. Swap them.`);
  }

  #angle(row: Row, field: Field): Angle | undefined {
    const text = this.text(row, field);
    const angle = parseAngle(withCompassO(text, this.heading(field)));
    if (!angle) {
      return this.problem(
        row,
        `${nameOf(field)} ${quoted(text)} is not an angle. Write it as 48.85 or 48°51'N.`,
      );
    }
    const countsBackward = /°\s?[SW]\b|\((?:S|W|south|west)\)/i.test(this.heading(field));
    return countsBackward && !angle.axis ? { degrees: 0 - angle.degrees } : angle;
  }

  /** Worked out once for a column, at its first number that could be read in two ways. */
  #markOf(row: Row, column: number): DecimalMark | undefined {
    const key = this.table.kind === "matrix" ? 0 : column;
    if (this.chosenMark || this.#marks.has(key)) return this.chosenMark ?? this.#marks.get(key);
    const verdict = judgeDecimalMark(this.table, column, this.context.tables);
    this.#marks.set(key, verdict?.mark);
    const text = textAt(row, column);
    const wayOut = "choose the decimal mark (--decimal point or --decimal comma)";
    if (!verdict) {
      const [low, high] = [parseNumber(text, "."), parseNumber(text, ",")].sort(
        (a = 0, b = 0) => a - b,
      );
      const cause = `${quoted(text)} is ambiguous: it could be ${low} or ${high}`;
      this.problem(row, `${cause}. Write the numbers without thousands separators, or ${wayOut}.`);
    } else if (!verdict.certain) {
      const reading = `Read ${quoted(text)} (${this.place(row)}) as ${parseNumber(text, verdict.mark)}`;
      this.context.warnings.push(`${reading}, and others like it. If that is wrong, ${wayOut}.`);
    }
    return verdict?.mark;
  }
}

const nameOf = (field: Field): string => `the ${FIELD_LABELS[field].toLowerCase()}`;
