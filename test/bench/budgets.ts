/** Times the library on budgets and frontiers: `npm run bench:budgets -- ZOO_FOLDER [NAME...]` */
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { ROOT } from "../../scripts/root";
import type * as Library from "../../src";
import { UPGRADE, weighed, WEIGHTS } from "./budget-cases";

const SHARES = [0.25, 0.5, 0.75];
const SEEDS = [1, 2];
const TIME_LIMIT = 60;

const menger: typeof Library = createRequire(import.meta.url)(join(ROOT, "dist/cli/index.cjs"));

const [folder, ...given] = process.argv.slice(2);
if (!folder) throw new Error("Name the folder of the Topology Zoo's files.");
const names = given.length > 0 ? given : ["Interoute", "Pern"];

async function timed<Value>(work: Promise<Value>): Promise<[Value, string]> {
  const start = performance.now();
  return [await work, ((performance.now() - start) / 1000).toFixed(1)];
}

/** The frontier's last point gives the full cost, and each solve is held against its points. */
async function cellsFor(plan: Library.Plan): Promise<(string | number)[]> {
  const [{ points }, drawnIn] = await timed(menger.frontier(plan, { timeLimit: TIME_LIMIT }));
  const fullCost = points[points.length - 1].cost;
  const solves: string[] = [];
  for (const budget of SHARES.map((share) => Math.round(share * fullCost))) {
    const [{ status, gap, protectedWeight = 0, weightBound = 0, cost }, seconds] = await timed(
      menger.solve({ ...plan, budgets: [budget] }, { timeLimit: TIME_LIMIT }),
    );
    const isAtOdds = (point: (typeof points)[number]) =>
      (point.cost <= budget && point.protectedWeight > weightBound) ||
      (point.cost >= cost! && point.weightBound < protectedWeight);
    if (points.some(isAtOdds)) throw new Error(`The solve for ${budget} contradicts the frontier.`);
    solves.push(status === "optimal" ? seconds : `gap ${(100 * gap!).toFixed(2)}%`);
  }
  const proven = points.filter(({ status }) => status === "optimal").length;
  return [fullCost, ...solves, drawnIn, `${proven} of ${points.length}`];
}

console.log(
  "| Network | Hubs | Weights | Seed | Full cost | ¼ s | ½ s | ¾ s | Frontier s | Proven |",
);
console.log("|---|--:|---|--:|--:|--:|--:|--:|--:|--:|");
for (const name of names) {
  const plan = await menger.read(
    resolve(process.env.INIT_CWD ?? ".", folder, `${name}.gml`),
    UPGRADE,
  );
  for (const hubs of [1, 2]) {
    for (const weights of Object.keys(WEIGHTS) as (keyof typeof WEIGHTS)[]) {
      for (const seed of weights === "equal" ? [1] : SEEDS) {
        const cells = await cellsFor(weighed(plan, { hubs, weights, seed }));
        console.log(`| ${[name, hubs, weights, seed, ...cells].join(" | ")} |`);
      }
    }
  }
}
