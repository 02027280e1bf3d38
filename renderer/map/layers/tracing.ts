import type { Projection } from "../../../src/picture/projection";
import type { Camera } from "../camera";

type Paths<Part extends string> = Readonly<Record<Part, Path2D>>;

/** Outlines that are dear to project. They are traced once, then scaled and moved as the map is. */
export class Tracing<Source, Part extends string> {
  private kept: { source: Source; key: string; paths: Paths<Part> } | null = null;

  constructor(
    private readonly trace: (
      source: Source,
      projection: Projection,
    ) => Readonly<Record<Part, string>>,
  ) {}

  /** `paint` is given the paths, and the size of one screen pixel in their units. */
  draw(
    context: CanvasRenderingContext2D,
    camera: Camera,
    source: Source,
    projection: Projection,
    paint: (paths: Paths<Part>, pixel: number) => void,
  ): void {
    const origin = camera.screenPointOf(projection.centre);
    const zoom = camera.scale / projection.scale;
    context.save();
    context.transform(zoom, 0, 0, zoom, origin.x, origin.y);
    paint(this.pathsOf(source, projection), 1 / zoom);
    context.restore();
  }

  private pathsOf(source: Source, projection: Projection): Paths<Part> {
    const key = JSON.stringify(projection);
    if (this.kept?.source !== source || this.kept.key !== key) {
      const parts = Object.entries<string>(this.trace(source, projection));
      const paths = Object.fromEntries(parts.map(([part, data]) => [part, new Path2D(data)]));
      this.kept = { source, key, paths: paths as Paths<Part> };
    }
    return this.kept.paths;
  }
}
