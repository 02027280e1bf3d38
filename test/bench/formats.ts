/**
 * How long reading takes, and how quickly and cheaply input past the limits is refused.
 * Each file is read in a process of its own, so that its peak memory is its own.
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { linkFile, OVERSIZE, SCALED_FORMATS } from "./formats-inputs";
import type { Reading } from "./formats-probe";

const TARGETS = { refusalSeconds: 2, refusalMegabytes: 500, readSeconds: 3, growth: 15 };
const ROWS = 100_000;

const folder = mkdtempSync(join(tmpdir(), "menger-formats-"));
const probe = join(folder, "probe.cjs");

function measure(name: string, bytes: string | Uint8Array): Reading {
  const path = join(folder, name);
  writeFileSync(path, bytes);
  const output = execFileSync(process.execPath, [probe, path], { encoding: "utf8" });
  rmSync(path);
  return JSON.parse(output) as Reading;
}

function verdict(isMet: boolean): string {
  if (!isMet) process.exitCode = 1;
  return isMet ? "met" : "MISSED";
}

const rounded = (value: number): number => Number(value.toFixed(2));

async function growthRow(extension: string): Promise<object> {
  const name = `links${extension}`;
  const few = measure(name, await linkFile(name, ROWS / 10));
  const many = measure(name, await linkFile(name, ROWS));
  const growth = many.seconds / few.seconds;
  return {
    "10,000 links (s)": rounded(few.seconds),
    "100,000 links (s)": rounded(many.seconds),
    ratio: rounded(growth),
    "peak (MB)": Math.round(many.megabytes),
    target: verdict(
      many.links === ROWS && many.seconds <= TARGETS.readSeconds && growth <= TARGETS.growth,
    ),
  };
}

function refusalRow(name: string, bytes: string | Uint8Array): object {
  const { seconds, megabytes, refusal = "" } = measure(name, bytes);
  const isCheap = seconds <= TARGETS.refusalSeconds && megabytes <= TARGETS.refusalMegabytes;
  return {
    seconds: rounded(seconds),
    "peak (MB)": Math.round(megabytes),
    target: verdict(isCheap && /limit|entities/.test(refusal)),
    message: refusal.slice(0, 60),
  };
}

try {
  buildSync({
    entryPoints: [fileURLToPath(new URL("formats-probe.ts", import.meta.url))],
    outfile: probe,
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
  });
  const growth: Record<string, object> = {};
  for (const extension of SCALED_FORMATS) growth[extension] = await growthRow(extension);
  console.table(growth);
  console.table(
    Object.fromEntries(
      Object.entries(OVERSIZE).map(([name, make]) => [name, refusalRow(name, make())]),
    ),
  );
} finally {
  rmSync(folder, { recursive: true });
}
