/** The files of the formats benchmark. */
import { zipSync } from "fflate";
import { writeAs, writerFor } from "../../src/formats";
import { LIMITS } from "../../src/network/limits";
import type { Link, Site } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { file, workbook } from "../formats/support";
import { withDeclaredSize } from "../formats/zips";

export const SCALED_FORMATS = [".csv", ".xlsx", ".graphml", ".nodelink.json"];

const SITES = 2000;

/** Links with an id, two ends, a cost and a length, no two on the same pair. */
export async function linkFile(name: string, count: number): Promise<Uint8Array> {
  const sites = Array.from({ length: SITES }, (_, index): Site => ({ id: `Site ${index}` }));
  const links = Array.from({ length: count }, (_, index): Link => ({
    id: `L${index}`,
    source: sites[index % SITES].id,
    target: sites[(index + 1 + Math.floor(index / SITES)) % SITES].id,
    cost: 1000 + ((index * 7919) % 100_000) / 4,
    length: (index % 997) + 0.5,
  }));
  const project = projectOf({ coordinates: "plane", sites, links });
  return (await writeAs(writerFor(name), { project })).bytes;
}

const repeated = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

const SHEET = "xl/worksheets/0.xml";
const withSheet = (xml: string | Uint8Array) => workbook({ Links: { rows: [] } }, { [SHEET]: xml });
const spaces = (): Uint8Array => new Uint8Array(2 * LIMITS.unpackedBytes).fill(32);

function tallWorkbook(
  headings: string[],
  count: number,
  cellsOf: (index: number) => number[],
): Uint8Array {
  const header = headings.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join("");
  const row = (index: number): string =>
    `<row r="${index + 2}">${cellsOf(index)
      .map((value, column) => `<c r="${"ABC"[column]}${index + 2}"><v>${value}</v></c>`)
      .join("")}</row>`;
  return withSheet(
    `<worksheet><sheetData><row>${header}</row>${repeated(count, row)}</sheetData></worksheet>`,
  ).bytes;
}

const ENTITIES = `<!DOCTYPE x [<!ENTITY e0 "ha">${repeated(9, (level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`)}]>`;

export const OVERSIZE: Record<string, () => string | Uint8Array> = {
  "65-megabytes.csv": () => `from,to\n${"a,b\n".repeat(LIMITS.fileBytes / 4)}`,
  "16-million-links.csv": () => `from,to\n${"a,b\n".repeat(16e6)}`,
  "one-link-too-many.csv": () =>
    `from,to,cost\n${repeated(LIMITS.links + 1, (index) => `${index % 999},${index % 1009},${index}`)}`,
  "900000-sites.csv": () => `id,lat,lon\n${repeated(9e5, (index) => `Site ${index},48.85,2.35`)}`,
  "900000-ends.csv": () =>
    `from,to\n${repeated(9e5, (index) => `Site ${index},Site ${index + 1}`)}`,
  "full-matrix-of-1500.csv": () =>
    `${repeated(1501, (index) => `s${index}`).replaceAll("\n", ",")}\n${repeated(1500, (index) => `s${index + 1}${",5".repeat(1500)}`)}`,
  "one-endless-line.csv": () => `from,to${",".repeat(60e6)}`,
  "one-link-too-many.xlsx": () =>
    tallWorkbook(["from", "to", "cost"], LIMITS.links + 1, (index) => [
      index % 999,
      index % 1009,
      index,
    ]),
  "900000-sites.xlsx": () => tallWorkbook(["id", "x", "y"], 9e5, (index) => [index, 1, 2]),
  "zip-bomb.xlsx": () => withSheet(spaces()).bytes,
  "zip-bomb-with-false-size.xlsx": () =>
    withDeclaredSize(withSheet(spaces()), SHEET, LIMITS.unpackedBytes - 1e4).bytes,
  "zip-bomb.kmz": () => zipSync({ "doc.kml": spaces() }, { level: 1 }),
  "entity-bomb.xlsx": () => withSheet(`${ENTITIES}<worksheet>&e9;</worksheet>`).bytes,
  "entity-bomb.graphml": () => `${ENTITIES}<graphml><graph><node id="&e9;"/></graph></graphml>`,
  "entity-bomb.kmz": () => zipSync({ "doc.kml": file("", `${ENTITIES}<kml>&e9;</kml>`).bytes }),
  "deep.graphml": () => `<graphml>${"<graph>".repeat(5e6)}`,
  "deep.json": () => '{"nodes":'.repeat(5e6),
  "deep.menger": () =>
    `{"format":"menger","version":1,"network":${"[".repeat(3e7)}${"]".repeat(3e7)}}`,
  "deep.gml": () => "graph [ ".repeat(5e6),
  "900000-sites.graphml": () =>
    `<graphml><graph>${repeated(9e5, (index) => `<node id="${index}"/>`)}</graph></graphml>`,
  "900000-sites.json": () =>
    JSON.stringify({ nodes: Array.from({ length: 9e5 }, (_, id) => ({ id })), links: [] }),
};
