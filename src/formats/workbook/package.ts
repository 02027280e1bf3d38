/**
 * The parts of an .xlsx file (ECMA-376). They are read here, on the zip and XML libraries, because
 * the workbook readers on npm pad a sheet to its last styled cell, unpack without a bound, or take
 * an error such as #REF! for an empty cell.
 */
import { InputError } from "../../network/input-error";
import { inFile, WHOLE_FILE } from "../syntax/in-file";
import { scanXml, type XmlElement, type XmlHandler } from "../syntax/xml";
import { decode } from "../text/decode";
import { unescaped } from "./escapes";
import { numberStyle, type NumberStyle } from "./number-formats";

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
