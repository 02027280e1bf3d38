import { LIMITS } from "../../network/limits";
import { parseDecimal } from "../../text/numbers";
import { quoted } from "../../text/words";
import type { Scanner } from "../syntax/scanner";

/** The columns that a layout lists for one row of n, from the first up to but not including the second. */
type Span = (row: number, n: number) => readonly [number, number];

const upper: Span = (row, n) => [row + 1, n];
const lower: Span = (row) => [0, row];
const upperWithDiagonal: Span = (row, n) => [row, n];
const lowerWithDiagonal: Span = (row) => [0, row + 1];
const full: Span = (_, n) => [0, n];

/** In a symmetric matrix, one triangle by columns is the other triangle by rows. */
const LAYOUTS = new Map([
  ["FULL_MATRIX", full],
  ["UPPER_ROW", upper],
  ["LOWER_ROW", lower],
  ["UPPER_DIAG_ROW", upperWithDiagonal],
  ["LOWER_DIAG_ROW", lowerWithDiagonal],
  ["UPPER_COL", lower],
  ["LOWER_COL", upper],
  ["UPPER_DIAG_COL", lowerWithDiagonal],
  ["LOWER_DIAG_COL", upperWithDiagonal],
]);

const NUMBER_LIKE = /[-+.\d]\S*/y;

/** Reads an EDGE_WEIGHT_SECTION, in which line breaks mean nothing, into a lower triangle. */
export function readMatrix(scanner: Scanner, n: number, format: string | undefined): number[] {
  const span =
    LAYOUTS.get(format ?? "") ??
    scanner.fail(
      `a matrix needs an EDGE_WEIGHT_FORMAT above it, one of ${[...LAYOUTS.keys()].join(", ")}.`,
    );
  const triangle = new Array<number>((n * (n - 1)) / 2).fill(0);
  for (let row = 0; row < n; row++) {
    const [first, end] = span(row, n);
    for (let column = first; column < end; column++) {
      const weight = readWeight(scanner, row, column);
      if (row === column) continue;
      const [high, low] = row > column ? [row, column] : [column, row];
      const index = (high * (high - 1)) / 2 + low;
      if (span === full && row > column && triangle[index] !== weight) {
        scanner.fail(
          `${describe(row, column)} is ${weight} one way and ${triangle[index]} the other. ` +
            "A link has one cost: make the matrix symmetric.",
        );
      }
      triangle[index] = weight;
    }
  }
  return triangle;
}

function readWeight(scanner: Scanner, row: number, column: number): number {
  const token = scanner.take(NUMBER_LIKE) ?? scanner.unexpected(describe(row, column));
  const weight =
    parseDecimal(token) ??
    scanner.fail(`${describe(row, column)}, ${quoted(token)}, is not a number. Correct it.`);
  if (row !== column && (weight < 0 || weight > LIMITS.cost)) {
    const fault = weight < 0 ? "negative" : "past the limit";
    scanner.fail(`${describe(row, column)}, ${token}, is ${fault}. Use a cost from 0 to 1e12.`);
  }
  return weight;
}

const describe = (row: number, column: number): string =>
  `the weight between sites ${row + 1} and ${column + 1}`;
