/** Everything that can be exported, for the File menu and the Export dialog alike. */
import { type Writer, WRITERS } from "../../../../../src/formats";
import { PROJECT_EXTENSION } from "../../../../../src/formats/project-file";
import { currentNetwork, currentProject } from "../../../../state/project";
import {
  exportAuditHtml,
  exportAuditPdf,
  exportDesign,
  exportHtml,
  exportNetwork,
  exportPdf,
} from "./export-data";
import { exportPng, exportSvg } from "./export-picture";

export interface ExportFormat {
  readonly label: string;
  readonly extension: string;
  readonly run: () => Promise<void>;
}

export interface ExportKind {
  readonly name: "Design" | "Report" | "Audit" | "Picture" | "Network";
  readonly description: string;
  readonly formats: readonly ExportFormat[];
  /** It needs a result that is up to date. */
  readonly ofResult: boolean;
  readonly available: () => boolean;
}

/** These have entries of their own. */
const NOT_DATA = [PROJECT_EXTENSION, ".html", ".audit.html", ".svg"];
const DATA_WRITERS = WRITERS.filter(({ extension }) => !NOT_DATA.includes(extension));

const formatsOf = (writers: Writer[], run: (writer: Writer) => Promise<void>): ExportFormat[] =>
  writers.map((writer) => ({
    label: writer.label,
    extension: writer.extension,
    run: () => run(writer),
  }));

const hasSites = (): boolean => currentNetwork().sites.length > 0;

export const EXPORTS: readonly ExportKind[] = [
  {
    name: "Design",
    description: "The links of the design, with their lengths and costs.",
    formats: formatsOf(DATA_WRITERS, exportDesign),
    ofResult: true,
    available: () => (currentProject().latest?.result.cost ?? null) !== null,
  },
  {
    name: "Report",
    description: "A page to approve, then the links, the assumptions and the proof.",
    formats: [
      { label: "PDF", extension: ".pdf", run: exportPdf },
      { label: "HTML", extension: ".html", run: exportHtml },
    ],
    ofResult: true,
    available: () => currentProject().latest !== null,
  },
  {
    name: "Audit",
    description: "The weak points of the listed links as they stand, as a report.",
    formats: [
      { label: "PDF", extension: ".pdf", run: exportAuditPdf },
      { label: "HTML", extension: ".html", run: exportAuditHtml },
    ],
    ofResult: false,
    available: () => currentNetwork().links.length > 0,
  },
  {
    name: "Picture",
    description: "What the map shows now, with its legend.",
    formats: [
      { label: "PNG", extension: ".png", run: exportPng },
      { label: "SVG", extension: ".svg", run: exportSvg },
    ],
    ofResult: false,
    available: hasSites,
  },
  {
    name: "Network",
    description: "Every site and listed link, chosen or not.",
    formats: formatsOf(
      DATA_WRITERS.filter(({ needsResult }) => !needsResult),
      exportNetwork,
    ),
    ofResult: false,
    available: hasSites,
  },
];
