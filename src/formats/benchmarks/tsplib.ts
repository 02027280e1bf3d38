/** TSPLIB95's symmetric problems. They list no links: a formula or a matrix weighs every pair. */
import { type Position, TSPLIB_FORMULAS, type TsplibFormula } from "../../network/model";
import { geoDegrees } from "../../network/tsplib-weights";
import { parseDecimal } from "../../text/numbers";
import { quoted } from "../../text/words";
import type { Draft, DraftSite } from "../draft";
import type { Reader } from "../format";
import { inFile } from "../syntax/in-file";
import { Scanner } from "../syntax/scanner";
import { checkCount } from "../syntax/size-limits";
import { readMatrix } from "./tsplib-matrix";

interface Point {
  readonly id: string;
  readonly place: string;
  readonly position: Position;
}

/** What has been read so far. */
interface Instance {
  name?: string;
  dimension?: number;
  weightType?: TsplibFormula | "EXPLICIT";
  weightFormat?: string;
  points?: Point[];
  displayPoints?: Point[];
  matrix?: number[];
  readonly warnings: string[];
}

const KEYWORD = /[A-Za-z_]\w*(?:[ \t]*:)?/y;
const ROW = /[-+.\d][^\n]*/y;
const WEIGHT_TYPES = [...TSPLIB_FORMULAS, "EXPLICIT"] as const;

const SIGNATURE = /^[ \t]*(?:DIMENSION[ \t]*:?[ \t]*\d|EDGE_WEIGHT_TYPE\b|NODE_COORD_SECTION\b)/im;

export const tsplibReader: Reader = {
  id: "tsplib",
  label: "TSPLIB",
  extensions: [".tsp", ".atsp"],
  recognises: ({ head }) => /^\w/.test(head) && SIGNATURE.test(head),
  read: ({ name, text }) => inFile(name, () => readTsplib(text)),
};

function readTsplib(text: string): Draft {
  const scanner = new Scanner(text);
  const instance: Instance = { warnings: [] };
  while (scanner.peek() !== undefined) {
    const keyword = nextKeyword(scanner, instance);
    if (keyword === "EOF") return toDraft(scanner, instance);
    if (keyword.endsWith("_SECTION")) readSection(scanner, keyword, instance);
    else readHeader(scanner, keyword, instance);
  }
  if (!/\s/.test(text.slice(-1))) {
    instance.warnings.push(
      "The file ends with neither EOF nor a line break: check that its last number is whole.",
    );
  }
  return toDraft(scanner, instance);
}

function nextKeyword(scanner: Scanner, { dimension }: Instance): string {
  if (dimension !== undefined && scanner.take(ROW) !== undefined) {
    scanner.fail(
      `there are more numbers than a DIMENSION of ${dimension} calls for. ` +
        "Correct the DIMENSION or the EDGE_WEIGHT_FORMAT.",
    );
  }
  const keyword = scanner.take(KEYWORD) ?? scanner.unexpected("a TSPLIB keyword");
  return keyword.replace(":", "").trimEnd().toUpperCase();
}

function readHeader(scanner: Scanner, keyword: string, instance: Instance): void {
  const value = scanner.restOfLine();
  const [word] = value.toUpperCase().split(/\s/, 1);
  const hasData = (instance.points ?? instance.displayPoints ?? instance.matrix) !== undefined;
  if (hasData && /^(?:DIMENSION|EDGE_WEIGHT_TYPE)$/.test(keyword)) {
    scanner.fail(`${keyword} comes after the data that it describes. Move it to the top.`);
  }
  switch (keyword) {
    case "NAME":
      instance.name = value.replace(/\.tsp$/i, "") || undefined;
      break;
    case "TYPE":
      if (word !== "TSP") {
        scanner.fail(
          `the TYPE is ${quoted(word)}. Only symmetric problems are read: use one of TYPE TSP.`,
        );
      }
      break;
    case "DIMENSION":
      if (!/^0*[1-9]\d*$/.test(word)) {
        scanner.fail(`the DIMENSION ${quoted(word)} is not a number of sites. Correct it.`);
      }
      instance.dimension = Number(word);
      checkCount("sites", instance.dimension, scanner.place);
      break;
    case "EDGE_WEIGHT_TYPE":
      instance.weightType =
        WEIGHT_TYPES.find((type) => type === word) ??
        scanner.fail(
          `no weights follow from ${quoted(word)}. Use one of ${WEIGHT_TYPES.join(", ")}.`,
        );
      break;
    case "EDGE_WEIGHT_FORMAT":
      instance.weightFormat = word;
  }
}

