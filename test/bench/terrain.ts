/** Times the command to a 1% gap on 1,000 coastal sites, with water priced and without. Arguments are ks. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mesh } from "topojson-client";
import { ROOT } from "../../scripts/root";
import { seededRandom } from "../../src/engine/random";
import type { SolveJson } from "../../src/formats";
import { wholeTopology } from "../../src/network/terrain/atlas";
import { readAtlas } from "../../src/network/terrain/read-atlas";
import { worldAreas } from "../../src/network/terrain/world";

const SITES = 1000;
const KS = process.argv.length > 2 ? process.argv.slice(2) : ["2"];
/** In degrees: how far from the coast a site may be. */
const SPREAD = 0.3;
/** West, south, east and north. */
const COASTS = {
  Mediterranean: [-6, 30, 37, 46],
  "North Sea and Baltic": [-10, 50, 31, 66],
  "Malay Archipelago": [95, -11, 135, 19],
};

function coastalSites([west, south, east, north]: readonly number[]): string {
  const topology = wholeTopology(readAtlas());
  const coast = mesh(topology, topology.objects.land)
    .coordinates.flat()
    .filter(([x, y]) => x > west && x < east && y > south && y < north);
  const random = seededRandom(1);
  const rows: string[] = [];
  while (rows.length < SITES) {
    const [x, y] = coast[Math.floor(random() * coast.length)].map(
      (degrees) => degrees + SPREAD * (2 * random() - 1),
    );
    if (worldAreas().at({ x, y }).length > 0) rows.push(`S${rows.length},${y},${x}`);
  }
  return ["id,latitude,longitude", ...rows].join("\n");
}

function timed(path: string, options: readonly string[]): string {
  const start = performance.now();
  const command = [
    join(ROOT, "dist/cli/main.cjs"),
    "solve",
    path,
    "--gap",
    "0.01",
    "--time-limit",
    "60",
    "--json",
  ];
  const output = execFileSync(process.execPath, [...command, ...options], {
    encoding: "utf8",
    stdio: "pipe",
  });
  const { gap } = JSON.parse(output) as SolveJson;
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  return gap !== null && gap <= 0.01 ? seconds : `over ${seconds}`;
}

const folder = mkdtempSync(join(tmpdir(), "menger-terrain-"));
try {
  console.log("| Coast | k | Seconds without | With `--water-factor 4` |\n|---|--:|--:|--:|");
  for (const [name, box] of Object.entries(COASTS)) {
    const path = join(folder, "sites.csv");
    writeFileSync(path, coastalSites(box));
    for (const k of KS) {
      const [plain, priced] = [[], ["--water-factor", "4"]].map((options) =>
        timed(path, ["-k", k, ...options]),
      );
      console.log(`| ${name} | ${k} | ${plain} | ${priced} |`);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
