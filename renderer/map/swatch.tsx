import type { ReactNode } from "react";
import type { LegendEntry, LinkPaint } from "../../src/picture/overlay";
import { linkStyle, zoneStyle, type ZonePaint } from "../../src/picture/palette";
import { CORNERS } from "../../src/picture/shapes";
import { type SiteLook, siteLook } from "../../src/picture/site-look";
import { useTheme } from "../base/theme/theme";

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
      {shape === "circle" ? (
        <circle
          r={radius + rim / 2}
          fill={fill}
          stroke={outline}
          strokeWidth={rim}
          opacity={opacity}
        />
      ) : (
        <polygon points={CORNERS[shape].join(" ")} transform={`scale(${radius})`} fill={fill} />
      )}
      {estimated && <circle r={8} fill="none" stroke="currentColor" strokeDasharray="2 3" />}
    </svg>
  );
}

export function Swatch({ entry }: { entry: LegendEntry }): ReactNode {
  const theme = useTheme();
  if ("link" in entry) return <LinkSwatch paint={entry.link} />;
  return <SiteSwatch look={siteLook(entry.site, "access", theme)} />;
}

export function ZoneSwatch({ paint }: { paint: ZonePaint }): ReactNode {
  const { colour, dash, fillOpacity } = zoneStyle(paint, useTheme());
  return (
    <svg className="swatch" width={18} height={16} aria-hidden>
      <path
        d="M1.5 2.5h15v11h-15Z"
        fill={colour}
        fillOpacity={fillOpacity}
        stroke={colour}
        strokeDasharray={dash.join(" ")}
      />
    </svg>
  );
}
