import { designCaption } from "../../../../../src/picture/caption";
import { networkOverlay } from "../../../../../src/picture/overlays";
import { drawPicture } from "../../../../../src/picture/svg";
import { currentResult } from "../../../../state/latest";
import { shownOverlay, useMap } from "../../../../state/map";
import { currentProject } from "../../../../state/project";
import { networkTitle, suggestedName } from "../project-file";
import { deliver } from "./deliver";

/** Sharp in print and on a projector. */
const PNG_SCALE = 2;

/** Always on white: a picture ends up on paper or a slide. */
function drawMap(): ReturnType<typeof drawPicture> {
  const { plan, background } = currentProject();
  return drawPicture({
    network: plan.network,
    overlay: shownOverlay() ?? networkOverlay(plan.network),
    k: plan.requirement.k,
    background,
    corridors: plan.corridors,
    zones: plan.costs.zones,
    title: networkTitle(),
    subtitle: shownOverlay()?.caption ?? caption(),
  });
}

/** Only under the current design itself: beside a comparison or a scenario it would mislead. */
function caption(): string | undefined {
  const project = currentProject();
  const result = currentResult(project);
  const { design } = useMap.getState().overlays;
  const isShown = result && design && shownOverlay() === design;
  return isShown ? designCaption({ plan: project.plan, result }) : undefined;
}

export async function exportSvg(): Promise<void> {
  await deliver(suggestedName(".svg"), new TextEncoder().encode((await drawMap()).svg));
}

export async function exportPng(): Promise<void> {
  const { svg, width, height } = await drawMap();
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await canvas.convertToBlob({ type: "image/png" });
  await deliver(suggestedName(".png"), new Uint8Array(await png.arrayBuffer()));
}
