import type { Reader } from "../format";
import { inFile } from "../syntax/in-file";
import { checkEarly, ROWS_PEEKED } from "../tables/early-limits";
import { sheetsDraft } from "../tables/sheets-draft";
import { unzip } from "../unzip";
import { openWorkbook, WORKBOOK_PART } from "./package";
import { countRows, readWorksheet } from "./worksheet";

/** GNPy's workbook is one of these, with its header on row 5. */
export const xlsxReader: Reader = {
  id: "xlsx",
  label: "Excel workbook",
  extensions: [".xlsx", ".xlsm"],
  recognises: ({ entries }) => entries.some((name) => WORKBOOK_PART.test(name)),
  read(source, choices) {
    const parts = unzip(source, (name) =>
      /^\/?xl\/(?!media|drawings|charts|pivot|theme|calcChain|external).*\.(?:xml|rels)$/i.test(
        name,
      ),
    );
    return inFile(source.name, () => {
      const { sheets, lookups } = openWorkbook(parts);
      const read = sheets.map(({ xml, ...sheet }) => {
        const text = xml();
        const { count, startLength } = countRows(text, ROWS_PEEKED);
        if (count > ROWS_PEEKED) {
          const start = readWorksheet(sheet.name, closed(text.slice(0, startLength)), lookups);
          checkEarly(source.name, { ...sheet, rows: start }, count, choices);
        }
        return { ...sheet, rows: readWorksheet(sheet.name, text, lookups) };
      });
      return sheetsDraft(source.name, read, choices);
    });
  },
};

/** The start of a sheet, up to the end of a row, as a whole document. */
function closed(start: string): string {
  const prefix = /<\/(\w+:)?row>$/.exec(start.slice(-40))?.[1] ?? "";
  return `${start}</${prefix}sheetData></${prefix}worksheet>`;
}
