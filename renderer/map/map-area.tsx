import { type ReactNode, useLayoutEffect, useRef } from "react";
import { focusMap } from "../commands/focus";
import { Hint } from "./chrome/hint";
import { HoverCard } from "./chrome/hover-card";
import { Legend } from "./chrome/legend";
import { MapMenu } from "./chrome/map-menu";
import { RenameBox } from "./chrome/rename-box";
import { RubberBand } from "./chrome/rubber-band";
import { ScaleBar } from "./chrome/scale-bar";
import { SelectionBar } from "./chrome/selection-bar";
import { Toolbars } from "./chrome/toolbars";
import "./map.css";
import { mountMap } from "./mount";
import { RiskGroupsOnMap } from "./risk-groups-on-map";

export function MapArea(): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const basemap = useRef<HTMLCanvasElement>(null);
  const graph = useRef<HTMLDivElement>(null);
  const labels = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    if (!frame.current || !basemap.current || !graph.current || !labels.current) return undefined;
    focusMap();
    return mountMap({
      frame: frame.current,
      basemap: basemap.current,
      graph: graph.current,
      labels: labels.current,
    });
  }, []);

  return (
    <div className="map-area">
      <MapMenu>
        <div
          ref={frame}
          className="map"
          data-map
          role="application"
          aria-label="Map"
          aria-describedby="map-keys"
          tabIndex={0}
        >
          <canvas ref={basemap} />
          <div ref={graph} className="map-graph" />
          <canvas ref={labels} />
        </div>
      </MapMenu>
      <p id="map-keys" className="visually-hidden">
        N selects the next site, the arrow keys move it, and F1 lists the other keys.
      </p>
      <RubberBand />
      <Toolbars />
      <div className="map-top">
        <Hint />
        <SelectionBar />
      </div>
      <div className="map-bottom">
        <Legend />
        <ScaleBar />
      </div>
      <HoverCard />
      <RenameBox />
      <RiskGroupsOnMap />
    </div>
  );
}