function readSection(scanner: Scanner, keyword: string, instance: Instance): void {
  const { dimension, weightType } = instance;
  if (dimension === undefined || weightType === undefined) {
    const missing = dimension === undefined ? "DIMENSION" : "EDGE_WEIGHT_TYPE";
    scanner.fail(`there is no ${missing} line above the ${keyword}. Add one.`);
  }
  const place = scanner.place;
  switch (keyword) {
    case "NODE_COORD_SECTION":
      instance.points = readPoints(scanner, dimension, axesOf(weightType));
      break;
    case "DISPLAY_DATA_SECTION":
      instance.displayPoints = readPoints(scanner, dimension, [2]);
      break;
    case "EDGE_WEIGHT_SECTION":
      if (weightType !== "EXPLICIT") {
        scanner.fail(`both a matrix and ${weightType} give weights. Make the type EXPLICIT.`);
      }
      instance.matrix = readMatrix(scanner, dimension, instance.weightFormat);
      break;
    case "FIXED_EDGES_SECTION":
    case "TOUR_SECTION":
      while (scanner.take(ROW) !== undefined);
      instance.warnings.push(`The ${keyword} (${place}) is about tours, and was left out.`);
      break;
    default:
      scanner.fail(
        `the section ${quoted(keyword)} is not read. Remove it, or list the links in a table.`,
      );
  }
}

/** How many coordinates a site may have. */
function axesOf(weightType: string): number[] {
  if (weightType === "EXPLICIT") return [2, 3];
  return /3D|XRAY/.test(weightType) ? [3] : [2];
}

function readPoints(scanner: Scanner, count: number, axes: readonly number[]): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const row =
      scanner.take(ROW) ?? scanner.unexpected(`site ${index + 1} of the DIMENSION's ${count}`);
    const fields = row.trim().split(/\s+/, 5);
    const [number, x, y, z] = fields.map(
      (field) =>
        parseDecimal(field) ?? scanner.fail(`${quoted(field)} is not a number. Correct it.`),
    );
    if (!axes.includes(fields.length - 1) || !Number.isSafeInteger(number)) {
      scanner.fail(`expected a site's whole number and ${axes[0]} coordinates. Correct this line.`);
    }
    const position = z === undefined ? { x, y } : { x, y, z };
    return { id: String(number), place: scanner.place, position };
  });
}

function toDraft(scanner: Scanner, instance: Instance): Draft {
  const { name, dimension, weightType, points, matrix, warnings } = instance;
  const common = { name, links: [], directions: "undirected", warnings, problems: [] } as const;
  if (matrix && dimension !== undefined) {
    const sites = matrixSites(scanner, dimension, instance.displayPoints ?? points);
    const siteIds = sites.map(({ id }) => id);
    return { ...common, sites, weights: { kind: "matrix", siteIds, lowerTriangle: matrix } };
  }
  if (!points || weightType === undefined || weightType === "EXPLICIT") {
    const section = weightType === "EXPLICIT" ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION";
    scanner.fail(`the file ends without its ${section}. It is cut short: get a whole copy.`);
  }
  const weights = { kind: "formula", formula: weightType } as const;
  if (weightType !== "GEO") return { ...common, coordinates: "plane", sites: points, weights };
  const sites = points.map((point) => ({ ...point, position: fromGeo(point.position) }));
  return { ...common, coordinates: "geographic", sites, weights };
}

/** Beside a matrix, coordinates are for drawing only. */
function matrixSites(scanner: Scanner, count: number, drawing: Point[] = []): DraftSite[] {
  const pointOf = new Map(drawing.map((point) => [point.id, point]));
  return Array.from({ length: count }, (_, index) => {
    const id = String(index + 1);
    const point = pointOf.get(id);
    if (!point) return { id, place: scanner.place };
    return { id, place: point.place, drawnAt: { x: point.position.x, y: point.position.y } };
  });
}

/** GEO gives latitude first, in degrees.minutes. */
function fromGeo({ x: latitude, y: longitude }: Position): Position {
  return { x: geoDegrees(longitude), y: geoDegrees(latitude) };
}
