/** Reads the file that it is given, and prints what that took as JSON. */
import { existsSync, readFileSync } from "node:fs";
import { previewFiles } from "../../src/formats";

export interface Reading {
  readonly seconds: number;
  readonly megabytes: number;
  readonly links?: number;
  readonly refusal?: string;
}

/** On Linux, maxRSS starts from the size of the process that spawned this one. */
function peakKilobytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const name = process.argv[2];
const start = performance.now();
void previewFiles([{ name, bytes: readFileSync(name) }]).then(({ imported, problems }) => {
  const reading: Reading = {
    seconds: (performance.now() - start) / 1000,
    megabytes: peakKilobytes() / 1024,
    links: imported?.project.plan.network.links.length,
    refusal: problems[0]?.message,
  };
  console.log(JSON.stringify(reading));
});
