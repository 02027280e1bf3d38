/** Times the analyses on large and awkward shapes: `npm run bench:analysis`. */
import * as analysis from "../../src/analysis";
import type { Topology } from "../../src/analysis";
import { circulant } from "../analysis/support";

const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

function withDucts(topology: Topology, ducts: number): Topology {
  const spacing = Math.floor(topology.links.length / ducts / 2);
  const links = topology.links.map((link, index) =>
    index % spacing === 0 ? { ...link, riskGroups: [`duct ${(index / spacing) % ducts}`] } : link,
  );
  return { ...topology, links };
}

const SHAPES: Record<string, Topology> = {
  "ring of 150": circulant(150, [1], 2, "node"),
  "150 sites, k = 5": circulant(150, [1, 2, 75], 5, "node"),
  "150 sites, k = 4, 10 ducts": withDucts(circulant(150, [1, 2, 75], 4, "node"), 10),
  "ring of 5,000": circulant(5000, [1], 2, "node"),
  "ladder of 5,000, k = 3": circulant(5000, [1, 2500], 3, "node"),
  "5,000 sites, k = 5": circulant(5000, [1, 2, 2500], 5, "node"),
  "5,000 sites, 100,000 links": circulant(
    5000,
    upTo(20).map((step) => step * step),
    2,
    "node",
  ),
  "complete on 450": circulant(450, upTo(225), 2, "node"),
};

const ANALYSES = [
  "verdictOf",
  "connectivityOf",
  "singlePoints",
  "criticalCuts",
  "spareLinks",
  "designMetrics",
  "worstDetour",
] as const;

/** Processor time, which other programs disturb less than they do the clock. A * marks a partial answer. */
function milliseconds(run: () => object): string {
  const before = process.cpuUsage();
  const result = run();
  const { user, system } = process.cpuUsage(before);
  const isPartial = "complete" in result && !result.complete;
  return `${((user + system) / 1000).toFixed(1)}${isPartial ? "*" : ""}`;
}

const rows = Object.entries(SHAPES).map(([shape, topology]) => [
  shape,
  Object.fromEntries(ANALYSES.map((name) => [name, milliseconds(() => analysis[name](topology))])),
]);
console.table(Object.fromEntries(rows));
