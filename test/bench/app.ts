/**
 * Times the built app in Chromium: how soon a large file is on screen, and the frames of a drag.
 * Files given as arguments, such as sites and a street layer, are imported, panned and zoomed.
 */
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium, type Page } from "@playwright/test";
import type { Link, Plan } from "../../src/network/model";
import { projectOf } from "../../src/network/project";
import type { Point } from "../../src/picture/geometry";
import { startServer } from "../e2e/harness/browser-app";
import { installedChromium } from "../e2e/harness/chromium";
import { dropFiles } from "../e2e/harness/drop";
import { pointOf } from "../e2e/steps/map";
import { writeProject } from "../e2e/steps/projects";

const TARGETS = { openMs: 3000, frameMs: 33 };
const RUNS = 3;
const FRAMES = 180;
const MIDDLE: Point = { x: 460, y: 380 };
const BARE_GROUND: Point = { x: 120, y: 300 };

/** Named sites over Europe in uneven rows, each linked to the next and every other one across. */
function meshOf(siteCount: number): Plan {
  const columns = Math.ceil(Math.sqrt(siteCount));
  const sites = Array.from({ length: siteCount }, (_, index) => {
    const [row, step] = [Math.floor(index / columns), index % columns];
    const x = (row % 2 === 0 ? step : columns - 1 - step) + ((index * Math.SQRT2) % 0.8);
    const y = row + ((index * Math.E) % 0.8);
    const position = { x: -9 + (38 * x) / columns, y: 38 + (20 * y) / columns };
    return { id: `${index}`, name: `Site ${index}`, position };
  });
  const links: Link[] = [];
  for (let index = 0; links.length < 1.5 * siteCount; index = (index + 1) % siteCount) {
    const across = index + 2 * (columns - (index % columns)) - 1;
    const isFirstRound = links.length < siteCount - 1;
    if (!isFirstRound && (across >= siteCount || across === index + 1 || index % 3 === 0)) continue;
    const target = isFirstRound ? index + 1 : across;
    links.push({ id: `${links.length}`, source: `${index}`, target: `${target}` });
  }
  return projectOf({ coordinates: "geographic", sites, links }).plan;
}

/** From the drop of the file until its sites and the world under them have been painted. */
async function timeOpening(page: Page, address: string, path: string): Promise<number> {
  await page.goto(address);
  await page.getByRole("button", { name: "Open…" }).waitFor();
  const start = performance.now();
  await dropFiles(page, [path]);
  await page.waitForSelector(".map > canvas[aria-busy=false]");
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  return performance.now() - start;
}

type Gesture = "drag" | "zoom";

/** Makes the gesture in every frame. The times are from frame to frame, so none is under 16.7 ms. */
function timeFrames(page: Page, gesture: Gesture, from: Point): Promise<number[]> {
  return page.locator(".map-graph").evaluate(
    async (graph, { gesture, x, y, frames }) => {
      const stamps: number[] = [];
      for (let frame = 0; frame <= frames; frame++) {
        await new Promise(requestAnimationFrame);
        stamps.push(performance.now());
        const moved = { clientX: x + 120 * Math.sin(frame / 15), clientY: y + frame / 2 };
        const turned = { clientX: x, clientY: y, deltaY: frame < frames / 2 ? -20 : 20 };
        graph.dispatchEvent(
          gesture === "drag"
            ? new MouseEvent("mousemove", { ...moved, buttons: 1, bubbles: true })
            : new WheelEvent("wheel", { ...turned, bubbles: true }),
        );
      }
      return stamps.slice(1).map((stamp, frame) => stamp - stamps[frame]);
    },
    { gesture, ...from, frames: FRAMES },
  );
}

/** Moves the site at `from`, or the map if there is none. */
async function timeDrag(page: Page, from: Point): Promise<number[]> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const times = await timeFrames(page, "drag", from);
  await page.mouse.up();
  return times;
}

const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

function report(what: string, ms: number, target: number): void {
  console.log(`${what.padEnd(58)}${ms.toFixed(1).padStart(8)} ms  (target ${target})`);
  if (ms > target) process.exitCode = 1;
}

function reportFrames(what: string, frames: number[]): void {
  report(`${what}, median frame`, quantile(frames, 0.5), TARGETS.frameMs);
  report(`${what}, 95th percentile`, quantile(frames, 0.95), TARGETS.frameMs);
}

const files = process.argv.slice(2).map((path) => resolve(path));
const folder = await mkdtemp(join(tmpdir(), "menger-bench-"));
const server = await startServer();
const browser = await chromium.launch({ executablePath: installedChromium() });
try {
  const newPage = () => browser.newPage({ viewport: { width: 1280, height: 720 } });
  const large = await writeProject(folder, "large.menger", meshOf(2000));
  const openings: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const page = await newPage();
    openings.push(await timeOpening(page, server.address, large));
    await page.close();
  }
  report(
    `Open 2,000 sites and 3,000 links, median of ${RUNS}`,
    quantile(openings, 0.5),
    TARGETS.openMs,
  );

  const page = await newPage();
  await timeOpening(page, server.address, await writeProject(folder, "drag.menger", meshOf(500)));
  const frames: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    frames.push(...(await timeDrag(page, await pointOf(page, "sites", `${240 + run}`))));
    await page.getByRole("button", { name: "Undo Move Site" }).click();
  }
  reportFrames("Drag among 500 sites and 750 links", frames);

  if (files.length > 0) {
    const imported = await newPage();
    await imported.goto(server.address);
    await imported.getByRole("button", { name: "Open…" }).waitFor();
    await dropFiles(imported, files);
    await imported.getByRole("button", { name: "Start project" }).click();
    await imported.waitForSelector(".map > canvas[aria-busy=false]");
    reportFrames("Zoom the imported files", await timeFrames(imported, "zoom", MIDDLE));
    reportFrames("Pan the imported files", await timeDrag(imported, BARE_GROUND));
  }
} finally {
  await browser.close();
  server.stop();
  await rm(folder, { recursive: true });
}
