import type { Overlay } from "../../../src/picture/overlay";
import { TRACE_STYLE, traceLines } from "../../../src/picture/traces";
import type { Camera } from "../camera";

/** Adds to what is on the canvas. */
export function drawTraces(
  canvas: HTMLCanvasElement,
  camera: Camera,
  overlay: Overlay | null,
): void {
  if (!overlay?.traces) return;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.save();
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.setLineDash([]);
  context.strokeStyle = TRACE_STYLE.colour;
  context.globalAlpha = TRACE_STYLE.opacity;
  context.lineWidth = TRACE_STYLE.width;
  context.beginPath();
  for (const line of traceLines(camera.projection, overlay)) {
    line.forEach((point, at) => {
      const { x, y } = camera.onScreen(point);
      if (at === 0) context.moveTo(x, y);
      else context.lineTo(x, y);
    });
  }
  context.stroke();
  context.restore();
}
