/** Reads and draws off the window's thread, so that a large file never freezes it. */
import type { Network } from "../../src/network/model";
import { networkOverlay } from "../../src/picture/overlays";
import type { Theme } from "../../src/picture/palette";
import { drawPicture } from "../../src/picture/svg";
import { type Found, read, type Reading, type ReadRequest } from "./reading";

export interface ReaderTask {
  readonly request: ReadRequest;
  readonly theme: Theme;
}

/** The reading comes first, since laying out a picture can take longer. */
export type ReaderReply = { readonly reading: Reading } | { readonly svg: string };

const PICTURE_SIZE = { width: 480, height: 300 };
/** More than these are a blot at this size, and slow to paint. */
const MOST_LINKS_DRAWN = 5_000;

const reply = (message: ReaderReply): void => self.postMessage(message);

async function draw(found: Found, { request, theme }: ReaderTask): Promise<void> {
  const whole = (found.kind === "network" ? found.project.plan : request.plan)?.network;
  if (!whole || whole.sites.length === 0) return;
  const network: Network = whole.links.length > MOST_LINKS_DRAWN ? { ...whole, links: [] } : whole;
  const overlay = { ...networkOverlay(network), legend: [] };
  const background = found.kind === "background" ? found.background : undefined;
  const { svg } = await drawPicture({ network, overlay, background, theme, ...PICTURE_SIZE });
  reply({ svg });
}

async function run(task: ReaderTask): Promise<void> {
  const reading = await read(task.request);
  reply({ reading });
  if (reading.found) await draw(reading.found, task);
}

self.addEventListener("message", ({ data }: MessageEvent<ReaderTask>) => {
  // Only a reported error reaches the page; a rejection would leave it waiting.
  run(data).catch(reportError);
});
