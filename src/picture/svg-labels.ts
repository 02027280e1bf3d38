import type { Frame } from "./frame";
import { type Box, type Point } from "./geometry";
import { placeLabels, shortened, textWidth } from "./labels";
import { markup, type Markup } from "./markup";
import { SURFACES, type Theme } from "./palette";

export interface Label {
  readonly text: string;
  /** The centre and the radius of what it names. */
  readonly at: Point;
  readonly radius: number;
  readonly insists?: boolean;
}

const FONT_SIZE = 12;
const WIDEST_LABEL = 170;

/** Those that find room, up to `most`, the earlier ones by preference. */
export function labelMarks(
  labels: readonly Label[],
  most: number,
  frame: Frame,
  theme: Theme,
): { marks: Markup; boxes: Box[] } {
  const requests = labels.map((label, index) => {
    const text = shortened(label.text, FONT_SIZE, WIDEST_LABEL);
    const width = textWidth(text, FONT_SIZE);
    return { ...label, id: String(index), text, width, height: FONT_SIZE + 1 };
  });
  const lines = frame.links.filter(({ paint }) => paint !== "faded").flatMap((link) => link.lines);
  const boxes = placeLabels(requests, frame.view, lines, most);
  const texts = requests.map(({ id, text, at }) => {
    const box = boxes.get(id);
    if (!box) return null;
    // Anchored at the end nearest its mark, a name stays beside it in any typeface.
    const anchor = box.left >= at.x ? "start" : box.right <= at.x ? "end" : "middle";
    const x = { start: box.left, middle: at.x, end: box.right }[anchor];
    return markup`<text x="${x}" y="${box.top + FONT_SIZE * 0.88}" text-anchor="${anchor}">${text}</text>\n`;
  });
  const { land, text } = SURFACES[theme];
  // The halo is a layer of its own, since not every program that opens SVG knows `paint-order`.
  const marks = markup`<g font-size="${FONT_SIZE}">
<g aria-hidden="true" fill="${land}" stroke="${land}" stroke-width="3" stroke-linejoin="round" opacity="0.9">\n${texts}</g>
<g fill="${text}">\n${texts}</g>
</g>`;
  return { marks, boxes: [...boxes.values()] };
}
