/** The corridors under the network. A city takes too long for each frame, so a gesture moves a picture of it. */
import { corridorLines } from "../../../src/ground/corridor-lines";
import type { Corridors } from "../../../src/network/model";
import {
  corridorsInView,
  type DrawnCorridor,
  drawnCorridors,
} from "../../../src/picture/corridor-paths";
import type { Point } from "../../../src/picture/geometry";
import { linkStyle, SURFACES, type Theme } from "../../../src/picture/palette";
import type { Camera } from "../camera";

/** The picture reaches this share of the map past each edge. */
const MARGIN = 0.3;
/** In pixels. */
const DETAIL = 1.5;
/** A canvas is slow to stroke one very long path. */
const LINES_A_STROKE = 200;

interface Traced {
  readonly corridors: Corridors;
  readonly key: string;
  /** At a scale of 1. */
  readonly lines: readonly DrawnCorridor[];
}

/** The view that the picture was painted for. */
interface Painted {
  readonly traced: Traced;
  readonly theme: Theme;
  readonly origin: Point;
  readonly scale: number;
  readonly width: number;
  readonly height: number;
}

export class CorridorLayer {
  private readonly picture = document.createElement("canvas");
  private painted: Painted | null = null;

  draw(
    context: CanvasRenderingContext2D,
    camera: Camera,
    theme: Theme,
    corridors: Corridors,
    isMoving: boolean,
  ): void {
    const { scale, width, height, projection } = camera;
    const now = {
      traced: this.trace(corridors, camera),
      theme,
      origin: camera.screenPointOf(projection.centre),
      scale,
      width,
      height,
    };
    let { painted } = this;
    if (
      painted?.traced !== now.traced ||
      painted.theme !== theme ||
      (!isMoving && !isSameView(painted, now))
    ) {
      this.paint((painted = this.painted = now));
    }
    const zoom = scale / painted.scale;
    context.drawImage(
      this.picture,
      now.origin.x - zoom * (painted.origin.x + MARGIN * painted.width),
      now.origin.y - zoom * (painted.origin.y + MARGIN * painted.height),
      (zoom * this.picture.width) / devicePixelRatio,
      (zoom * this.picture.height) / devicePixelRatio,
    );
  }

  private trace(corridors: Corridors, camera: Camera): Traced {
    const projection = { ...camera.projection, scale: 1 };
    const key = JSON.stringify(projection);
    const known = this.painted?.traced;
    if (known?.corridors === corridors && known.key === key) return known;
    return { corridors, key, lines: drawnCorridors(corridorLines(corridors), projection) };
  }

  private paint({ traced, theme, origin, scale, width, height }: Painted): void {
    const [across, down] = [width, height].map((size) => (1 + 2 * MARGIN) * size);
    this.picture.width = Math.max(1, Math.ceil(across * devicePixelRatio));
    this.picture.height = Math.max(1, Math.ceil(down * devicePixelRatio));
    const context = this.picture.getContext("2d") as CanvasRenderingContext2D;
    context.scale(devicePixelRatio, devicePixelRatio);
    const [left, top] = [
      -(origin.x + MARGIN * width) / scale,
      -(origin.y + MARGIN * height) / scale,
    ];
    const view = { left, top, right: left + across / scale, bottom: top + down / scale };
    for (const isForbidden of [false, true]) {
      context.strokeStyle = isForbidden
        ? linkStyle("forbidden", theme).colour
        : SURFACES[theme].backgroundLine;
      context.globalAlpha = isForbidden ? 0.35 : 1;
      const own = traced.lines.filter(({ line }) => (line.rate === "forbidden") === isForbidden);
      const lines = corridorsInView(own, view, DETAIL / scale);
      for (let first = 0; first < lines.length; first += LINES_A_STROKE) {
        context.beginPath();
        for (const line of lines.slice(first, first + LINES_A_STROKE)) {
          line.forEach(({ x, y }, at) =>
            context[at === 0 ? "moveTo" : "lineTo"]((x - left) * scale, (y - top) * scale),
          );
        }
        context.stroke();
      }
    }
  }
}

const isSameView = (a: Painted, b: Painted): boolean =>
  Math.abs(a.scale / b.scale - 1) < 1e-9 &&
  Math.hypot(a.origin.x - b.origin.x, a.origin.y - b.origin.y) < 0.1 &&
  a.width === b.width &&
  a.height === b.height;
