/** The draft of a CSV file or a workbook, some of whose sheets may be map layers. */
import type { Draft } from "../draft";
import type { ReadChoices } from "../format";
import { layerDraft } from "../maps/layer-draft";
import { ofdsDraft } from "../maps/ofds";
import { isOfdsSheet, lineLayerOf, ofdsLayerOf } from "../maps/sheet-layers";
import { isLimitSheet, limitRows } from "./limit-rows";
import type { Sheet } from "./sheet";
import { draftOfSheets } from "./tables-draft";

const NO_NETWORK: Draft = { links: [], directions: "undirected", warnings: [], problems: [] };

export function sheetsDraft(file: string, sheets: readonly Sheet[], choices: ReadChoices): Draft {
  const limits = sheets.filter(isLimitSheet).map((sheet) => limitRows(sheet, choices.decimalMark));
  if (limits.length === 0) return networkDraft(file, sheets, choices);
  const others = sheets.filter((sheet) => !isLimitSheet(sheet) && sheet.rows.length > 0);
  const draft = others.length > 0 ? networkDraft(file, others, choices) : NO_NETWORK;
  return {
    ...draft,
    pairLimits: limits.flatMap(({ pairLimits }) => pairLimits),
    warnings: [draft, ...limits].flatMap(({ warnings }) => warnings),
    problems: [draft, ...limits].flatMap(({ problems }) => problems),
  };
}

function networkDraft(file: string, sheets: readonly Sheet[], choices: ReadChoices): Draft {
  if (sheets.some(isOfdsSheet)) return ofdsDraft(ofdsLayerOf(sheets), choices);
  const found = sheets.map(lineLayerOf);
  const layers = found.filter((layer) => layer !== undefined);
  if (layers.length === 0) return draftOfSheets(file, sheets, choices);
  const features = layers.flatMap((layer) => layer.features);
  const drawn = layerDraft({ ...layers[0], features }, choices);
  const others = sheets.filter((_, at) => !found[at]);
  if (others.length === 0) return drawn;
  const tables = draftOfSheets(file, others, choices);
  return {
    ...tables,
    coordinates: tables.coordinates ?? drawn.coordinates,
    currency: tables.currency ?? drawn.currency,
    sites: (tables.sites ?? drawn.sites) && [...(tables.sites ?? []), ...(drawn.sites ?? [])],
    lines: drawn.lines,
    warnings: [...tables.warnings, ...drawn.warnings],
    problems: [...tables.problems, ...drawn.problems],
  };
}
