/** Licence registers give degrees, minutes, seconds and the compass letter a column each. */
import { wordsOf } from "../text/words";
import { type Row, type Sheet, textAt } from "./sheet";

const HEADER_ROWS = 20;
const PARTS = [
  /^(?:d|deg|degrees?|grados|grad)$/,
  /^(?:m|min|minutes?|minutos|minuten)$/,
  /^(?:s|sec|secs|seconds?|seg|segundos|sek|sekunden)$/,
  /^(?:dir|direction|h|hem|hemi|hemisphere|ns|ew)$/,
];
const AXES = { Latitude: /^lat(?:itude?)?$/, Longitude: /^(?:lon|lng|long|longitude?)$/ };

/** The column of each part, or -1. */
function partColumns(header: Row, axis: RegExp): number[] {
  const words = Array.from(header.cells, (cell) =>
    wordsOf(String(cell ?? "").replace(/(?<=[a-z])(?=[A-Z])/g, " ")),
  );
  return PARTS.map((part) =>
    words.findIndex(([first = "", ...rest]) => axis.test(first) && part.test(rest.join(""))),
  );
}

/** The sheet with each such angle in the column of its degrees, and the other columns empty. */
export function withAnglesJoined(sheet: Sheet): Sheet {
  return Object.entries(AXES).reduce((current, [heading, axis]) => {
    const isHeader = (row: Row): boolean => !partColumns(row, axis).slice(0, 2).includes(-1);
    const start = current.rows.slice(0, HEADER_ROWS).findIndex(isHeader);
    if (start < 0) return current;
    const columns = partColumns(current.rows[start], axis);
    const rows = current.rows.map((row, at) => {
      if (at < start) return row;

      const cells = Array.from(row.cells, (cell, column) => (columns.includes(column) ? "" : cell));
      cells[columns[0]] = at === start ? heading : angleText(row, columns);
      return { ...row, cells };
    });
    return { ...current, rows };
  }, sheet);
}

function angleText(row: Row, columns: readonly number[]): string {
  const [degrees, minutes, seconds, compass] = columns.map((column) => textAt(row, column));
  return [degrees, minutes || (seconds && "0"), seconds, compass].filter(Boolean).join(" ");
}
