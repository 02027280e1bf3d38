/** Map layers that were saved as tables, with well-known text for their shapes. */
import { asPosition, withinDegrees } from "../graphs/positions";
import { headerOf } from "../tables/columns";
import { placeOf, type Row, type Sheet, textAt } from "../tables/sheet";
import { type Feature, type Layer, ShapeList, type Shapes } from "./layer";

const SHAPE = /^(?:SRID=\d+;)?(?:MULTI)?(POINT|LINESTRING)\s?Z?M?\s?\(/i;
const ROWS_SAMPLED = 200;
/** The Open Fibre Data Standard heads a column with its path in the JSON: spans/0/start. */
const OFDS_HEADING = /^(?:networks\/0\/)?(nodes|spans)\/0\/(.+)$/;

function shapesIn(text: string): Shapes {
  const shapes = new ShapeList();
  const type = SHAPE.exec(text)?.[1].toUpperCase();
  for (const [, part] of type ? text.matchAll(/\(([^()]*)\)/g) : []) {
    const points = part.split(",").map((pair) => asPosition(pair.trim().split(/\s+/)));
    if (type === "POINT") for (const point of points) shapes.addPoint(point);
    else shapes.addLine(points);
  }
  return shapes;
}

const headingsOf = ({ rows }: Sheet): string[] =>
  Array.from(rows.at(0)?.cells ?? [], (cell) => String(cell ?? ""));

function featureOf(sheet: Sheet, row: Row, headings: readonly string[], shape: number): Feature {
  const filled = headings.flatMap((heading, column) =>
    heading && column !== shape && textAt(row, column) ? [[heading, row.cells[column]]] : [],
  );
  return {
    place: placeOf(sheet, row),
    attributes: Object.fromEntries(filled) as Feature["attributes"],
    ...shapesIn(textAt(row, shape)),
  };
}

/** The layer of a sheet that draws lines and has no columns for their ends. */
export function lineLayerOf(sheet: Sheet): Layer | undefined {
  const headings = headingsOf(sheet);
  const sample = sheet.rows.slice(1, ROWS_SAMPLED);
  const shape = headings.findIndex((_, column) =>
    sample.some((row) => SHAPE.exec(textAt(row, column))?.[1].toUpperCase() === "LINESTRING"),
  );
  if (shape < 0 || sheet.hidden) return undefined;
  const namesEnds = sheet.rows.slice(0, ROWS_SAMPLED).some((row) => {
    const fields = headerOf(Array.from(row.cells, (cell) => String(cell ?? "")))?.fields ?? [];
    return fields.includes("source") && fields.includes("target");
  });
  if (namesEnds) return undefined;
  const features = sheet.rows.slice(1).map((row) => featureOf(sheet, row, headings, shape));
  const inDegrees = features.every(({ points, lines }) =>
    [points, ...lines].every((each) => each.every(withinDegrees)),
  );
  return { coordinates: inDegrees ? "geographic" : "plane", features, warnings: [] };
}

export const isOfdsHeader = (headings: readonly string[]): boolean =>
  headings.some((heading) => OFDS_HEADING.exec(heading)?.[2] === "id");

export const isOfdsSheet = (sheet: Sheet): boolean => isOfdsHeader(headingsOf(sheet));

/** Of the standard's tables, those of nodes and of spans. The others list their providers and the like. */
export function ofdsLayerOf(sheets: readonly Sheet[]): Layer {
  const features = sheets.filter(isOfdsSheet).flatMap((sheet) => {
    const paths = headingsOf(sheet).map((heading) => OFDS_HEADING.exec(heading));
    const headings = paths.map((path) => path?.[2] ?? "");
    const own = headings.filter((heading) => heading && heading !== "id");
    if (own.length > 0 && own.every((heading) => heading.includes("/0/"))) return [];
    const kind = paths.some((path) => path?.[1] === "spans") ? "link" : "site";
    const shape = headings.indexOf(kind === "link" ? "route" : "location");
    const network = headingsOf(sheet).findIndex((heading) =>
      /^(?:networks\/0\/)?id$/.test(heading),
    );
    const plain = headings.map((heading) => (heading.includes("/") ? "" : heading));
    return sheet.rows.slice(1).map((row): Feature => {
      const feature = featureOf(sheet, row, plain, shape);
      const attributes = { ...feature.attributes, network: { id: textAt(row, network) } };
      return { ...feature, kind, attributes };
    });
  });
  return { coordinates: "geographic", features, warnings: [] };
}
