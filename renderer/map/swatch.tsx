import type { ReactNode } from "react";
import type { LegendEntry, LinkPaint } from "../../src/picture/overlay";
import { linkStyle, type SiteShape } from "../../src/picture/palette";
import { useTheme } from "../theme/theme";
import { CROSS } from "./layers/stylesheet";
import { type SiteLook, siteLook } from "./scene/site-look";

export function LinkSwatch({
  paint,
  fraction,
}: {
  paint: LinkPaint;
  fraction?: number;
}): ReactNode {
  const { colour, width, dash, opacity } = linkStyle(paint, useTheme(), fraction);
  return (
    <svg className="swatch" width={24} height={16} aria-hidden>
      <path
        d="M0 8H24"
        stroke={colour}
        strokeWidth={width}
        strokeDasharray={dash.join(" ")}
        opacity={opacity}
      />
    </svg>
  );
}

/** In a square from -1 to 1. */
const OUTLINES: Readonly<Record<SiteShape, string>> = {
  circle: "M-1 0a1 1 0 0 0 2 0a1 1 0 0 0-2 0",
  square: "M-.8-.8H.8V.8H-.8Z",
  diamond: "M0-1L1 0L0 1L-1 0Z",
  triangle: "M0-1L1 1H-1Z",
  cross: `M${CROSS}Z`,
};

export function SiteSwatch({
  look,
  estimated,
}: {
  look: SiteLook;
  estimated?: boolean;
}): ReactNode {
  const { shape, radius, fill, outline, rim, opacity } = look;
  return (
    <svg className="swatch" width={18} height={18} viewBox="-9 -9 18 18" aria-hidden>
      {shape === "circle" && <circle r={radius + rim} fill={outline} />}
      <path d={OUTLINES[shape]} transform={`scale(${radius})`} fill={fill} opacity={opacity} />
      {estimated && <circle r={8} fill="none" stroke="currentColor" strokeDasharray="2 3" />}
    </svg>
  );
}

export function Swatch({ entry }: { entry: LegendEntry }): ReactNode {
  const theme = useTheme();
  if ("link" in entry) return <LinkSwatch paint={entry.link} />;
  return <SiteSwatch look={siteLook(entry.site, "access", theme)} />;
}
