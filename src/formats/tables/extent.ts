export interface Extent {
  /** Those that are not empty. */
  readonly rows: number;
  /** The cells of the longest row. */
  readonly columns: number;
  /** The cells with a digit in them. */
  readonly numbers: number;
}

const NEWLINE = 10;
const SPACE = 32;
const QUOTE = 34;
const ZERO = 48;
const NINE = 57;

/** The size of a delimited text, counted without making a single cell. */
export function extentOf(text: string, delimiter: string): Extent {
  const mark = delimiter.charCodeAt(0);
  let [rows, columns, numbers, cells] = [0, 0, 0, 0];
  let [isQuoted, isFilled, hasDigit] = [false, false, false];
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : NEWLINE;
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (code !== NEWLINE && (code !== mark || isQuoted)) {
      isFilled ||= code > SPACE;
      hasDigit ||= code >= ZERO && code <= NINE;
    } else {
      cells++;
      if (hasDigit) numbers++;
      hasDigit = false;
      if (code !== NEWLINE) continue;
      if (isFilled) rows++;
      columns = Math.max(columns, cells);
      cells = 0;
      isFilled = isQuoted = false;
    }
  }
  return { rows, columns, numbers };
}
