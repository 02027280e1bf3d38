/** Names and link labels, drawn over the network so that none covers another or a site. */
import { siteLabel } from "../../../src/network/words";
import type { Point } from "../../../src/picture/geometry";
import { type LabelRequest, placeLabels, shortened } from "../../../src/picture/labels";
import { SURFACES, type Theme } from "../../../src/picture/palette";
import type { Camera } from "../camera";
import { isOffered } from "../scene/chosen-links";
import type { LinkMark, Scene, SiteMark } from "../scene/scene";
import { cssToken, freshContext } from "./canvas";
import { PlaceLabels } from "./place-labels";

interface Label {
  readonly text: string;
  /** The site that it names, if it is not a link's. */
  readonly site?: string;
  /** Where its mark is on the drawing, and how far from there it starts on the screen. */
  readonly anchor: Point;
  readonly offset: Point;
}

const HEIGHT = 14;
/** The width of the strips at either side in which the tools would cover a label. */
const TOOLBAR = 54;
const FONT_SIZE = 11.5;
const WIDEST_NAME = 180;
/** With more sites than this in view, only those that are selected or pointed out are named. */
const MOST_NAMED = 250;
const MOST_LINK_LABELS = 150;

export class LabelLayer {
  private labels: readonly Label[] = [];
  private readonly places: PlaceLabels;
  private estimated: readonly SiteMark[] = [];
  private readonly font = `500 ${FONT_SIZE}px ${cssToken("--font")}`;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly camera: Camera,
    onPlacesLoaded: () => void,
  ) {
    this.places = new PlaceLabels(camera, onPlacesLoaded);
  }

  place(scene: Scene, selected: ReadonlySet<string>, showsNames: boolean): void {
    const { camera } = this;
    const inView = [...scene.sites.values()].filter(({ at }) => camera.sees(camera.onScreen(at)));
    this.estimated = inView.filter(({ site }) => site.estimated);
    const wanted = [
      ...namedSites(inView, selected, showsNames).map(({ site, at, look }) => ({
        text: shortened(siteLabel(site), FONT_SIZE, WIDEST_NAME),
        site: site.id,
        anchor: at,
        radius: look.radius + (site.estimated ? 5 : 3),
      })),
      ...[...scene.links.values()]
        .flatMap((mark) =>
          mark.link.label ? { text: mark.link.label, anchor: middleOf(mark), radius: 1 } : [],
        )
        .filter(({ anchor }) => camera.sees(camera.onScreen(anchor)))
        .slice(0, MOST_LINK_LABELS),
    ];

    const context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    context.font = this.font;
    const requests = wanted.map(({ text, anchor, radius }, index): LabelRequest => {
      const { width } = context.measureText(text);
      return {
        id: String(index),
        at: camera.onScreen(anchor),
        radius,
        width: width + 2,
        height: HEIGHT,
      };
    });
    const bounds = { left: TOOLBAR, top: 0, right: camera.width - TOOLBAR, bottom: camera.height };
    const namesPlaces = showsNames && inView.length <= MOST_NAMED;
    const lines = requests.length > 0 || namesPlaces ? this.linesInView(scene) : [];
    const boxes = placeLabels(requests, bounds, lines);
    const sites = inView.map(({ site, at }) => ({
      text: siteLabel(site),
      at: camera.onScreen(at),
    }));
    this.places.place(namesPlaces ? { bounds, sites, labels: [...boxes.values()], lines } : null);
    this.labels = requests.flatMap(({ id, at }, index) => {
      const box = boxes.get(id);
      return box ? { ...wanted[index], offset: { x: box.left - at.x, y: box.top - at.y } } : [];
    });
  }

  /** `hidden` holds the sites that are being dragged, whose labels would be left behind. */
  draw(theme: Theme, hidden: ReadonlySet<string>): void {
    const context = freshContext(this.canvas, this.camera);
    const colours = SURFACES[theme];
    this.places.draw(context, colours);
    this.drawEstimates(context, colours.mutedText, hidden);
    context.font = this.font;
    context.textBaseline = "middle";
    context.strokeStyle =
      this.camera.projection.coordinates === "plane" ? colours.paper : colours.land;
    context.lineWidth = 3;
    for (const { text, site, anchor, offset } of this.labels) {
      if (site !== undefined && hidden.has(site)) continue;
      const at = this.camera.onScreen(anchor);
      const [x, y] = [
        Math.round(at.x + offset.x + 1),
        Math.round(at.y + offset.y + HEIGHT / 2) + 0.5,
      ];
      context.fillStyle = site === undefined ? colours.mutedText : colours.text;
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    }
  }

  private drawEstimates(
    context: CanvasRenderingContext2D,
    colour: string,
    hidden: ReadonlySet<string>,
  ): void {
    context.save();
    context.strokeStyle = colour;
    context.setLineDash([2, 3]);
    for (const { site, at, look } of this.estimated) {
      if (hidden.has(site.id)) continue;
      const { x, y } = this.camera.onScreen(at);
      context.beginPath();
      context.arc(x, y, look.radius + 4, 0, 2 * Math.PI);
      context.stroke();
    }
    context.restore();
  }

  private linesInView({ links }: Scene): Point[][] {
    return [...links.values()]
      .filter(({ link, style }) => style.opacity === 1 && !isOffered(link))
      .flatMap(({ link }) =>
        link.lines.map((line) => line.map((point) => this.camera.onScreen(point))),
      )
      .filter((line) => line.some((point) => this.camera.sees(point)));
  }
}

/** The weightiest first, since they choose their places first. */
function namedSites(
  marks: readonly SiteMark[],
  selected: ReadonlySet<string>,
  showsNames: boolean,
): SiteMark[] {
  const weightOf = ({ site, isPainted }: SiteMark): number =>
    Number(selected.has(site.id)) + Number(isPainted);
  const namesAll = showsNames && marks.length <= MOST_NAMED;
  const named = marks.filter((mark) => namesAll || weightOf(mark) > 0);
  if (named.length > MOST_NAMED) return [];
  return named.sort((a, b) => weightOf(b) - weightOf(a) || b.look.radius - a.look.radius);
}

function middleOf({ link }: LinkMark): Point {
  const [line] = link.lines;
  const half = Math.floor(line.length / 2);
  const [before, after] = [line[half - 1], line[half]];
  return { x: (before.x + after.x) / 2, y: (before.y + after.y) / 2 };
}
