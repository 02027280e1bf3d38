import { InputError } from "../../network/input-error";
import { LIMITS } from "../../network/limits";
import { counted } from "../../text/words";
import type { Draft } from "../draft";
import type { ReadChoices, Reader } from "../format";
import type { Source } from "../source";
import { inFile, WHOLE_FILE } from "../syntax/in-file";
import { dialectOf, readDelimited } from "./delimited";
import { checkEarly, checkMatrixEarly, MOST_COLUMNS, ROWS_PEEKED } from "./early-limits";
import { extentOf } from "./extent";
import { siteFieldOf } from "./fields";
import { sheetsDraft } from "./sheets-draft";

const MATRIX_ROWS_PEEKED = 20;

/** XML, JSON, or no text at all. */
const isOtherwise = (head: string): boolean =>
  /^(?:<[?!\w]|\{|\[\s*\{)/.test(head) || head.includes("\0");

export const tsvReader: Reader = {
  id: "tsv",
  label: "TSV",
  extensions: [".tsv", ".tab"],
  recognises({ head }) {
    if (isOtherwise(head)) return false;
    const { delimiter, isTable } = dialectOf(head);
    return isTable && delimiter === "\t";
  },
  read: readText,
};

export const csvReader: Reader = {
  id: "csv",
  label: "CSV",
  extensions: [".csv", ".txt"],
  recognises({ head }) {
    const isListOfSites = siteFieldOf(head.split("\n", 1)[0]) !== undefined;
    return !isOtherwise(head) && (isListOfSites || dialectOf(head).isTable);
  },
  read: readText,
};

function readText({ name, text }: Source, choices: ReadChoices): Draft {
  return inFile(name, () => {
    if (text.includes("\0"))
      throw InputError.at(WHOLE_FILE, "this is not text. Save it as CSV or .xlsx.");
    const { delimiter } = dialectOf(text.trimStart());
    const { rows, columns, numbers } = extentOf(text, delimiter);
    if (columns > MOST_COLUMNS) {
      const limit = counted(MOST_COLUMNS, "column");
      throw InputError.at(
        WHOLE_FILE,
        `a line has more than the limit of ${limit}. Are its line breaks lost?`,
      );
    }
    if (numbers > LIMITS.links)
      checkMatrixEarly(readDelimited(text, delimiter, MATRIX_ROWS_PEEKED), numbers, columns);
    if (rows > ROWS_PEEKED)
      checkEarly(name, readDelimited(text, delimiter, ROWS_PEEKED), rows, choices);
    return sheetsDraft(name, [readDelimited(text, delimiter)], choices);
  });
}
