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
  useLayoutEffect(() => {
    focusMap();
    return frame.current ? mountMap(frame.current) : undefined;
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
        />
      </MapMenu>
      <p id="map-keys" className="visually-hidden">
        N selects the next site, the arrow keys move it, Enter edits it, and F1 lists the other
        keys.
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
