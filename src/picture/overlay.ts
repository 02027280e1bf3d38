/** What a view paints on a network. The map, the exported picture and the report all draw this. */
import type { Position } from "../network/model";

/** Roles, not colours: the palette gives each a colour, a width and a dash for either theme. */
export type LinkPaint =
  | "candidate"
  | "required"
  | "existing"
  | "forbidden"
  /** A link that the design builds. */
  | "built"
  | "faded"
  | "failed"
  | "highlighted"
  /** In two designs that are compared: in both, or in one only. */
  | "shared"
  | "onlyFirst"
  | "onlySecond"
  /** One of several things told apart, such as paths or risk groups. Numbered from 0. */
  | { readonly series: number };

export type SitePaint =
  | "plain"
  | "faded"
  | "failed"
  | "cutOff"
  /** Under a budget. A site that is merely connected is marked as one that can be cut off. */
  | "protected"
  | "unreached"
  | { readonly series: number };

export interface PaintedLink {
  readonly id: string;
  readonly source: string;
  readonly target: string;
  readonly route?: readonly Position[];
  readonly paint: LinkPaint;
  /** A value between 0 and 1 draws it thinner and dashed. */
  readonly fraction?: number;
  readonly label?: string;
}

export type LegendEntry = { readonly label: string } & (
  { readonly link: LinkPaint } | { readonly site: SitePaint }
);

export interface Overlay {
  /** Drawn in place of the listed links of the same id. They may be generated links too. */
  readonly links: readonly PaintedLink[];
  /** What becomes of the listed links that `links` does not mention. */
  readonly otherLinks: "shown" | "faded" | "hidden";
  /** By site id. A site that is not here is plain. */
  readonly sites: ReadonlyMap<string, SitePaint>;
  readonly legend: readonly LegendEntry[];
  /** Stretches to point out under the links. One of a single position is a spot. */
  readonly traces?: readonly (readonly Position[])[];
  /** What an exported picture says under its title. */
  readonly caption?: string;
}
