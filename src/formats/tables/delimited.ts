/** CSV, TSV and text pasted from a spreadsheet, as rows of cells. */
import Papa from "papaparse";
import { InputError } from "../../network/input-error";
import { headerOf } from "./columns";
import type { Row, Sheet } from "./sheet";

/** Of two that fit equally, the earlier wins: the later may be a decimal mark or split risk groups. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_LENGTH = 65_536;
const SAMPLE_ROWS = 100;

/** Excel's way to name the delimiter. */
const SEP_LINE = /^"?sep=(.)"?[^\S\n]*(?:\1|,)*(?=\n|$)/i;

/** The lines that a table has around it in Markdown or in a mail. */
const RULE = /^(?::?[-=]{3,}:?|```\w*)$/;

/** A spreadsheet runs a cell that starts so as a formula, unless an apostrophe comes first. */
const FORMULA = /^'*[=+\-@\t\r]/;

export const defused = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

const tidied = (cell: string): string => {
  const text = cell.replace(/[\u200B\uFEFF]/g, "").trim();
  if (text.startsWith("'") && FORMULA.test(text)) return text.slice(1);
  // ="007" is how exports keep Excel from dropping the zeros.
  return text.startsWith('="') ? (/^="([^"]*)"$/.exec(text)?.[1] ?? text) : text;
};

/** A block copied from a spreadsheet, empty rows and all. Without a tab it is a single column. */
export function splitCells(text: string): string[][] {
  const block = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const { data, errors } = Papa.parse<string[]>(block, { delimiter: "\t", newline: "\n" });
  const rows = errors.length === 0 ? data : block.split("\n").map((line) => line.split("\t"));
  return rows.map((cells) => cells.map(tidied));
}

export interface Dialect {
  readonly delimiter: string;
  /** Whether the text is likely to be a table at all. */
  readonly isTable: boolean;
}

/** The delimiter under which a header is best understood, or else the most rows are equally long. */
export function dialectOf(text: string): Dialect {
  const declared = SEP_LINE.exec(text)?.[1];
  if (declared !== undefined) return { delimiter: declared, isTable: true };
  const trials = DELIMITERS.map((delimiter) => {
    const config = {
      delimiter,
      newline: "\n",
      preview: SAMPLE_ROWS,
      skipEmptyLines: true,
    } as const;
    const rows = Papa.parse<string[]>(text.slice(0, SAMPLE_LENGTH), config).data;
    const split = rows.filter((cells) => cells.length > 1);
    const known = Math.max(0, ...split.map((cells) => headerOf(cells.map(tidied))?.known ?? 0));
    const alike = split.map(
      (cells) => split.filter((other) => other.length === cells.length).length,
    );
    return { delimiter, known, share: Math.max(0, ...alike) / Math.max(1, rows.length) };
  });
  const [best] = trials.sort(
    (a, b) => Math.max(1, b.known) - Math.max(1, a.known) || b.share - a.share,
  );
  const isTable = best.known > 1 || best.share > 0.5;
  // A list of names has one column, whatever they contain.
  const isOneColumn =
    best.known === 0 && headerOf([tidied(text.slice(0, SAMPLE_LENGTH).split("\n", 1)[0])]);
  return { delimiter: isOneColumn || best.share === 0 ? "\t" : best.delimiter, isTable };
}

export function readDelimited(text: string, delimiter: string, mostRows = Infinity): Sheet {
  const rows: Row[] = [];
  let line = 1;
  let afterEmptyRow = false;
  Papa.parse<string[]>(withoutSpaceBeforeQuotes(text.replace(SEP_LINE, "").trimEnd(), delimiter), {
    delimiter,
    newline: "\n",
    // The fast mode splits the whole text into lines before it hands over the first.
    fastMode: false,
    step: ({ data, errors }, parser) => {
      if (errors.length > 0) {
        const cause = 'a cell starts with a quote (") that is not closed at its end';
        throw InputError.at(`line ${line}`, `${cause}. Close it, and double any quote inside.`);
      }
      const cells = data.map(tidied);
      const isEmpty = cells.every((cell) => cell === "" || RULE.test(cell));
      if (!isEmpty) rows.push({ number: line, cells, afterEmptyRow });
      afterEmptyRow = isEmpty;
      line += data.reduce(
        (sum, cell) => sum + (cell.includes("\n") ? cell.split("\n").length - 1 : 0),
        1,
      );
      if (rows.length >= mostRows) parser.abort();
    },
  });
  return { delimiter, rows };
}

/** People type `a, "b, c"`. Each quoted cell is matched whole, so that nothing inside one changes. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "') || !DELIMITERS.includes(delimiter)) return text;
  return text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, "gm"), "$1$2");
}
