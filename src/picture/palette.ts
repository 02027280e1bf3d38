/**
 * How each paint looks. The hues follow Okabe and Ito's set for colour-blind readers, and paints
 * that appear together also differ in dash, width or shape. Sizes are in screen pixels.
 */
import type { LinkPaint, SitePaint } from "./overlay";

export type Theme = "light" | "dark";

export interface Surfaces {
  /** Behind a plane network, the legend and labels. */
  readonly paper: string;
  readonly sea: string;
  readonly land: string;
  readonly border: string;
  readonly grid: string;
  /** The areas and the lines of a planner's own background layer. */
  readonly backgroundArea: string;
  readonly backgroundLine: string;
  readonly text: string;
  readonly mutedText: string;
}

export interface LinkStyle {
  readonly colour: string;
  readonly width: number;
  /** Lengths of dash and gap in turn. Empty for a solid line. */
  readonly dash: readonly number[];
  readonly opacity: number;
}

export type SiteShape = "circle" | "square" | "diamond" | "triangle" | "cross";

export interface SiteStyle {
  readonly fill: string;
  readonly outline: string;
  readonly shape: SiteShape;
  readonly radius: number;
  readonly opacity: number;
}

export const SURFACES: Readonly<Record<Theme, Surfaces>> = {
  light: {
    paper: "#ffffff",
    sea: "#e4edf4",
    land: "#fbfaf7",
    border: "#cfd3d6",
    grid: "#e9ecf0",
    backgroundArea: "#eceee8",
    backgroundLine: "#cdd1cb",
    text: "#1b2430",
    mutedText: "#566170",
  },
  dark: {
    paper: "#14181f",
    sea: "#0f151d",
    land: "#1d232c",
    border: "#38414d",
    grid: "#222832",
    backgroundArea: "#252c36",
    backgroundLine: "#3d4653",
    text: "#e8ecf1",
    mutedText: "#a3adba",
  },
};

const INKS = {
  light: {
    blue: "#0068b0",
    orange: "#b87400",
    green: "#00876a",
    purple: "#b0528f",
    sky: "#2389c6",
    vermilion: "#cf4a00",
    strong: "#273240",
    slate: "#5c6775",
    grey: "#7b8592",
  },
  dark: {
    blue: "#56b4e9",
    orange: "#f0b030",
    green: "#2fc79c",
    purple: "#e296c4",
    sky: "#a9dcf7",
    vermilion: "#ff7a45",
    strong: "#e2e7ee",
    slate: "#a0aab8",
    grey: "#737e8d",
  },
} as const;

type Ink = keyof (typeof INKS)[Theme];
type Named<Paint> = Extract<Paint, string>;

const LINKS: Record<Named<LinkPaint>, Partial<LinkStyle> & { ink: Ink; width: number }> = {
  candidate: { ink: "grey", width: 1.25 },
  required: { ink: "purple", width: 3, dash: [12, 3] },
  existing: { ink: "slate", width: 2 },
  forbidden: { ink: "vermilion", width: 1.25, dash: [2, 4] },
  built: { ink: "blue", width: 3.25 },
  faded: { ink: "grey", width: 1, opacity: 0.4 },
  failed: { ink: "vermilion", width: 3.25, dash: [5, 4] },
  highlighted: { ink: "orange", width: 4.5 },
  shared: { ink: "slate", width: 1.75 },
  onlyFirst: { ink: "orange", width: 3.25, dash: [7, 4] },
  onlySecond: { ink: "blue", width: 3.25 },
};

const SITES: Record<Named<SitePaint>, Pick<SiteStyle, "shape" | "radius"> & { ink: Ink }> = {
  plain: { ink: "strong", shape: "circle", radius: 4.5 },
  faded: { ink: "grey", shape: "circle", radius: 3.5 },
  failed: { ink: "vermilion", shape: "cross", radius: 8 },
  cutOff: { ink: "orange", shape: "diamond", radius: 7 },
  protected: { ink: "strong", shape: "circle", radius: 4.5 },
  unreached: { ink: "vermilion", shape: "triangle", radius: 6 },
};

// The three lengths share no factor, so that a look comes round again only after many series.
const SERIES_INKS: readonly Ink[] = ["blue", "orange", "green", "purple", "strong", "sky", "slate"];
const SERIES_DASHES = [[], [9, 4], [3, 3], [12, 3, 3, 3], [16, 5]];
const SERIES_SHAPES: readonly SiteShape[] = ["circle", "diamond", "square", "triangle"];

function seriesColour(series: number, theme: Theme): string {
  return INKS[theme][SERIES_INKS[series % SERIES_INKS.length]];
}

/** A `fraction` under 1 makes the line thinner and dashed. */
export function linkStyle(paint: LinkPaint, theme: Theme, fraction = 1): LinkStyle {
  const whole = wholeLinkStyle(paint, theme);
  if (fraction >= 1) return whole;
  return { ...whole, width: Math.max(1, whole.width * fraction), dash: [4, 3] };
}

function wholeLinkStyle(paint: LinkPaint, theme: Theme): LinkStyle {
  if (typeof paint === "string") {
    const { ink, width, dash = [], opacity = 1 } = LINKS[paint];
    return { colour: INKS[theme][ink], width, dash, opacity };
  }
  const dash = SERIES_DASHES[paint.series % SERIES_DASHES.length];
  return { colour: seriesColour(paint.series, theme), width: 3.5, dash, opacity: 1 };
}

export function siteStyle(paint: SitePaint, theme: Theme): SiteStyle {
  const outline = SURFACES[theme].paper;
  if (typeof paint === "string") {
    const { ink, shape, radius } = SITES[paint];
    return { fill: INKS[theme][ink], outline, shape, radius, opacity: paint === "faded" ? 0.6 : 1 };
  }
  const shape = SERIES_SHAPES[paint.series % SERIES_SHAPES.length];
  const radius = shape === "circle" ? 5.5 : 7;
  return { fill: seriesColour(paint.series, theme), outline, shape, radius, opacity: 1 };
}

export type ZonePaint = "dear" | "forbidden";

export interface ZoneStyle extends Pick<LinkStyle, "colour" | "dash"> {
  readonly fillOpacity: number;
}

export const zoneStyle = (paint: ZonePaint, theme: Theme): ZoneStyle =>
  paint === "dear"
    ? { colour: INKS[theme].orange, dash: [4, 3], fillOpacity: 0.1 }
    : { colour: INKS[theme].vermilion, dash: [], fillOpacity: 0.18 };
