import type { Camera } from "../camera";

/** Wipes a canvas, sizes it to the map, and sets it up for drawing in CSS pixels. */
export function freshContext(canvas: HTMLCanvasElement, camera: Camera): CanvasRenderingContext2D {
  const width = Math.round(camera.width * devicePixelRatio);
  const height = Math.round(camera.height * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.reset();
  context.scale(devicePixelRatio, devicePixelRatio);
  context.lineJoin = "round";
  context.lineCap = "round";
  return context;
}

export const cssToken = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(name).trim();
