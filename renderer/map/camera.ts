/**
 * What part of the world the map shows. Cytoscape's zoom serves only during a gesture: it is then
 * folded into the projection, so that marks and lines keep their size in pixels at every scale.
 */
import type { Core } from "cytoscape";
import type { Position } from "../../src/network/model";
import { type Box, boxAround, type Point } from "../../src/picture/geometry";
import { type Projection, toDrawing, toPosition } from "../../src/picture/projection";

/** Room for the tools, the hint, the legend and the names of the outermost sites. */
const MARGIN: Box = { left: 96, top: 64, right: 96, bottom: 68 };
/** Pixels for a degree: from the whole world to a few streets. */
const GEOGRAPHIC_SCALES = { least: 1.5, most: 200_000 };
/** On a grid, as multiples of the scale that was last fitted. */
const PLANE_SCALES = { least: 0.02, most: 2000 };
const HIGHEST_LATITUDE = 85;

export class Camera {
  projection: Projection = { coordinates: "plane", centre: { x: 0, y: 0 }, scale: 1 };
  private scales = PLANE_SCALES;

  constructor(private readonly cy: Core) {}

  get width(): number {
    return this.cy.width();
  }

  get height(): number {
    return this.cy.height();
  }

  get centre(): Point {
    return { x: this.width / 2, y: this.height / 2 };
  }

  /** Pixels on the screen for one unit of x. */
  get scale(): number {
    return this.projection.scale * this.cy.zoom();
  }

  /** From the drawing to the screen. */
  onScreen({ x, y }: Point): Point {
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()];
    return { x: x * zoom + pan.x, y: y * zoom + pan.y };
  }

  onDrawing({ x, y }: Point): Point {
    const [pan, zoom] = [this.cy.pan(), this.cy.zoom()];
    return { x: (x - pan.x) / zoom, y: (y - pan.y) / zoom };
  }

  screenPointOf(position: Position): Point {
    return this.onScreen(toDrawing(this.projection, position));
  }

  /** With no more digits than a pointer can tell apart. */
  positionAt(screenPoint: Point): Position {
    const { x, y } = toPosition(this.projection, this.onDrawing(screenPoint));
    const digits = Math.min(15, Math.max(0, Math.ceil(Math.log10(this.scale * 1.5))));
    const isGeographic = this.projection.coordinates === "geographic";
    const limit = isGeographic ? HIGHEST_LATITUDE : Infinity;
    const rounded = (value: number): number => Number(value.toFixed(digits));
    return { x: rounded(x), y: rounded(Math.max(-limit, Math.min(limit, y))) };
  }

  sees(screenPoint: Point, inset = 0): boolean {
    const { x, y } = screenPoint;
    return x >= inset && y >= inset && x <= this.width - inset && y <= this.height - inset;
  }

  panBy(shift: Point): void {
    this.cy.panBy(shift);
  }

  zoomBy(factor: number, about = this.centre): void {
    const level = this.allowed(this.scale * factor) / this.projection.scale;
    this.cy.zoom({ level, renderedPosition: about });
  }

  /** Starts afresh from a projection. A lone position is shown at the projection's own scale. */
  reset(projection: Projection, positions: readonly Position[]): void {
    const { coordinates, scale } = projection;
    this.projection = projection;
    this.scales =
      coordinates === "geographic"
        ? GEOGRAPHIC_SCALES
        : { least: scale * PLANE_SCALES.least, most: scale * PLANE_SCALES.most };
    this.cy.zoom(1);
    this.frame(positions);
  }

  /** Centres the positions, at the largest scale up to `mostScale` at which they fit. */
  frame(positions: readonly Position[], mostScale = Infinity): void {
    const box = boxAround(positions.map((position) => toDrawing(this.projection, position)));
    const across = Math.max(40, this.width - MARGIN.left - MARGIN.right) / (box.right - box.left);
    const down = Math.max(40, this.height - MARGIN.top - MARGIN.bottom) / (box.bottom - box.top);
    const fitting = Math.min(across, down) * this.projection.scale;
    const scale = this.allowed(
      Number.isFinite(fitting) ? Math.min(fitting, mostScale) : this.scale,
    );
    const zoom = scale / this.projection.scale;
    const x = (this.width + MARGIN.left - MARGIN.right - (box.left + box.right) * zoom) / 2;
    const y = (this.height + MARGIN.top - MARGIN.bottom - (box.top + box.bottom) * zoom) / 2;
    this.cy.viewport({ zoom, pan: { x, y } });
  }

  /** Moves nothing on the screen, once the scene has been drawn anew with the projection. */
  foldZoom(): void {
    if (this.cy.zoom() === 1) return;
    this.projection = { ...this.projection, scale: this.allowed(this.scale) };
    this.cy.zoom(1);
  }

  private allowed(scale: number): number {
    return Math.min(this.scales.most, Math.max(this.scales.least, scale));
  }
}
