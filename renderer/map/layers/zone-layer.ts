import type { Zone } from "../../../src/network/model";
import { type Theme, zoneStyle } from "../../../src/picture/palette";
import type { Projection } from "../../../src/picture/projection";
import { fitsLabel, ZONE_FONT_SIZE, type ZoneMark, zoneMarks } from "../../../src/picture/zones";
import type { Camera } from "../camera";
import { cssToken } from "./canvas";

interface Traced {
  readonly zones: readonly Zone[];
  readonly key: string;
  readonly marks: readonly (ZoneMark & { readonly outline: Path2D })[];
}

/** The planner's zones. They are traced anew only after a tenfold zoom, as a layer may be large. */
export class ZoneLayer {
  private traced: Traced | null = null;

  draw(
    context: CanvasRenderingContext2D,
    camera: Camera,
    theme: Theme,
    zones: readonly Zone[],
  ): void {
    const scale = 10 ** Math.ceil(Math.log10(camera.projection.scale));
    const { marks } = this.trace(zones, { ...camera.projection, scale });
    const origin = camera.screenPointOf(camera.projection.centre);
    const zoom = camera.scale / scale;
    context.save();
    context.transform(zoom, 0, 0, zoom, origin.x, origin.y);
    context.lineWidth = 1 / zoom;
    for (const { paint, outline } of marks) {
      const { colour, fillOpacity, dash } = zoneStyle(paint, theme);
      context.fillStyle = context.strokeStyle = colour;
      context.globalAlpha = fillOpacity;
      context.fill(outline, "evenodd");
      context.globalAlpha = 1;
      context.setLineDash(dash.map((length) => length / zoom));
      context.stroke(outline);
    }
    context.restore();

    context.save();
    context.font = `italic ${ZONE_FONT_SIZE}px ${cssToken("--font")}`;
    context.textAlign = "center";
    for (const { paint, box, label } of marks.filter((mark) => fitsLabel(mark, zoom))) {
      const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
      context.fillStyle = zoneStyle(paint, theme).colour;
      context.fillText(label, origin.x + zoom * x, origin.y + zoom * y);
    }
    context.restore();
  }

  private trace(zones: readonly Zone[], projection: Projection): Traced {
    const key = JSON.stringify(projection);
    if (this.traced?.zones === zones && this.traced.key === key) return this.traced;
    const marks = zoneMarks(zones, projection).map((mark) => ({
      ...mark,
      outline: new Path2D(mark.path),
    }));
    return (this.traced = { zones, key, marks });
  }
}
