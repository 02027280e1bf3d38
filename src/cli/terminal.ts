/** Everything that the commands print goes through here. */
import type { Plan } from "../network/model";

// Control characters move the cursor or retitle the window; the others reverse the reading order.
const UNSAFE = /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

const terminalSafe = (line: string): string => line.replace(UNSAFE, escaped);

const asText = (lines: readonly string[]): string =>
  lines.map((line) => `${terminalSafe(line)}\n`).join("");

export const print = (lines: readonly string[]): void => void process.stdout.write(asText(lines));

export const printToStderr = (lines: readonly string[]): void =>
  void process.stderr.write(asText(lines));

export const warn = (warnings: readonly string[]): void =>
  printToStderr(warnings.map((warning) => `warning: ${warning}`));

/** Within a JSON string, an escape stands for the character itself. */
const jsonText = (value: unknown): string => asText(JSON.stringify(value, null, 2).split("\n"));

export const printJson = (value: unknown): void => void process.stdout.write(jsonText(value));

/** Without grouping, so that it can be copied into another program. */
export const plainNumber = (value: number): string =>
  String(Number(Math.abs(value) < 1 ? value.toPrecision(3) : value.toFixed(2)));

export const costText = (cost: number, { costs }: Plan): string =>
  `${plainNumber(cost)} ${costs.currency ?? ""}`.trimEnd();

/** Columns as wide as their cells. `alignments` has an "l" or an "r" for each. */
export function table(rows: readonly (readonly string[])[], alignments: string): string[] {
  const cells = rows.map((row) => row.map(terminalSafe));
  const widths = [...alignments].map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  const pad = (cell: string, column: number): string =>
    alignments[column] === "r" ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return cells.map((row) => row.map(pad).join("  ").trimEnd());
}
