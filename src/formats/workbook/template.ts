import type { Network } from "../../network/model";
import { linkColumnsOf, siteColumnsOf } from "../writers/table-columns";
import {
  bookOf,
  headingCell,
  ruled,
  tableSheet,
  textCell,
  titleRow,
  type BookSheet,
} from "./layout";

const EXAMPLE: Network = {
  coordinates: "geographic",
  sites: [
    { id: "AMS", name: "Amsterdam", position: { x: 4.9, y: 52.37 }, maxLinks: 4 },
    { id: "BRU", name: "Brussels", position: { x: 4.35, y: 50.85 } },
    { id: "CGN", name: "Cologne", position: { x: 6.96, y: 50.94 } },
    { id: "LUX", name: "Luxembourg", position: { x: 6.13, y: 49.61 }, paths: 1 },
  ],
  links: [
    { id: "L1", source: "AMS", target: "BRU", cost: 21000, length: 210, status: "existing" },
    { id: "L2", source: "AMS", target: "CGN", cost: 26000, length: 260 },
    {
      id: "L3",
      source: "BRU",
      target: "CGN",
      cost: 22000,
      length: 215,
      riskGroups: ["Meuse bridge"],
    },
    {
      id: "L4",
      source: "BRU",
      target: "LUX",
      cost: 23000,
      length: 220,
      riskGroups: ["Meuse bridge"],
    },
    { id: "L5", source: "CGN", target: "LUX", cost: 19000, length: 195 },
  ],
};

const GUIDE = {
  Sites: [
    ["Id", "Needed, unless the site has a name. Any text, different for each site."],
    ["Name", "Shown on the map. Links may use it in place of the id."],
    [
      "Latitude, Longitude",
      "Degrees, as 48.85 or 48°51'N. For a plane, head these columns X and Y.",
    ],
    [
      "Paths",
      "Disjoint paths that this site needs, in place of k. 1 is merely connected, 0 optional.",
    ],
    ["Max links", "The most links that the site can take."],
    [
      "Hub",
      "Add this column, with yes for a data centre. Other sites then need paths to the hubs only.",
    ],
  ],
  Links: [
    ["Source, Target", "Needed: the sites at its two ends. List each link once."],
    ["Id", "Lets a later price list name the link."],
    ["Cost", "What it costs to build. Leave all empty to price links by their length."],
    ["Length", "In km. Left empty, it is measured between the sites."],
    ["Status", "candidate (the default), required, existing or forbidden."],
    [
      "Risk groups",
      "Ducts, bridges or cables whose links fail together. Split several with a semicolon.",
    ],
  ],
};

export function templateBook(): Promise<Uint8Array> {
  const units = { length: "km" };
  const unnamed = { ...EXAMPLE, sites: [] };
  return bookOf([
    tableSheet("Sites", siteColumnsOf(EXAMPLE), units),
    tableSheet("Links", linkColumnsOf(unnamed, false), units),
    helpSheet(),
  ]);
}

function helpSheet(): BookSheet {
  const sections = Object.entries(GUIDE).flatMap(([sheet, lines]) => [
    [],
    [headingCell(sheet), headingCell(" ")],
    ...lines.map((line) => line.map((text) => textCell(text, ruled))),
  ]);
  return {
    sheet: "Help",
    showGridLines: false,
    orientation: "landscape",
    columns: [{ width: 24 }, { width: 92 }],
    data: [
      titleRow("Filling in this workbook"),
      [
        textCell(
          "Replace the example rows with your own. With no links, every pair of sites is a candidate.",
        ),
      ],
      ...sections,
    ],
  };
}
