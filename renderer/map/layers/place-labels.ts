/** The names of countries and towns on the map. They give way to the network and its names. */
import { type Gazetteer, loadGazetteer } from "../../../src/ground/towns/gazetteer";
import type { Position } from "../../../src/network/model";
import type { Point } from "../../../src/picture/geometry";
import type { Surfaces } from "../../../src/picture/palette";
import {
  COUNTRY_SPACING,
  type NamedView,
  PLACE_FONT_SIZE,
  type PlaceName,
  placeNames,
  TOWN_DOT,
} from "../../../src/picture/place-names";
import { toPosition } from "../../../src/picture/projection";
import { reportError } from "../../base/ui";
import type { Camera } from "../camera";
import { cssToken } from "./canvas";

/** It stays with its place while the map moves, until the names are chosen again. */
interface Label extends Pick<PlaceName, "kind" | "text"> {
  readonly position: Position;
  readonly offset: Point;
}

export class PlaceLabels {
  private gazetteer: Gazetteer | null = null;
  private isAskedFor = false;
  private labels: readonly Label[] = [];
  private readonly font = `${PLACE_FONT_SIZE}px ${cssToken("--font")}`;

  constructor(
    private readonly camera: Camera,
    private readonly onLoaded: () => void,
  ) {}

  /** With no view, none is shown. */
  place(view: Omit<NamedView, "scale" | "pointOf"> | null): void {
    const { camera } = this;
    this.labels = [];
    if (!view || camera.projection.coordinates === "plane") return;
    if (!this.gazetteer) return void this.load().catch(reportError);
    const pointOf = (position: Position): Point => camera.screenPointOf(position);
    const names = placeNames(this.gazetteer, { ...view, scale: camera.scale, pointOf });
    this.labels = names.map(({ kind, text, at, middle }) => ({
      kind,
      text,
      position: toPosition(camera.projection, camera.onDrawing(at)),
      offset: { x: middle.x - at.x, y: middle.y - at.y },
    }));
  }

  draw(context: CanvasRenderingContext2D, { mutedText }: Surfaces): void {
    context.save();
    context.fillStyle = mutedText;
    context.globalAlpha = 0.8;
    context.textBaseline = "middle";
    for (const { kind, text, position, offset } of this.labels) {
      const { x, y } = this.camera.screenPointOf(position);
      const side = Math.sign(offset.x);
      context.font = kind === "town" ? `italic ${this.font}` : this.font;
      context.letterSpacing = `${kind === "town" ? 0 : COUNTRY_SPACING}px`;
      context.textAlign = side === 0 ? "center" : side > 0 ? "left" : "right";
      context.fillText(text, x + 2.5 * side * TOWN_DOT, y + offset.y);
      if (kind === "country") continue;
      context.beginPath();
      context.arc(x, y, TOWN_DOT, 0, 2 * Math.PI);
      context.fill();
    }
    context.restore();
  }

  private async load(): Promise<void> {
    if (this.isAskedFor) return;
    this.isAskedFor = true;
    this.gazetteer = await loadGazetteer();
    this.onLoaded();
  }
}
