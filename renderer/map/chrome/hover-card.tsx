import type { ReactNode } from "react";
import { usePlan } from "../../state/project";
import { describeLink, describeSite } from "../describe";
import { mapView } from "../shown";
import { useTools } from "../tools";

const OFFSET = 14;

export function HoverCard(): ReactNode {
  const plan = usePlan();
  const hovered = useTools((tools) => tools.hovered);
  const view = mapView();
  if (!hovered || !view) return null;

  const { kind, id, at } = hovered;
  const site = kind === "sites" ? view.scene.sites.get(id)?.site : undefined;
  const link = kind === "links" ? view.scene.links.get(id)?.link : undefined;
  const text = site ? describeSite(plan, site) : link && describeLink(plan, link);
  if (!text) return null;
  const { width, height } = view.camera;
  const place = {
    ...(at.x < width / 2 ? { left: at.x + OFFSET } : { right: width - at.x + OFFSET }),
    ...(at.y < height / 2 ? { top: at.y + OFFSET } : { bottom: height - at.y + OFFSET }),
  };
  return (
    <div key={id} className="map-card hover-card" style={place} aria-hidden>
      <strong>{text.title}</strong>
      {text.detail && <span className="muted">{text.detail}</span>}
    </div>
  );
}
