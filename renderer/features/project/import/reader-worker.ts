/** Reads and draws off the window's thread, so that a large file never freezes it. */
import { type ReadZones, readZones, type SourceFile } from "../../../../src/formats";
import type { Background, Network, Plan, Position, Corridors } from "../../../../src/network/model";
import { networkOverlay } from "../../../../src/picture/overlays";
import type { Theme } from "../../../../src/picture/palette";
import { drawPicture } from "../../../../src/picture/svg";
import { serveTasks } from "../../../base/workers/serve-tasks";
import { isPartOf } from "./file-roles";
import { read } from "./reading";

const PICTURE_SIZE = { width: 480, height: 300 };

interface Emphasis {
  readonly spots: readonly Position[];
  readonly closeUpOn?: readonly Position[];
  readonly corridors?: Corridors;
}

async function draw(
  network: Network,
  background: Background | null,
  theme: Theme,
  { spots, closeUpOn, corridors }: Emphasis,
): Promise<string> {
  const overlay = { ...networkOverlay(network), legend: [], traces: spots.map((spot) => [spot]) };
  return (
    await drawPicture({
      network,
      overlay,
      background,
      theme,
      closeUpOn,
      corridors,
      ...PICTURE_SIZE,
    })
  ).svg;
}

/** A polygon from a drawing tool has no factor. Here, unlike in a script, it can be given one after. */
const zones = (files: readonly SourceFile[], plan: Plan): Promise<ReadZones> =>
  readZones(files, plan, { defaultFactor: "forbidden" });

const READING = { read, draw, zones, isPartOf };
export type ReadingTasks = typeof READING;

serveTasks(READING);
