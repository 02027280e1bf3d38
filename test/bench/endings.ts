/** Solves one small project many times, and fails if any run of the command does not end. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../../scripts/root";

const RUNS = 200;
const PATIENCE_MS = 20_000;

const cli = join(process.argv[2] ?? ROOT, "dist/cli/main.cjs");
const project = join(ROOT, "test/cli/samples/equal-costs-29.menger");

const runs = Array.from({ length: RUNS }, () => {
  const start = performance.now();
  const { status, error } = spawnSync(process.execPath, [cli, "solve", project, "--json"], {
    timeout: PATIENCE_MS,
  });
  return { ended: status === 0 && !error, seconds: (performance.now() - start) / 1000 };
});

const ended = runs.filter((run) => run.ended).length;
const seconds = runs.map((run) => run.seconds).sort((a, b) => a - b);
console.log(
  `${ended} of ${RUNS} runs ended with a design. ` +
    `Median ${seconds[RUNS / 2].toFixed(2)} s, slowest ${seconds[RUNS - 1].toFixed(2)} s.`,
);
if (ended < RUNS) process.exitCode = 1;
