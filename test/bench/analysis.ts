/**
 * Times `info` and `audit` as whole commands, beside `convert` of the same files, which is about
 * what reading them takes: `npm run bench:analysis -- [--parts] [--limits] [WORD]...`.
 * Words choose the cases whose names have them. `--limits` takes the largest networks instead, and
 * `--parts` times each analysis by itself. A * marks an answer with a figure that was cut short.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import Papa from "papaparse";
import { ROOT } from "../../scripts/root";
import * as analysis from "../../src/analysis";
import type { Network, Requirement } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import { madeUpNetwork, type Recipe } from "./made-up-networks";

type Case = readonly [name: string, recipe: Recipe, k: number];
type Row = Record<string, string>;

const DENSE = { sites: 1000, links: 100_000 };
const CASES: readonly Case[] = [
  ["random", { ...DENSE, shape: "random" }, 2],
  ["nearest", { ...DENSE, shape: "nearest" }, 20],
  ["two clusters", { ...DENSE, shape: "two clusters" }, 20],
  ["circulant", { ...DENSE, shape: "circulant" }, 20],
  ["parallel", { ...DENSE, shape: "parallel" }, 20],
  ["2,000 risk groups", { ...DENSE, shape: "nearest", groups: [2000, 1] }, 2],
  ["300 risk groups", { ...DENSE, shape: "random", groups: [300, 1] }, 3],
  ["15 risk groups on half", { ...DENSE, shape: "nearest", groups: [15, 0.5] }, 20],
  ["15 risk groups on all", { ...DENSE, shape: "random", groups: [15, 1] }, 20],
  ["tiers and junctions", { ...DENSE, shape: "nearest", tiers: [20, 5, 2, 1, 0] }, 2],
  ["ring of 5,000", { sites: 5000, links: 5000, shape: "circulant" }, 2],
  ["grid of 5,000", { sites: 5000, links: 9850, shape: "grid" }, 2],
];
const AT_THE_LIMITS = [250_000, 1_000_000].flatMap((links) =>
  (["random", "nearest", "circulant"] as const).map((shape): Case => [
    `${shape}, ${links} links`,
    { sites: 5000, links, shape },
    3,
  ]),
);

const PARTS = [
  "verdictOf",
  "connectivityOf",
  "singlePoints",
  "criticalCuts",
  "spareLinks",
  "designMetrics",
  "worstDetour",
] as const;

const CUT_SHORT = /(omplete|IsExact)": ?false|CutShort|at (least|most)/;

/** In processor time, which other programs disturb less than they do the clock. */
function timeParts(network: Network, requirement: Requirement): Row {
  const topology = analysis.listedTopology({ ...projectOf(network).plan, requirement });
  const time = (name: (typeof PARTS)[number]): string => {
    const before = process.cpuUsage();
    const result = analysis[name](topology);
    const seconds = process.cpuUsage(before).user / 1e6;
    return seconds.toFixed(2) + (CUT_SHORT.test(JSON.stringify(result)) ? "*" : "");
  };
  return Object.fromEntries(PARTS.map((name) => [name, time(name)]));
}

function timeCommands({ sites, links }: Network, { k, connectivity }: Requirement): Row {
  const cwd = mkdtempSync(join(tmpdir(), "menger-bench-"));
  const tables = {
    "sites.csv": sites.map(({ id, position, paths }) => ({
      id,
      latitude: position?.y,
      longitude: position?.x,
      paths,
    })),
    "links.csv": links.map(({ riskGroups, ...link }) => ({ ...link, risk_groups: riskGroups })),
  };
  for (const [name, rows] of Object.entries(tables)) {
    writeFileSync(join(cwd, name), Papa.unparse<object>(rows));
  }
  const time = (command: string, ...options: string[]): string => {
    const args = [join(ROOT, "dist/cli/main.cjs"), command, ...Object.keys(tables), ...options];
    const start = performance.now();
    const run = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
    if (run.status !== 0 && run.status !== 3) throw new Error(`${command} failed: ${run.stderr}`);
    const seconds = (performance.now() - start) / 1000;
    return seconds.toFixed(2) + (CUT_SHORT.test(run.stdout) ? "*" : "");
  };
  const asked = ["-k", String(k), "--connectivity", connectivity];
  try {
    return {
      convert: time("convert", "-o", "copy.menger"),
      info: time("info"),
      audit: time("audit", ...asked),
      "audit --json --fail": time("audit", ...asked, "--json", "--fail", "site:s0"),
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const { values, positionals } = parseArgs({
  options: { parts: { type: "boolean" }, limits: { type: "boolean" } },
  allowPositionals: true,
});
const rows: Record<string, Row> = {};
for (const [shape, recipe, k] of values.limits ? AT_THE_LIMITS : CASES) {
  for (const connectivity of ["node", "edge"] as const) {
    const name = `${shape}, k = ${k}, ${connectivity}`;
    if (!positionals.every((word) => name.split(/[ ,]+/).includes(word))) continue;
    const time = values.parts ? timeParts : timeCommands;
    rows[name] = time(madeUpNetwork(recipe), { k, connectivity });
    console.error(name, Object.values(rows[name]).join(" "));
  }
}
console.table(rows);
