/**
 * The parts of an .xlsx file (ECMA-376). They are read here, on the zip and XML libraries, because
 * the workbook readers on npm pad a sheet to its last styled cell, unpack without a bound, or take
 * an error such as #REF! for an empty cell.
 */
import { InputError } from "../../network/input-error";
import { inFile, WHOLE_FILE } from "../syntax/in-file";
import { scanXml, type XmlElement, type XmlHandler } from "../syntax/xml";
import type { Cell } from "../tables/sheet";
import { decode } from "../text/decode";
import { unescaped } from "./escapes";

/** Where a cell's format changes what its number means. */
type NumberStyle = (value: number) => Cell;

const DAY_MILLISECONDS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LAST_DAY = 2_958_465;

/** The built-in formats of dates and times, with the East Asian and the Thai. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const isBuiltInDate = (id: number): boolean =>
  DATE_FORMATS.some(([first, last]) => id >= first && id <= last);

/** A price of 1.5 that Excel took for the first of May must not be read as 45413. */
const asDate: NumberStyle = (days) =>
  Math.abs(days) > LAST_DAY
    ? days
    : new Date(DAY_ZERO + days * DAY_MILLISECONDS).toISOString().slice(0, 10);

function numberStyle(id: number, code?: string): NumberStyle {
  const padding = /^0{2,30}$/.exec(code ?? "")?.[0].length;
  // An id that shows as 007 is 007.
  if (padding)
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(padding, "0") : value;
  // Degrees, minutes and seconds are often kept as hours: [h]°mm'ss".
  if (code?.startsWith("[h") && code.includes("°")) return (value) => 24 * value;
  const symbols = code?.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  const isDate =
    symbols === undefined ? isBuiltInDate(id) : /[dmyh]/i.test(symbols) && !/[#0]/.test(symbols);
  return isDate ? asDate : (value) => value;
}

export const WORKBOOK_PART = /^\/?xl\/workbook\.xml$/i;

export interface Lookups {
  readonly strings: readonly string[];
  /** By a cell's style index. */
  readonly styles: readonly NumberStyle[];
}

export interface Workbook {
  readonly sheets: readonly { readonly name: string; readonly hidden: boolean; xml(): string }[];
  readonly lookups: Lookups;
}

const pathOf = (target: string): string =>
  (/^\/|^xl\//i.test(target) ? target.replace(/^\//, "") : `xl/${target}`).toLowerCase();

export function openWorkbook(entries: ReadonlyMap<string, Uint8Array>): Workbook {
  const parts = new Map([...entries].map(([name, bytes]) => [pathOf(name), bytes]));
  const textOf = (path: string): string => {
    const bytes = parts.get(path);
    if (bytes) return decode(bytes);
    throw InputError.at(
      WHOLE_FILE,
      `the workbook is damaged: it lacks ${path}. Open it and save it again.`,
    );
  };
  const scan = (path: string, handlers: Record<string, XmlHandler>): void => {
    if (parts.has(path)) inFile(path, () => scanXml(textOf(path), handlers));
  };

  const paths = new Map<string | undefined, string>();
  const pathsByType = new Map<string | undefined, string>();
  scan("xl/_rels/workbook.xml.rels", {
    Relationship: ({ attributes: { Id, Type = "", Target = "" } }) => {
      const type = Type.split("/").at(-1);
      if (type === "worksheet") paths.set(Id, pathOf(Target));
      pathsByType.set(type, pathOf(Target));
    },
  });

  // By path, so that a thousand names for one sheet cannot have it read a thousand times.
  const sheets = new Map<string, Workbook["sheets"][number]>();
  scan("xl/workbook.xml", {
    sheet: ({ attributes }) => {
      const { name = "", state = "visible" } = attributes;
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (path)
        sheets.set(path, {
          name: name.trim(),
          hidden: state !== "visible",
          xml: () => textOf(path),
        });
    },
  });

  const strings: string[] = [];
  scan(pathsByType.get("sharedStrings") ?? "xl/sharedstrings.xml", {
    si: (item) => strings.push(richText(item)),
  });

  const codes = new Map<string | undefined, string | undefined>();
  const styles: NumberStyle[] = [];
  scan(pathsByType.get("styles") ?? "xl/styles.xml", {
    numFmt: ({ attributes }, around) => {
      if (around.at(-1)?.name === "numFmts") codes.set(attributes.numFmtId, attributes.formatCode);
    },
    xf: ({ attributes: { numFmtId } }, around) => {
      if (around.at(-1)?.name === "cellXfs")
        styles.push(numberStyle(Number(numFmtId), codes.get(numFmtId)));
    },
  });
  return { sheets: [...sheets.values()], lookups: { strings, styles } };
}

/** The text of all its runs, without the phonetic guides of Japanese. */
export function richText({ children }: XmlElement): string {
  const pieces = children.flatMap((part) => (part.name === "r" ? part.children : part));
  const text = pieces.map((piece) => (piece.name === "t" ? piece.text : "")).join("");
  return unescaped(text).trim();
}
