/**
 * Draws the sites that are being dragged, with their links. Cytoscape repaints every element when
 * one moves, so they are lifted out of it for as long as the drag lasts.
 */
import { pathData, type Point } from "../../../src/picture/geometry";
import { linkLines } from "../../../src/picture/link-lines";
import type { PaintedLink } from "../../../src/picture/overlay";
import type { Camera } from "../camera";
import type { Scene } from "../scene/scene";
import { cssToken, freshContext } from "./canvas";

export interface Lift {
  readonly sites: ReadonlySet<string>;
  /** How far they have been dragged on the screen. */
  readonly shift: Point;
}

const HALO = { width: 7, opacity: 0.4 };

export function isLifted({ source, target }: PaintedLink, sites: ReadonlySet<string>): boolean {
  return sites.has(source) || sites.has(target);
}

export function drawLift(
  canvas: HTMLCanvasElement,
  camera: Camera,
  scene: Scene,
  lift: Lift | null,
): void {
  const context = freshContext(canvas, camera);
  if (!lift) return;
  const origin = camera.onScreen({ x: 0, y: 0 });
  context.translate(origin.x, origin.y);
  const pointOf = (id: string): Point => {
    const { x, y } = (scene.sites.get(id) ?? scene.junctions.get(id))?.at ?? origin;
    return lift.sites.has(id) ? { x: x + lift.shift.x, y: y + lift.shift.y } : { x, y };
  };

  context.lineCap = "butt";
  for (const { link, style } of scene.links.values()) {
    if (!isLifted(link, lift.sites)) continue;
    const lines = linkLines(
      camera.projection,
      pointOf(link.source),
      pointOf(link.target),
      link.route,
    );
    Object.assign(context, {
      strokeStyle: style.colour,
      lineWidth: style.width,
      globalAlpha: style.opacity,
    });
    context.setLineDash([...style.dash]);
    context.stroke(new Path2D(pathData(lines)));
  }

  const accent = cssToken("--accent");
  for (const id of lift.sites) {
    const look = scene.sites.get(id)?.look;
    if (!look) continue;
    disc(context, pointOf(id), look.radius + HALO.width, accent, HALO.opacity);
    disc(context, pointOf(id), look.radius + look.rim, look.outline);
    disc(context, pointOf(id), look.radius, look.fill);
  }
}

function disc(
  context: CanvasRenderingContext2D,
  { x, y }: Point,
  radius: number,
  colour: string,
  opacity = 1,
): void {
  Object.assign(context, { fillStyle: colour, globalAlpha: opacity });
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}
