/** What lies under the network: the world or a grid, then the planner's own background. */
import type { Background, Zone } from "../../../src/network/model";
import { backgroundPaths } from "../../../src/picture/background";
import { roundStep } from "../../../src/picture/geometry";
import { type Surfaces, SURFACES, type Theme } from "../../../src/picture/palette";
import type { Projection } from "../../../src/picture/projection";
import { loadWorld, type World, worldPaths } from "../../../src/picture/world";
import { reportError } from "../../base/ui";
import type { Camera } from "../camera";
import { freshContext } from "./canvas";
import { Tracing } from "./tracing";
import { ZoneLayer } from "./zone-layer";

/** The coasts are true to a few kilometres. Past this many pixels a degree, they would mislead. */
const CLOSEST_WORLD_SCALE = 2500;
const WORLD_TRACING_SCALE = 50;
const GRID_GAP = 80;

export class Basemap {
  private world: World | null = null;
  private isLoading = false;
  private readonly zoneLayer = new ZoneLayer();
  private readonly worldTracing = new Tracing<World, "land" | "lakes" | "borders">(worldPaths);
  private readonly backgroundTracing = new Tracing<Background, "areas" | "lines" | "points">(
    backgroundPaths,
  );

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly camera: Camera,
    private readonly onWorldLoaded: () => void,
  ) {}

  draw(theme: Theme, background: Background | null, zones?: readonly Zone[]): void {
    const context = freshContext(this.canvas, this.camera);
    const colours = SURFACES[theme];
    if (this.camera.projection.coordinates === "plane") this.drawGrid(context, colours);
    else this.drawWorld(context, colours);
    if (background) this.drawBackground(context, colours, background);
    if (zones) this.zoneLayer.draw(context, this.camera, theme, zones);
    this.canvas.ariaBusy = String(this.isLoading);
  }

  private fill(context: CanvasRenderingContext2D, colour: string): void {
    context.fillStyle = colour;
    context.fillRect(0, 0, this.camera.width, this.camera.height);
  }

  private drawGrid(context: CanvasRenderingContext2D, colours: Surfaces): void {
    const { width, height, scale } = this.camera;
    const gap = roundStep(GRID_GAP / scale) * scale;
    const origin = this.camera.screenPointOf({ x: 0, y: 0 });
    this.fill(context, colours.paper);
    context.fillStyle = colours.grid;
    for (let x = origin.x % gap; x < width; x += gap) context.fillRect(Math.round(x), 0, 1, height);
    for (let y = origin.y % gap; y < height; y += gap) context.fillRect(0, Math.round(y), width, 1);
  }

  private drawWorld(context: CanvasRenderingContext2D, colours: Surfaces): void {
    const isTooClose = this.camera.scale > CLOSEST_WORLD_SCALE;
    this.fill(context, isTooClose ? colours.land : colours.sea);
    if (isTooClose) return;
    if (!this.world) return void this.load().catch(reportError);
    const traced: Projection = { ...this.camera.projection, scale: WORLD_TRACING_SCALE };
    this.worldTracing.draw(
      context,
      this.camera,
      this.world,
      traced,
      ({ land, lakes, borders }, pixel) => {
        context.fillStyle = colours.land;
        context.fill(land, "evenodd");
        context.fillStyle = colours.sea;
        context.fill(lakes, "evenodd");
        context.strokeStyle = colours.border;
        context.lineWidth = 0.8 * pixel;
        context.stroke(borders);
      },
    );
  }

  private async load(): Promise<void> {
    if (this.isLoading) return;
    this.isLoading = true;
    this.world = await loadWorld();
    this.isLoading = false;
    this.onWorldLoaded();
  }

  private drawBackground(
    context: CanvasRenderingContext2D,
    colours: Surfaces,
    background: Background,
  ): void {
    // Traced anew only after a tenfold zoom, since a city's streets take a while.
    const scale = 10 ** Math.ceil(Math.log10(this.camera.projection.scale));
    const traced: Projection = { ...this.camera.projection, scale };
    this.backgroundTracing.draw(context, this.camera, background, traced, (paths, pixel) => {
      context.fillStyle = colours.backgroundArea;
      context.fill(paths.areas, "evenodd");
      context.strokeStyle = colours.backgroundLine;
      context.lineWidth = pixel;
      context.stroke(paths.areas);
      context.stroke(paths.lines);
      context.lineWidth = 4 * pixel;
      context.stroke(paths.points);
    });
  }
}
