/** Every format. Heavy libraries are imported on first use, to keep start-up quick. */
import { sndlibNativeReader } from "./benchmarks/sndlib-native";
import { sndlibXmlReader } from "./benchmarks/sndlib-xml";
import { tsplibReader } from "./benchmarks/tsplib";
import type { Reader, Writer } from "./format";
import { cytoscapeReader } from "./graphs/cytoscape";
import { gmlReader } from "./graphs/gml";
import { graphmlReader } from "./graphs/graphml";
import { graphmlWriter } from "./graphs/graphml-writer";
import { nodeLinkReader } from "./graphs/node-link";
import { nodeLinkWriter } from "./graphs/node-link-writer";
import { geojsonReader } from "./maps/geojson";
import { geojsonWriter } from "./maps/geojson-writer";
import { geopackageWriter } from "./maps/geopackage-writer";
import { kmlReader } from "./maps/kml";
import { kmlWriter } from "./maps/kml-writer";
import { geopackageReader, shapefileReader } from "./maps/map-files";
import { ofdsReader } from "./maps/ofds";
import { gnpyNetworkReader } from "./planners/gnpy-network";
import { net2planReader } from "./planners/net2plan";
import { PROJECT_EXTENSION, projectWriter } from "./project-file";
import { solveJsonReader, solveJsonWriter } from "./solve-json";
import { csvReader, tsvReader } from "./tables/csv";
import { xlsxReader } from "./workbook/xlsx";
import { linksCsvWriter, sitesCsvWriter } from "./writers/csv";
import { auditReportWriter, pictureWriter, reportWriter } from "./writers/report";
import { xlsxWriter } from "./writers/xlsx";

/** The most particular come first, since the first to recognise a file reads it. */
export const READERS: readonly Reader[] = [
  geopackageReader,
  xlsxReader,
  shapefileReader,
  solveJsonReader,
  tsplibReader,
  sndlibNativeReader,
  sndlibXmlReader,
  graphmlReader,
  gmlReader,
  net2planReader,
  kmlReader,
  ofdsReader,
  geojsonReader,
  gnpyNetworkReader,
  cytoscapeReader,
  nodeLinkReader,
  tsvReader,
  csvReader,
];

/** In the order of the Export menu. */
export const WRITERS: readonly Writer[] = [
  xlsxWriter,
  linksCsvWriter,
  sitesCsvWriter,
  graphmlWriter,
  geojsonWriter,
  geopackageWriter,
  kmlWriter,
  nodeLinkWriter,
  solveJsonWriter,
  reportWriter,
  auditReportWriter(),
  pictureWriter,
  projectWriter,
];

/** For the filters of an Open dialog. */
export const READ_EXTENSIONS: readonly string[] = [
  ...new Set([PROJECT_EXTENSION, ...READERS.flatMap((reader) => reader.extensions)]),
];
