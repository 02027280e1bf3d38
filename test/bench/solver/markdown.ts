import { groupBy } from "../../../src/network/collections";
import { PAPER_CLASSES } from "../../../src/network/result";
import type { Ablation, Measurement, Results, Run, Solve } from "./measurement";
import { openCaseLines, otherCheckoutLines, peerLines, speedUp, summaryLines } from "./summary";

type Column = readonly [heading: string, cell: (measurement: Measurement) => string];
type Figure = (solve: Solve) => string;

const percent = (fraction: number | null) => (fraction === null ? "" : (100 * fraction).toFixed(2));
const cost: Figure = ({ cost, status }) => (cost === null ? status : String(+cost.toFixed(2)));
const gap: Figure = ({ status, gap }) => (status === "optimal" ? "proven" : percent(gap));
const rootGap: Figure = ({ cost, rootBound }) =>
  percent(cost ? Math.max(0, 1 - rootBound / cost) : null);
const nodes: Figure = (solve) => String(solve.nodes);
const seconds: Figure = (solve) => solve.seconds.toFixed(2);
const secondsOrMiss: Figure = (solve) => (solve.status === "optimal" ? seconds(solve) : "limit");

const show = (run: Run | undefined, figure: Figure) =>
  !run || run.status === "crashed" ? (run?.status ?? "") : figure(run);

const column = (
  heading: string,
  figure: Figure,
  runOf = (m: Measurement): Run | undefined => m.run,
): Column => [heading, (m) => show(runOf(m), figure)];

const INSTANCE: Column[] = [
  ["instance", (m) => m.name],
  ["k", (m) => String(m.k)],
];
const CASE: Column[] = [...INSTANCE, ["type", (m) => m.connectivity]];
const CLASS_HEADINGS = ["#EC", "#NC", "#SPC", "#FNPC", "#NPC"];

const PAPER_COLUMNS: Column[] = [
  ...CASE,
  ...[...PAPER_CLASSES.keys()].map((name, i) =>
    column(CLASS_HEADINGS[i], ({ cuts }) => String(cuts[name])),
  ),
  column("cost", cost),
  column("root gap %", rootGap),
  column("tree nodes", nodes),
  column("seconds", seconds),
  column("gap %", gap),
  column("first design s", (solve) => solve.firstDesignSeconds?.toFixed(2) ?? ""),
  column("MB", (solve) => solve.peakMegabytes.toFixed(0)),
];

const PEER_COLUMNS: Column[] = [
  [
    "peer s",
    ({ peer }) => (peer?.status === "timelimit" ? "limit" : (peer?.seconds.toFixed(2) ?? "")),
  ],
  ["speed-up", (m) => (m.peer ? speedUp(m).toFixed(1) : "")],
];

/** Padded to fixed widths, so that rows printed as they come line up. */
function line(columns: readonly Column[], cell: (column: Column, width: number) => string): string {
  const cells = columns.map((each, index) => {
    const width = Math.max(each[0].length, index === 0 ? 10 : each[0] === "k" ? 2 : 6);
    return index === 0 ? cell(each, width).padEnd(width) : cell(each, width).padStart(width);
  });
  return `| ${cells.join(" | ")} |`;
}

export const headerLines = (columns: readonly Column[]) => [
  line(columns, ([heading]) => heading),
  line(columns, (each, width) => (each === columns[0] ? "-" : ":").padStart(width, "-")),
];

export const rowLine = (columns: readonly Column[], measurement: Measurement) =>
  line(columns, ([, cell]) => cell(measurement));

export const mainColumns = (withPeer: boolean) => [
  ...PAPER_COLUMNS,
  ...(withPeer ? PEER_COLUMNS : []),
];

function section(
  title: string,
  columns: readonly Column[],
  rows: readonly Measurement[],
): string[] {
  if (rows.length === 0) return [];
  return [`### ${title}`, "", ...headerLines(columns), ...rows.map((m) => rowLine(columns, m)), ""];
}

const ABLATION_TITLES: Record<Ablation, string> = {
  reductions: "With and without the reductions (the paper's Table 7)",
  cuts: "With and without the partition inequalities (the paper's Table 8)",
};

function ablationSection(measurements: readonly Measurement[], ablation: Ablation): string[] {
  const figures = { "root gap %": rootGap, "tree nodes": nodes, seconds: secondsOrMiss };
  const columns = Object.entries(figures).flatMap(([heading, figure]) => [
    column(heading, figure),
    column("without", figure, (m) => m.ablations[ablation]),
  ]);
  const rows = measurements.filter((m) => m.ablations[ablation]);
  return section(ABLATION_TITLES[ablation], [...CASE, ...columns], rows);
}

function comparisonSection(measurements: readonly Measurement[]): string[] {
  const edgeRunOf = ({ name, k }: Measurement) =>
    measurements.find((m) => m.name === name && m.k === k && m.connectivity === "edge")?.run;
  const premium = (m: Measurement) =>
    show(edgeRunOf(m), (edge) =>
      show(m.run, (node) => percent(edge.cost && node.cost ? node.cost / edge.cost - 1 : null)),
    );
  const columns: Column[] = [
    ...INSTANCE,
    column("kECSP cost", cost, edgeRunOf),
    column("kNCSP cost", cost),
    ["premium %", premium],
    column("kECSP s", secondsOrMiss, edgeRunOf),
    column("kNCSP s", secondsOrMiss),
  ];
  const rows = measurements.filter((m) => m.connectivity === "node" && edgeRunOf(m));
  return section("kECSP beside kNCSP (the paper's Table 9)", columns, rows);
}

/** All that follows a tier's own table. */
export const findingsLines = (measurements: readonly Measurement[], compare: boolean) => [
  "",
  ...[summaryLines, otherCheckoutLines, peerLines, openCaseLines]
    .flatMap((lines) => lines(measurements))
    .map((text) => `- ${text}`),
  "",
  ...ablationSection(measurements, "reductions"),
  ...ablationSection(measurements, "cuts"),
  ...(compare ? comparisonSection(measurements) : []),
];

export function resultsLines({ machine, measurements }: Results, compare: boolean): string[] {
  const tiers = [...groupBy(measurements, (m) => m.tier)].flatMap(([tier, rows]) => {
    const columns = mainColumns(rows.some((m) => m.peer));
    const table = [...headerLines(columns), ...rows.map((m) => rowLine(columns, m))];
    return [`## ${tier}`, "", ...table, ...findingsLines(rows, compare)];
  });
  return [machine, "", ...tiers];
}
