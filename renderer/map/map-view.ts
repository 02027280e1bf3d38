/** Draws what the stores hold, at most once a frame, and only the layers that have changed. */
import cytoscape, { type Core } from "cytoscape";
import { geodesicKm } from "../../src/network/geodesic";
import type { Network } from "../../src/network/model";
import { toPosition } from "../../src/picture/projection";
import { currentTheme } from "../base/theme/theme";
import { shownOverlay } from "../state/map";
import { currentNetwork, currentPlan, currentProject } from "../state/project";
import { linksByIds } from "../state/selected-links";
import { currentSelection } from "../state/selection";
import { Camera } from "./camera";
import { Basemap } from "./layers/basemap";
import { cssToken } from "./layers/canvas";
import { CorridorLayer } from "./layers/corridor-layer";
import { GraphLayer } from "./layers/graph-layer";
import { LabelLayer } from "./layers/label-layer";
import { drawLift, type Lift } from "./layers/lift-layer";
import { stylesheet } from "./layers/stylesheet";
import { drawTraces } from "./layers/trace-layer";
import { chosenLinks } from "./scene/chosen-links";
import { steadyLayout } from "./scene/laid-out";
import { type Scene, sceneOf } from "./scene/scene";
import { useShown } from "./shown";
import { clickMode, useTools } from "./tools";

/** What must be done again before the next frame. */
type Work = "scene" | "lift" | "labelPlaces" | "labels" | "basemap";

/** A pause this long ends a zoom, a pan or a burst of designs. */
const SETTLE_MS = 120;
/** Up to this many sites and links, the scene can be made anew in every frame of a zoom. */
const QUICK_SCENE = 400;

export class MapView {
  readonly cy: Core;
  readonly camera: Camera;

  /** Gives every site a place to be drawn at. Edits that move or add sites start from its result. */
  readonly laidOut = steadyLayout();
  scene: Scene = { sites: new Map(), junctions: new Map(), links: new Map() };
  lift: Lift | null = null;
  /** Set while sites or a box are being dragged. After it, letting go changes nothing. */
  cancelDrag: (() => void) | null = null;

  private readonly basemap: Basemap;
  private readonly corridors = new CorridorLayer();
  private readonly graph: GraphLayer;
  private readonly labels: LabelLayer;
  private readonly basemapCanvas = document.createElement("canvas");
  private readonly liftCanvas = document.createElement("canvas");
  private readonly pending = new Set<Work>();

  private frameRequest = 0;
  private settleTimer = 0;
  private isMoving = false;

  constructor(readonly frame: HTMLElement) {
    const [basemap, labels] = [this.basemapCanvas, document.createElement("canvas")];
    const graph = Object.assign(document.createElement("div"), { className: "map-graph" });
    frame.replaceChildren(basemap, graph, this.liftCanvas, labels);
    // It warns of every link whose two sites overlap, as they do on any map seen from afar.
    cytoscape.warnings(false);

    this.cy = cytoscape({
      container: graph,
      layout: { name: "preset" },
      autounselectify: true,
      autoungrabify: true,
    });
    this.camera = new Camera(this.cy);
    this.basemap = new Basemap(basemap, this.camera, () => this.redo("basemap"));
    this.graph = new GraphLayer(this.cy);
    this.labels = new LabelLayer(labels, this.camera, () => this.redo("labelPlaces"));
    this.cy.on("viewport resize", () => this.onViewMoved());
    this.restyle();
  }

  get network(): Network {
    return this.laidOut(currentNetwork());
  }

  redo(...work: Work[]): void {
    for (const piece of work) this.pending.add(piece);
    if (!this.cy.destroyed()) this.frameRequest ||= requestAnimationFrame(() => this.flush());
  }

  /** Labels find their places again once things have come to rest. */
  settleSoon(): void {
    clearTimeout(this.settleTimer);
    this.settleTimer = window.setTimeout(() => {
      if (this.cy.zoom() !== 1) this.redo("scene");
      if (this.isMoving && currentPlan().corridors) this.redo("basemap");
      this.isMoving = false;
      this.redo("labelPlaces");
    }, SETTLE_MS);
  }

  restyle({ showsBox = true } = {}): void {
    this.cy.style(stylesheet(cssToken("--accent"), showsBox));
    this.redo("scene", "labels", "basemap");
  }

  setLift(lift: Lift | null): void {
    if (lift?.sites !== this.lift?.sites) this.redo("scene", "labels");
    this.lift = lift;
    this.redo("lift");
  }

  /** Does the pending work now, for whoever needs the scene to be current. */
  flush(): void {
    const { pending } = this;
    if (pending.has("scene")) this.drawScene();
    if (pending.has("lift")) drawLift(this.liftCanvas, this.camera, this.scene, this.lift);
    if (pending.has("labelPlaces")) {
      this.labels.place(this.scene, currentSelection().sites, useTools.getState().showsNames);
    }
    if (pending.has("labelPlaces") || pending.has("labels"))
      this.labels.draw(currentTheme(), this.liftedSites);
    if (pending.has("basemap")) this.drawBasemap();
    pending.clear();
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
  }

  destroy(): void {
    cancelAnimationFrame(this.frameRequest);
    clearTimeout(this.settleTimer);
    this.cy.destroy();
  }

  private get liftedSites(): ReadonlySet<string> {
    return this.lift?.sites ?? new Set();
  }

  private onViewMoved(): void {
    this.isMoving = true;
    const isQuick = this.scene.sites.size + this.scene.links.size <= QUICK_SCENE;
    if (isQuick && this.cy.zoom() !== 1) this.redo("scene");
    this.redo("basemap", "labels");
    this.settleSoon();
  }

  private drawScene(): void {
    if (this.cy.zoom() !== 1) this.pending.add("labelPlaces");
    this.camera.foldZoom();
    const plan = currentPlan();
    const selection = currentSelection();
    const overlay = shownOverlay();
    const isInspecting = selection.sites.size === 1 && clickMode() === "select" && !this.lift;
    const { links, ...counts } = chosenLinks(plan, overlay, {
      selectedLinks: linksByIds(plan.network, selection.links),
      site: isInspecting ? [...selection.sites][0] : null,
    });
    this.scene = sceneOf({
      network: this.network,
      k: plan.requirement.k,
      links,
      paints: overlay?.sites ?? new Map(),
      projection: this.camera.projection,
      theme: currentTheme(),
    });
    this.graph.show(this.scene, this.liftedSites);
    this.graph.showSelection(selection);
    useShown.setState(counts);
  }

  private drawBasemap(): void {
    const { camera } = this;
    this.basemap.draw(currentTheme(), currentProject().background, currentPlan().costs.zones);
    const { corridors } = currentPlan();
    const context = this.basemapCanvas.getContext("2d") as CanvasRenderingContext2D;
    if (corridors) this.corridors.draw(context, camera, currentTheme(), corridors, this.isMoving);
    drawTraces(this.basemapCanvas, camera, shownOverlay());
    const { x, y } = toPosition(camera.projection, camera.onDrawing(camera.centre));
    const isGeographic = camera.projection.coordinates === "geographic";
    const step = 1 / camera.scale;
    useShown.setState({
      unitsPerPixel: isGeographic ? geodesicKm({ x, y }, { x: x + step, y }) : step,
    });
  }
}
