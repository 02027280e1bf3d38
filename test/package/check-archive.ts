/** Packages the built app around a placeholder runtime, and has the archive's solver solve a case. */
import assert from "node:assert/strict";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { extractAll, listPackage } from "@electron/asar";
import { Arch, build, Platform } from "electron-builder";
import { ROOT } from "../../scripts/root";
import type { JobEvent, JobRequest } from "../../src/jobs/protocol";
import { projectOf } from "../../src/network/project";
import type { SolveResult } from "../../src/network/result";
import { UtilityProcess } from "../e2e/harness/electron-stand-in/utility-process";

/** electron-builder finds the fuses by this marker: a version, a count, then one digit each. */
const FUSE_MARKER = "dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09";

const NEEDED = [
  "/package.json",
  "/dist/desktop/main.cjs",
  "/dist/desktop/preload.cjs",
  "/dist/desktop/solver.cjs",
  "/dist/desktop/highs.wasm",
  "/dist/desktop/atlas.json",
  "/dist/renderer/index.html",
];

async function packageInto(folder: string): Promise<string> {
  const electronDist = join(folder, "runtime");
  await mkdir(electronDist);
  await writeFile(join(electronDist, "electron"), `${FUSE_MARKER}101100011`);
  await build({
    projectDir: ROOT,
    targets: Platform.LINUX.createTarget("dir", Arch.x64),
    publish: "never",
    config: { electronDist, directories: { output: folder } },
  });
  return join(folder, "linux-unpacked");
}

/** The cheapest ring through the corners of a 3 by 4 rectangle is its outline, of length 14. */
function solveRectangle(solverBundle: string): Promise<SolveResult> {
  const sites = [0, 3].flatMap((x) => [0, 4].map((y) => ({ id: `${x},${y}`, position: { x, y } })));
  const { plan } = projectOf({ coordinates: "plane", sites, links: [] });
  const solver = new UtilityProcess(solverBundle);
  solver.postMessage({ plan, settings: {} } satisfies JobRequest);
  return new Promise<SolveResult>((resolve, reject) => {
    solver.on("exit", (code) => reject(new Error(`The solver ended with code ${code}.`)));
    solver.on("message", (event: JobEvent) => {
      if (event.type === "done") resolve(event.result);
      if (event.type === "refused" || event.type === "failed")
        reject(new Error(JSON.stringify(event)));
    });
  }).finally(() => solver.kill());
}

const folder = await mkdtemp(join(tmpdir(), "menger-archive-"));
try {
  const app = await packageInto(folder);
  const fuses = (await readFile(join(app, "menger"), "latin1")).slice(FUSE_MARKER.length);
  assert.equal(fuses, "000011001", "the fuses of electron-builder.yml");

  const notices = (name: string) => readFile(join(app, "resources/notices", name), "utf8");
  assert.match(await notices("desktop.txt"), /^highs .*\(MIT\)$/m);
  assert.match(await notices("renderer.txt"), /^cytoscape .*\(MIT\)$/m);

  const archive = join(app, "resources", "app.asar");
  const files = listPackage(archive, { isPack: false }).map((file) => file.replaceAll("\\", "/"));
  assert.deepEqual(
    NEEDED.filter((file) => !files.includes(file)),
    [],
    "files missing from the archive",
  );
  assert.deepEqual(
    files.filter((file) => file.includes("node_modules")),
    [],
    "unbundled libraries",
  );

  // Only Electron can run a file in place in an archive.
  extractAll(archive, join(folder, "app"));
  const { status, cost } = await solveRectangle(join(folder, "app/dist/desktop/solver.cjs"));
  assert.deepEqual({ status, cost }, { status: "optimal", cost: 14 });
  console.log(`The archive holds ${files.length} entries, and its solver proved the optimum.`);
} finally {
  await rm(folder, { recursive: true, force: true });
}
